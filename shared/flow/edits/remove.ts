import type { Flow } from '../flow.ts';
import { forgetLayout } from '../layout.ts';
import { outlineOf } from '../outline.ts';
import { type Binding, bindingsOf } from './bindings.ts';
import { removeNotes } from './notes.ts';
import { outermostCards, withInnerCards } from './outermost.ts';
import { updateFrame } from './update.ts';

/**
 * Removes notes, and cards with their frames. References to them stay as they are, for the checker to point out.
 * Inner frames go first, since the key of a repeated id depends on the cards before it.
 */
export function removeAll(flow: Flow, keys: readonly string[]): Flow {
  const removed = new Set(outermostCards(flow, keys));
  const frames = [...new Set([...removed].map(({ frame }) => frame))].sort((a, b) => b.key.length - a.key.length);
  let rest = removeNotes(flow, keys);
  for (const { key, cards } of frames) {
    const stays = cards.map((placed) => !removed.has(placed));
    rest = updateFrame(rest, key, (now) => now.filter((_card, index) => stays[index]));
  }
  return [...removed].reduce((edited, { key }) => forgetLayout(edited, key), rest);
}

/** The references to these cards that the other cards hold. */
export function brokenByRemoving(flow: Flow, keys: readonly string[]): readonly Binding[] {
  const removed = new Set(withInnerCards(outermostCards(flow, keys)));
  return [...outlineOf(flow).cards.values()]
    .filter((placed) => !removed.has(placed))
    .flatMap(bindingsOf)
    .filter(({ source }) => source?.kind === 'card' && removed.has(source.card));
}
