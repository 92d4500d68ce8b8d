import type { Flow } from '../flow.ts';
import { forgetLayout } from '../layout.ts';
import { cardAt, updateFrame } from './update.ts';

/** Removes a card with its frames. References to it stay as they are, for the checker to point out. */
export function removeCard(flow: Flow, key: string): Flow {
  const { frame, index } = cardAt(flow, key);
  const removed = updateFrame(flow, frame.key, (cards) => cards.toSpliced(index, 1));
  return forgetLayout(removed, key);
}
