import { expect, test } from 'vitest';
import { paste } from '#shared/flow/edits/paste.ts';
import { card, flowOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import { minus, ORIGIN, overlap } from '../geometry/rect.ts';
import { buildScene } from './build-scene.ts';
import { withNotesClear } from './clear-notes.ts';
import { placedFor } from './pasting.ts';
import { rectsIn, type Scene } from './scene.ts';

const sheet = flowOf(card('a'), loop('each', [card('inner')]));

function overlapsIn(frameKey: string, scene: Scene): number {
  const rects = rectsIn(frameKey, scene);
  return rects.filter((rect) => rects.some((other) => other !== rect && overlap(rect, other))).length;
}

test.each(['', 'each/flo'])('an arranged block keeps its shape in "%s", and covers nothing', (frameKey) => {
  const block = { ...flowOf(card('x'), card('y')), layout: { positions: { x: [900, 900], y: [700, 1100] } } };
  const slot = { frameKey, index: 1 };
  const { flow, keys } = paste(sheet, placedFor(block, slot, sheet, buildScene(sheet)), slot);
  const scene = buildScene(flow);
  const [x = ORIGIN, y = ORIGIN] = keys.map((key) => scene.rects.get(key));
  expect(minus(y, x)).toEqual({ x: -200, y: 200 });
  expect(overlapsIn(frameKey, scene)).toBe(0);
});

test('a note that covers cards gives way, and a free one stays', () => {
  const free = { text: 'Free', position: [0, -300] };
  const cleared = withNotesClear({ ...sheet, notes: [{ text: 'Over', position: [200, 20] }, free] });
  expect(overlapsIn('', buildScene(cleared))).toBe(0);
  expect(cleared.notes).toContainEqual(free);
});
