import type { Flow } from '../flow.ts';
import { outlineOf, outwards, type PlacedCard } from '../outline.ts';

/** The cards among these keys that are inside none of the others, in the order of the run. */
export function outermostCards(flow: Flow, keys: readonly string[]): readonly PlacedCard[] {
  const wanted = new Set(keys);
  const isInside = (placed: PlacedCard): boolean =>
    [...outwards(placed)].some(({ frame }) => frame.owner && wanted.has(frame.owner.card.key));
  return [...outlineOf(flow).cards.values()].filter((placed) => wanted.has(placed.key) && !isInside(placed));
}

/** The cards, and all in their frames. */
export function withInnerCards(cards: readonly PlacedCard[]): readonly PlacedCard[] {
  return cards.flatMap((placed) => [placed, ...placed.frames.flatMap((frame) => withInnerCards(frame.cards))]);
}
