import { moveTo } from '#shared/flow/edits/move.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { isNoteKey } from '#shared/flow/notes.ts';
import { FRAME_GAP } from '../geometry/measures.ts';
import { clearOf } from '../geometry/rect.ts';
import { buildScene, type SceneView } from './build-scene.ts';
import type { Knowledge } from './scene.ts';

/** Moves each note down until it covers nothing. */
export function withNotesClear(flow: Flow, knowledge?: Knowledge, view?: SceneView): Flow {
  const rects = [...buildScene(flow, knowledge, view).rects];
  const obstacles = rects.filter(([key]) => !isNoteKey(key)).map(([, rect]) => rect);
  let cleared = flow;
  for (const [key, rect] of rects.filter(([each]) => isNoteKey(each))) {
    const free = clearOf(obstacles, rect, 'y', FRAME_GAP);
    obstacles.push(free);
    if (free !== rect) cleared = moveTo(cleared, key, free);
  }
  return cleared;
}
