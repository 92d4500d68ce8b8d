// Adds a new card. Nothing that the flow already refers to changes its meaning.
import { childFlowFields, isRequired } from '../../cards/catalogue.ts';
import { returnCard } from '../../cards/control/return.ts';
import type { CardDefinition } from '../../cards/definition.ts';
import { map as objectMap } from '../../cards/object/map.ts';
import type { Card, Flow } from '../flow.ts';
import { forgetLayout } from '../layout.ts';
import { type Frame, keyOf, outlineOf, type PlacedCard } from '../outline.ts';
import { bindingsOf } from './bindings.ts';
import { frameAt, updateFrame } from './update.ts';

export interface Slot {
  readonly frameKey: string;
  /** How many of the frame's cards run before it. At the end when absent. */
  readonly index?: number;
}

/** A kind of card, with what a new one of it starts with. */
export type NewCard = CardDefinition & { readonly preset?: Partial<Pick<Card, 'connector' | 'action' | 'inputs'>> };

export function addCard(flow: Flow, definition: NewCard, slot: Slot): Flow {
  return insertCards(flow, [newCard(flow, definition)], slot);
}

/** A card never goes after a closing Return, where it would not run. */
export function insertCards(flow: Flow, cards: readonly Card[], slot: Slot): Flow {
  const frame = frameAt(flow, slot.frameKey);
  const end = closingReturn(frame)?.index ?? frame.cards.length;
  const added = updateFrame(flow, frame.key, (old) => old.toSpliced(Math.min(slot.index ?? end, end), 0, ...cards));
  return cards.reduce((placed, { id }) => forgetLayout(placed, keyOf(frame.key, id)), added);
}

/** The key that `addCard` gives the card. */
export function keyOfNewCard(flow: Flow, definition: CardDefinition, { frameKey }: Slot): string {
  return keyOf(frameAt(flow, frameKey).key, freshId(flow, definition));
}

export function closingReturn({ cards }: Frame): PlacedCard | undefined {
  const last = cards.at(-1);
  return last?.card.brick === returnCard.brick ? last : undefined;
}

/** The name itself, or with the lowest number that sets it apart. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
  return free;
}

function newCard(flow: Flow, definition: NewCard): Card {
  const { inputs, ...named } = definition.preset ?? {};
  const frames = childFlowFields(definition).map(([name]) => [name, firstCards(flow, definition)] as const);
  return {
    id: freshId(flow, definition),
    brick: definition.brick,
    ...named,
    inputs: { ...Object.fromEntries([...frames, ...firstChoices(definition)]), ...inputs },
  };
}

/** A card whose fields follow a choice would show those of every choice until one is made. */
function firstChoices({ tailor, inputs }: CardDefinition): readonly (readonly [string, string])[] {
  return Object.entries(tailor ? inputs : {}).flatMap(([name, field]) => {
    const first = field.kind === 'value' && isRequired(field) ? field.choices?.[0] : undefined;
    return first === undefined ? [] : [[name, first] as const];
  });
}

/** Mapping an object must end in a key and a value, which nobody would guess from an empty frame. */
function firstCards(flow: Flow, { brick }: CardDefinition): readonly Card[] {
  if (brick !== objectMap.brick) return [];
  return [{ id: freshId(flow, returnCard), brick: returnCard.brick, inputs: { key: '{{key}}', value: '{{value}}' } }];
}

/** Used nowhere in the flow, so that it hides no name, and answers no broken reference by accident. */
function freshId(flow: Flow, { defaultId }: CardDefinition): string {
  return freeName(defaultId, namesIn(flow));
}

/** Every name that the flow gives or refers to. */
export function namesIn(flow: Flow): ReadonlySet<string> {
  const { cards, frames } = outlineOf(flow);
  const taken = new Set([...frames.values()].flatMap(({ names }) => names));
  for (const placed of cards.values()) {
    taken.add(placed.card.id);
    for (const { name } of bindingsOf(placed)) taken.add(name);
  }
  return taken;
}
