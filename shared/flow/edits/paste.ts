// Puts the cards and helpers of one flow into another. What clashes is renamed, and references to it follow.
import { sameContent } from '../../values/compare.ts';
import type { Flow } from '../flow.ts';
import { inHelper, openHelper } from '../open-helper.ts';
import { keyOf, namesInScope, outlineOf } from '../outline.ts';
import { freeName, insertCards, namesIn, type Slot } from './add.ts';
import { addHelper, renameHelper } from './helper-flows.ts';
import { renameCard } from './rename.ts';
import { frameAt } from './update.ts';

export interface Paste {
  readonly flow: Flow;
  /** Of the pasted cards, in their order. */
  readonly keys: readonly string[];
  /** The names that the pasted helpers have now. */
  readonly helpers: readonly string[];
}

/** @param within The helper that the slot is in. */
export function paste(flow: Flow, pasted: Flow, slot: Slot, within?: string): Paste {
  const target = openHelper(flow, within) ?? flow;
  const { cards, flows: helpers = [], input, output } = withFreeIds(withFreeHelperNames(pasted, flow), target, slot);
  const newHelpers = helpers.filter(({ name }) => !openHelper(flow, name));
  // The schemas of a whole flow are of use only where its cards will be all that there is.
  const schemas = target.cards.length === 0 && { ...(input && { input }), ...(output && { output }) };
  const withCards = (holder: Flow): Flow => ({ ...schemas, ...insertCards(holder, cards, slot) });
  const withHelpers = newHelpers.reduce(addHelper, flow);
  return {
    flow: cards.length > 0 ? inHelper(withHelpers, within, withCards) : withHelpers,
    keys: cards.map(({ id }) => keyOf(frameAt(target, slot.frameKey).key, id)),
    helpers: helpers.map(({ name }) => name),
  };
}

/** A helper that the flow already has, unchanged, keeps its name and is shared. */
function withFreeHelperNames(pasted: Flow, { flows: own = [] }: Flow): Flow {
  let renamed = pasted;
  for (const helper of pasted.flows ?? []) {
    const namesake = own.find(({ name }) => name === helper.name);
    if (!namesake || sameContent(namesake, helper)) continue;
    const taken = new Set([...own, ...(renamed.flows ?? [])].map(({ name }) => name));
    renamed = renameHelper(renamed, helper.name, freeName(helper.name, taken));
  }
  return renamed;
}

/** An id that only answers a broken reference is kept: that is how a flow is pasted card by card. */
function withFreeIds(pasted: Flow, target: Flow, { frameKey }: Slot): Flow {
  const frame = frameAt(target, frameKey);
  const clashing = new Set(namesInScope({ frame, index: frame.cards.length }).keys());
  const taken = new Set([...namesIn(target), ...namesIn(pasted)]);
  let renamed = pasted;
  for (const [index, { id }] of pasted.cards.entries()) {
    const free = clashing.has(id) ? freeName(id, taken) : id;
    renamed = renameCard(renamed, outlineOf(renamed).root.cards[index]?.key ?? '', free);
    clashing.add(free);
    taken.add(free);
  }
  return renamed;
}
