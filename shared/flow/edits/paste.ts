// Puts the cards, helpers and notes of one flow into another. What clashes is renamed, and references to it follow.

import { isUnder } from '../../engine/call-name.ts';
import { sameContent } from '../../values/compare.ts';
import { type Card, emptyFlow, type Flow } from '../flow.ts';
import { copyLayout } from '../layout.ts';
import { readNotes } from '../notes.ts';
import { inHelper, openHelper } from '../open-helper.ts';
import { keyOf, namesInScope, outlineOf, type PlacedCard, resolveName, type Viewpoint } from '../outline.ts';
import { freeName, insertCards, namesIn, type Slot } from './add.ts';
import { frameOf, outerBindingsOf } from './bindings.ts';
import { addHelper, renameHelper } from './helper-flows.ts';
import { addNote } from './notes.ts';
import { rewriteReferences } from './rewrite-references.ts';
import { frameAt } from './update.ts';

export interface Paste {
  readonly flow: Flow;
  /** Of the pasted cards, in their order, and then of the notes. */
  readonly keys: readonly string[];
  /** The names that the pasted helpers have now. */
  readonly helpers: readonly string[];
}

/** @param within The helper that the slot is in. */
export function paste(flow: Flow, pasted: Flow, slot: Slot, within?: string): Paste {
  const target = openHelper(flow, within) ?? flow;
  const renamed = withFreeIds(withFreeHelperNames(pasted, flow), target, slot);
  const { cards, flows: helpers = [], input, output } = renamed;
  const frameKey = frameAt(target, slot.frameKey).key;
  const keys = cards.map(({ id }) => keyOf(frameKey, id));
  const notes = [...readNotes(pasted).values()];
  const newHelpers = helpers.filter(({ name }) => !openHelper(flow, name));
  const withHelpers = newHelpers.reduce(addHelper, flow);
  // The schemas of a whole flow are of use only where its cards will be all that there is.
  const schemas = target.cards.length === 0 && { ...(input && { input }), ...(output && { output }) };
  const rekey = (key: string): string | undefined => {
    const moved = frameKey === '' ? key : `${frameKey}/${key}`;
    return keys.some((outer) => isUnder(moved, outer)) ? moved : undefined;
  };
  const withCards = (holder: Flow): Flow =>
    notes.reduce(addNote, copyLayout(renamed, { ...schemas, ...insertCards(holder, cards, slot) }, rekey));
  const edited = cards.length + notes.length > 0 ? inHelper(withHelpers, within, withCards) : withHelpers;
  const noteKeys = [...readNotes(openHelper(edited, within) ?? edited).keys()].slice(readNotes(target).size);
  return { flow: edited, keys: [...keys, ...noteKeys], helpers: helpers.map(({ name }) => name) };
}

/** A helper that the flow already has, unchanged, keeps its name and is shared. One that calls a renamed one has changed. */
function withFreeHelperNames(pasted: Flow, flow: Flow): Flow {
  const { flows: own = [] } = flow;
  const { flows: brought = [] } = pasted;
  const clashing = brought.find((helper) => {
    const namesake = own.find(({ name }) => name === helper.name);
    return namesake && !sameContent(namesake, helper);
  });
  if (!clashing) return pasted;
  const taken = new Set([...own, ...brought].map(({ name }) => name));
  return withFreeHelperNames(renameHelper(pasted, clashing.name, freeName(clashing.name, taken)), flow);
}

/** An id that only answers a broken reference is kept: that is how a flow is pasted card by card. */
function withFreeIds(pasted: Flow, target: Flow, { frameKey }: Slot): Flow {
  const frame = frameAt(target, frameKey);
  const clashing = new Set(namesInScope({ frame, index: frame.cards.length }).keys());
  const taken = new Set([...namesIn(target), ...namesIn(pasted)]);
  const { cards: originals } = outlineOf(pasted).root;
  const ids = new Map<PlacedCard, string>();
  for (const placed of originals) {
    const free = clashing.has(placed.card.id) ? freeName(placed.card.id, taken) : placed.card.id;
    ids.set(placed, free);
    clashing.add(free);
    taken.add(free);
  }
  const keys = new Map([...ids].map(([{ key }, id]) => [key, keyOf('', id)]));
  const { layout: _layout, ...rest } = pasted;
  const cards = originals.map((placed) => withIds(placed, ids));
  return copyLayout(pasted, { ...rest, cards }, (key) => key.replace(/^[^/]+/, (top) => keys.get(top) ?? top));
}

/** Each card is rewritten by itself. A rename of the whole flow for each id would make a long paste take seconds. */
function withIds(placed: PlacedCard, ids: ReadonlyMap<PlacedCard, string>): Card {
  const renames = new Map(
    outerBindingsOf(placed).map(({ name, source }) => [
      name,
      source?.kind === 'card' ? ids.get(source.card) : undefined,
    ]),
  );
  let alone: Flow = { ...emptyFlow(''), cards: [placed.card] };
  for (const [name, to = name] of renames) {
    const applies = (viewpoint: Viewpoint): boolean => {
      const source = resolveName(viewpoint, name);
      return !source || !frameOf(source).owner;
    };
    if (to !== name) alone = rewriteReferences(alone, { from: [name], to, applies });
  }
  const [card = placed.card] = alone.cards;
  return { ...card, id: ids.get(placed) ?? card.id };
}
