import { expect, test } from 'vitest';
import { setAllFolded } from './fold.ts';
import { card, flowOf, loop } from './sketch.fixture.ts';

test('folds and unfolds every frame, and is no edit where they already are so', () => {
  const flow = flowOf(loop('a', [loop('b', [card('c')])]));
  const folded = setAllFolded(flow, true);
  expect(folded.layout).toEqual({ folded: ['a/flo', 'a/flo/b/flo'] });
  expect(setAllFolded(folded, true)).toBe(folded);
  expect(setAllFolded(folded, false)).toEqual(flow);
});
