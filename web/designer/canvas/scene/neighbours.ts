// Where the arrow keys lead: left and right in the order of the run, down into a frame, up out of it.
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import type { Frame, Outline } from '#shared/flow/outline.ts';

export type Direction = 'left' | 'right' | 'up' | 'down';

/** @param key Of the selected node. With none, any direction leads to the first card. */
export function neighbourOf(key: string | undefined, direction: Direction, outline: Outline): string | undefined {
  if (key === undefined) return outline.root.cards[0]?.key ?? startKey('');
  const placed = outline.cards.get(key);
  const frame = placed?.frame ?? outline.frames.get(key) ?? outline.root;
  if (direction === 'up') return frame.owner?.card.key;
  if (direction === 'down') return placed ? placed.frames[0]?.key : frame.cards[0]?.key;
  const row = rowOf(frame);
  return row[row.indexOf(key) + (direction === 'right' ? 1 : -1)];
}

/** A child frame stands for its own start node, and the frames of one card follow each other. */
function rowOf({ key, owner, cards }: Frame): readonly string[] {
  if (!owner) return [startKey(key), ...cards.map((placed) => placed.key), RESULT_KEY];
  return owner.card.frames.flatMap((frame) => [frame.key, ...frame.cards.map((placed) => placed.key)]);
}
