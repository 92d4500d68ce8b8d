// A flow as a tree of placed cards: each knows its key, its number, and which names it can see.
// The checker, the engine and the canvas all resolve names here.
import { childFlowFields, definitionOf, fieldOf } from '../cards/catalogue.ts';
import type { CardDefinition, FlowField } from '../cards/definition.ts';
import type { Card, HelperFlow } from './flow.ts';
import { readChildInput } from './input.ts';

export interface PlacedCard {
  readonly card: Card;
  /** `undefined` for an unknown brick. */
  readonly definition: CardDefinition | undefined;
  /** Unique in the flow, also where ids repeat, and kept when cards are reordered: `lines/flo/line`. */
  readonly key: string;
  /** As shown on the card: `3.1`. */
  readonly number: string;
  readonly frame: Frame;
  readonly index: number;
  /** Its inline child flows. */
  readonly frames: readonly Frame[];
}

/** A list of cards that run in order: the flow's own, or an inline child flow. */
export interface Frame {
  /** Empty for the flow's own cards; else its owner's key and the input's name: `lines/flo`. */
  readonly key: string;
  readonly owner: { readonly card: PlacedCard; readonly field: string } | undefined;
  /** What the frame brings into scope: `input` and `trigger`, or the loop names. */
  readonly names: readonly string[];
  readonly cards: readonly PlacedCard[];
  /** The first card with each id. */
  readonly byId: ReadonlyMap<string, PlacedCard>;
}

export interface Outline {
  readonly root: Frame;
  /** By key, each card before those inside it. */
  readonly cards: ReadonlyMap<string, PlacedCard>;
  readonly frames: ReadonlyMap<string, Frame>;
}

/** What a name stands for. */
export type Source =
  | { readonly kind: 'card'; readonly card: PlacedCard }
  | { readonly kind: 'frame'; readonly frame: Frame; readonly name: string };

/** A point in a frame: at a card, or past the last one. */
export interface Viewpoint {
  readonly frame: Frame;
  readonly index: number;
}

export const FLOW_NAMES = ['input', 'trigger'];

/** Marks a helper that is being edited as a flow of its own. A symbol, so that no file can hold it. */
export const AS_HELPER = Symbol('as helper');

export interface Outlined extends Pick<HelperFlow, 'cards'> {
  readonly [AS_HELPER]?: { readonly name: string; readonly loopNames: readonly string[] };
}

const outlines = new WeakMap<readonly Card[], Map<string, Outline>>();

/** The same object for as long as no card changes. */
export function outlineOf({ cards, [AS_HELPER]: helper }: Outlined): Outline {
  const known = outlines.get(cards) ?? new Map<string, Outline>();
  const role = helper ? JSON.stringify(helper) : '';
  const outline =
    known.get(role) ??
    (helper ? outlineOfHelper({ name: helper.name, cards }, helper.loopNames) : outlineCards(cards, FLOW_NAMES, ''));
  outlines.set(cards, known.set(role, outline));
  return outline;
}

/** The key of a called flow's own frame, which those of its cards start with. */
export function keyOfCalled(name: string): string {
  return `@${keyStep(name)}`;
}

/** A flow as it is when `caller` calls it by name: it sees the loop names, and `input`. */
export function outlineOfCalled(flow: HelperFlow, caller: Card, field: FlowField): Outline {
  return outlineOfHelper(flow, loopNames(field, flow.variant?._key || caller.item));
}

export function outlineOfHelper(flow: HelperFlow, names: readonly string[]): Outline {
  return outlineCards(flow.cards, [...names, 'input'], keyOfCalled(flow.name));
}

/** The names that a child flow is given, in the order of its field; in a loop, `index` comes last. */
export function loopNames(field: FlowField, itemName: string | undefined): readonly string[] {
  const names = field.names.map((name) => (name === 'item' && itemName ? itemName : name));
  return field.isLoop ? [...names, 'index'] : names;
}

/** The input that a frame is the child flow of. */
export function fieldOfFrame({ owner }: Frame): FlowField | undefined {
  const field = owner && fieldOf(owner.card.definition, owner.field);
  return field?.kind === 'flow' ? field : undefined;
}

/** The frames around a point that run once for each item, outermost first. */
export function loopsAround(from: Viewpoint): readonly Frame[] {
  const frames = [...outwards(from)].map(({ frame }) => frame);
  return frames.filter((frame) => fieldOfFrame(frame)?.isLoop).reverse();
}

export function keyOf(parentKey: string, step: string): string {
  return parentKey === '' ? keyStep(step) : `${parentKey}/${keyStep(step)}`;
}

function keyStep(step: string): string {
  return step.replace(/[%/@~#>[]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

function outlineCards(rootCards: readonly Card[], rootNames: readonly string[], rootKey: string): Outline {
  const allCards = new Map<string, PlacedCard>();
  const allFrames = new Map<string, Frame>();

  function placeFrame(key: string, owner: Frame['owner'], names: readonly string[], cards: readonly Card[]): Frame {
    const placedCards: PlacedCard[] = [];
    const byId = new Map<string, PlacedCard>();
    const frame: Frame = { key, owner, names, cards: placedCards, byId };
    allFrames.set(key, frame);
    const numbered = owner?.card.frames.reduce((count, earlier) => count + earlier.cards.length, 0) ?? 0;
    for (const [index, card] of cards.entries()) {
      const cardKey = keyOf(key, card.id) + (byId.has(card.id) ? `~${index}` : '');
      const number = `${owner ? `${owner.card.number}.` : ''}${numbered + index + 1}`;
      const placed = placeCard({ card, key: cardKey, number, frame, index });
      placedCards.push(placed);
      if (!byId.has(card.id)) byId.set(card.id, placed);
    }
    return frame;
  }

  function placeCard(place: Omit<PlacedCard, 'definition' | 'frames'>): PlacedCard {
    const { card, key } = place;
    const frames: Frame[] = [];
    const placed: PlacedCard = { ...place, definition: definitionOf(card), frames };
    allCards.set(key, placed);
    for (const [name, field] of childFlowFields(placed.definition)) {
      const child = readChildInput(card.inputs[name]);
      if (child.form !== 'inline') continue;
      frames.push(
        placeFrame(keyOf(key, name), { card: placed, field: name }, loopNames(field, card.item), child.cards),
      );
    }
    return placed;
  }

  return { root: placeFrame(rootKey, undefined, rootNames, rootCards), cards: allCards, frames: allFrames };
}

/** The point itself, then the card that owns its frame, and so on outwards. */
export function* outwards(from: Viewpoint): Generator<Viewpoint> {
  for (let point: Viewpoint | undefined = from; point; point = point.frame.owner?.card) yield point;
}

/** Where a point is among the cards of a frame: at itself, or at the card around it. `undefined` if it is outside. */
export function indexIn(frame: Frame, point: Viewpoint): number | undefined {
  return [...outwards(point)].find((each) => each.frame === frame)?.index;
}

/** The nearest earlier card or frame name that goes by this name. */
export function resolveName(from: Viewpoint, name: string): Source | undefined {
  for (const { frame, index } of outwards(from)) {
    const card = frame.byId.get(name);
    if (card && card.index < index) return { kind: 'card', card };
    if (frame.names.includes(name)) return { kind: 'frame', frame, name };
  }
  return undefined;
}

/** The names that can be seen from a point, the nearest first. */
export function namesInScope(from: Viewpoint, most = Number.POSITIVE_INFINITY): ReadonlyMap<string, Source> {
  const names = new Map<string, Source>();
  const add = (name: string): void => {
    const source = names.has(name) ? undefined : resolveName(from, name);
    if (source) names.set(name, source);
  };
  for (const { frame, index } of outwards(from)) {
    for (let at = index - 1; at >= 0 && names.size < most; at--) add(frame.cards[at]?.card.id ?? '');
    for (const name of frame.names) add(name);
  }
  return names;
}
