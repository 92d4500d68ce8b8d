import type { Flow } from '../flow.ts';
import { forgetLayout } from '../layout.ts';
import { outlineOf } from '../outline.ts';
import { type Binding, bindingsOf } from './bindings.ts';
import { removeNotes } from './notes.ts';
import { outermostCards, withInnerCards } from './outermost.ts';
import { cardAt, updateFrame } from './update.ts';

/** Removes a card with its frames. References to it stay as they are, for the checker to point out. */
export function removeCard(flow: Flow, key: string): Flow {
  const { frame, index } = cardAt(flow, key);
  const removed = updateFrame(flow, frame.key, (cards) => cards.toSpliced(index, 1));
  return forgetLayout(removed, key);
}

/** Of cards and notes. The last card goes first, since the key of a repeated id depends on the cards before it. */
export function removeAll(flow: Flow, keys: readonly string[]): Flow {
  return outermostCards(flow, keys).reduceRight((rest, { key }) => removeCard(rest, key), removeNotes(flow, keys));
}

/** The references to these cards that the other cards hold. */
export function brokenByRemoving(flow: Flow, keys: readonly string[]): readonly Binding[] {
  const removed = new Set(withInnerCards(outermostCards(flow, keys)));
  return [...outlineOf(flow).cards.values()]
    .filter((placed) => !removed.has(placed))
    .flatMap(bindingsOf)
    .filter(({ source }) => source?.kind === 'card' && removed.has(source.card));
}
