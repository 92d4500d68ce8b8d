import type { Flow } from '../flow.ts';
import { type Point, readLayout, writeLayout } from '../layout.ts';

/** Gives a card, a frame or another node a position of its own, which automatic layout then leaves alone. */
export function moveTo(flow: Flow, key: string, position: Point): Flow {
  const layout = readLayout(flow);
  return writeLayout(flow, { ...layout, positions: new Map(layout.positions).set(key, position) });
}
