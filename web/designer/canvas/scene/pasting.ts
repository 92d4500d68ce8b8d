// Where pasted cards and notes go, if they bring positions: as one block, on free ground near their place in the run.
import type { Slot } from '#shared/flow/edits/add.ts';
import { moveAll } from '#shared/flow/edits/move.ts';
import { frameAt } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { readLayout } from '#shared/flow/layout.ts';
import { isNoteKey } from '#shared/flow/notes.ts';
import { CARD_GAP, FRAME_INSET } from '../geometry/measures.ts';
import { bounds, clearOf, minus, ORIGIN, plus } from '../geometry/rect.ts';
import { buildScene } from './build-scene.ts';
import { rectsIn, type Scene } from './scene.ts';

export function placedFor(pasted: Flow, slot: Slot, sheet: Flow, scene: Scene): Flow {
  const own = buildScene(pasted);
  const { positions } = readLayout(pasted);
  const tops = [...own.nodes.values()].filter(({ parentId, type }) => parentId === undefined && type !== 'terminal');
  const movers = tops.filter(({ id, type }) => type === 'note' || (type === 'card' && positions.has(id)));
  if (movers.length === 0) return pasted;

  const hasCards = movers.some(({ type }) => type === 'card');
  const block = bounds((hasCards ? tops : movers).flatMap(({ id }) => own.rects.get(id) ?? []));
  const { cards } = frameAt(sheet, slot.frameKey);
  const frame = hasCards ? scene.rects.get(slot.frameKey) : undefined;
  const previous = hasCards ? scene.rects.get(cards[(slot.index ?? cards.length) - 1]?.key ?? '') : undefined;
  const { x, y } = previous ?? (frame ? plus(frame, FRAME_INSET) : block);
  const free = clearOf(rectsIn(frame ? slot.frameKey : '', scene), { ...block, x, y }, 'y', CARD_GAP);
  const shift = minus(free, block);
  const moves = movers.map(({ id, position }) => {
    const onCanvas = plus(position, shift);
    return [id, isNoteKey(id) ? onCanvas : minus(onCanvas, frame ?? ORIGIN)] as const;
  });
  return moveAll(pasted, new Map(moves));
}
