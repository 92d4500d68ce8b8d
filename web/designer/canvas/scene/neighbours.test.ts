import { expect, test } from 'vitest';
import { card, flowOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { type Direction, neighbourOf } from './neighbours.ts';

const outline = outlineOf(flowOf(card('a'), loop('each', [card('x')])));

test.each<[string | undefined, Direction, string | undefined]>([
  [undefined, 'left', 'a'],
  ['a', 'left', '#start'],
  ['#start', 'left', undefined],
  ['a', 'right', 'each'],
  ['each', 'down', 'each/flo'],
  ['each/flo', 'right', 'each/flo/x'],
  ['each/flo/x', 'up', 'each'],
  ['a', 'down', undefined],
])('from %s, %s leads to %s', (from, direction, to) => {
  expect(neighbourOf(from, direction, outline)).toBe(to);
});
