// Changes to the order in which cards run. A reference that stood for something still stands for the same after them.
import type { Flow } from '../flow.ts';
import type { Frame, PlacedCard } from '../outline.ts';
import { outerBindingsOf } from './bindings.ts';
import { cardAt, EditRefused, repeatedId, updateFrame } from './update.ts';

export function runEarlier(flow: Flow, key: string): Flow {
  const placed = cardAt(flow, key);
  const previous = placed.frame.cards[placed.index - 1];
  if (!previous) throw new EditRefused(`"${placed.card.id}" already runs first.`);
  return swap(flow, previous, placed);
}

export function runLater(flow: Flow, key: string): Flow {
  const placed = cardAt(flow, key);
  const next = placed.frame.cards[placed.index + 1];
  if (!next) throw new EditRefused(`"${placed.card.id}" already runs last.`);
  return swap(flow, placed, next);
}

/** Moves a card, with the cards that it needs, to just before an earlier card of the same frame. */
export function runBefore(flow: Flow, key: string, earlierKey: string): Flow {
  const placed = cardAt(flow, key);
  const earlier = cardAt(flow, earlierKey);
  assertNoCircle(placed, earlier);
  const needed = neededBy(placed);
  const { cards } = placed.frame;
  const rest = cards.slice(earlier.index);
  const moved = rest.filter((card) => needed.has(card));
  const passed = rest.filter((card) => !needed.has(card));
  return reorder(flow, placed.frame, [...cards.slice(0, earlier.index), ...moved, ...passed]);
}

export function assertNoCircle(placed: PlacedCard, earlier: PlacedCard): void {
  if (!neededBy(placed).has(earlier)) return;
  throw new EditRefused(`That would make a circle: "${placed.card.id}" needs "${earlier.card.id}" to run first.`);
}

/** The card, and every card of its frame that it uses, directly or through others. */
function neededBy(placed: PlacedCard): ReadonlySet<PlacedCard> {
  const needed = new Set([placed]);
  for (const card of needed) for (const used of siblingsUsedBy(card)) needed.add(used);
  return needed;
}

const usedSiblings = new WeakMap<PlacedCard, readonly PlacedCard[]>();

function siblingsUsedBy(placed: PlacedCard): readonly PlacedCard[] {
  const used =
    usedSiblings.get(placed) ??
    outerBindingsOf(placed).flatMap(({ source }) =>
      source?.kind === 'card' && source.card.frame === placed.frame ? [source.card] : [],
    );
  usedSiblings.set(placed, used);
  return used;
}

function swap(flow: Flow, first: PlacedCard, second: PlacedCard): Flow {
  return reorder(flow, first.frame, first.frame.cards.toSpliced(first.index, 2, second, first));
}

function reorder(flow: Flow, frame: Frame, order: readonly PlacedCard[]): Flow {
  const ended = new Map<string, PlacedCard>();
  for (const placed of order) {
    assertSameSources(placed, ended);
    const { id } = placed.card;
    if (ended.has(id)) continue;
    if (frame.byId.get(id) !== placed) throw repeatedId(id);
    ended.set(id, placed);
  }
  return updateFrame(flow, frame.key, () => order.map(({ card }) => card));
}

/** A broken reference may be mended: that is how one to a later card is put right. */
function assertSameSources(placed: PlacedCard, ended: ReadonlyMap<string, PlacedCard>): void {
  for (const { holder, name, source } of outerBindingsOf(placed)) {
    if (!source) continue;
    const user = holder === placed ? `"${holder.card.id}"` : `"${holder.card.id}", inside "${placed.card.id}",`;
    const usesSibling = source.kind === 'card' && source.card.frame === placed.frame;
    if (usesSibling && !ended.has(name)) throw new EditRefused(`${user} uses "${name}", so it must run after it.`);
    if (!usesSibling && ended.has(name)) {
      throw new EditRefused(`${user} uses another "${name}", which the card "${name}" would hide. Rename one of them.`);
    }
  }
}
