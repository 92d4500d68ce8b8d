import type { Flow } from '../flow.ts';
import { type Point, readLayout, writeLayout } from '../layout.ts';
import { isNoteKey } from '../notes.ts';
import { changeNote } from './notes.ts';

/** Gives a card, a frame or another node a position of its own, which automatic layout then leaves alone. */
export function moveTo(flow: Flow, key: string, position: Point): Flow {
  return moveAll(flow, new Map([[key, position]]));
}

export function moveAll(flow: Flow, moves: ReadonlyMap<string, Point>): Flow {
  if (moves.size === 0) return flow;
  const layout = readLayout(flow);
  const positions = new Map(layout.positions);
  let moved = flow;
  for (const [key, position] of moves) {
    if (isNoteKey(key)) moved = changeNote(moved, key, { position });
    else positions.set(key, position);
  }
  return writeLayout(moved, { ...layout, positions });
}
