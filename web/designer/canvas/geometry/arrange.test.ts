import { expect, test } from 'vitest';
import type { Point } from '#shared/flow/layout.ts';
import { arrange, type RowBox } from './arrange.ts';
import { CARD_GAP, FRAME_DROP } from './measures.ts';

function box(key: string, more: Partial<RowBox> = {}): RowBox {
  return { key, width: 100, height: 80, frames: [], ...more };
}

const STEP = 100 + CARD_GAP;
const frame = (position?: Point) => [{ key: 'frame', width: 200, height: 100, position }];

test('puts a frame below the row, centred on its card', () => {
  const places = arrange([box('a', { height: 150 }), box('b', { frames: frame() }), box('c')]);
  expect(places.get('b')).toMatchObject({ x: STEP, y: 0 });
  expect(places.get('frame')).toMatchObject({ x: STEP - 50, y: 150 + FRAME_DROP });
});

test('moving one node leaves the others where they were', () => {
  const places = arrange([box('a'), box('b', { position: { x: 0, y: 400 } }), box('c')]);
  expect(places.get('b')).toMatchObject({ x: 0, y: 400 });
  expect(places.get('c')).toMatchObject({ x: 2 * STEP, y: 0 });
});

test('the row makes way for a node that was put on it', () => {
  const places = arrange([box('a'), box('b'), box('c', { position: { x: 50, y: 0 } })]);
  expect([places.get('a')?.x, places.get('b')?.x]).toEqual([50 + STEP, 50 + 2 * STEP]);
});

test('a frame follows its card, whether or not the user placed it', () => {
  const position = { x: 500, y: 500 };
  expect(arrange([box('a', { position, frames: frame() })]).get('frame')).toMatchObject({
    x: 500,
    y: 580 + FRAME_DROP,
  });
  expect(arrange([box('a', { position, frames: frame({ x: -20, y: 300 }) })]).get('frame')).toMatchObject({
    x: 480,
    y: 800,
  });
});

test('nothing leaves a frame at the top or the left', () => {
  expect(arrange([box('a', { position: { x: -50, y: 0 } })], { x: 10, y: 40 }).get('a')).toMatchObject({
    x: 10,
    y: 40,
  });
});
