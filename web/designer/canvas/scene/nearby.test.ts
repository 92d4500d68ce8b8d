import { expect, test } from 'vitest';
import { card, flowOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import { buildScene } from './build-scene.ts';
import { nearby } from './nearby.ts';

const middle = Array.from({ length: 9 }, (_, index) => card(`c${index}`));
const scene = buildScene(flowOf(card('first'), ...middle, loop('last', [card('inner', { x: '{{first.output}}' })])));
const around = (key: string, kept?: string) => {
  const area = scene.rects.get(key) ?? { x: 0, y: 0, width: 0, height: 0 };
  return nearby(scene, area, kept ? new Set([kept]) : undefined).nodes.map(({ id }) => id);
};

test('a wire that only passes through the area brings its ends, and their frames before them', () => {
  expect(around('c4')).toEqual(['first', 'c3', 'c4', 'c5', 'last/flo', 'last/flo/inner']);
});

test('what is being dragged stays, wherever the view has gone', () => {
  expect(around('c4', 'c8')).toEqual(expect.arrayContaining(['c7', 'c8', 'last']));
});
