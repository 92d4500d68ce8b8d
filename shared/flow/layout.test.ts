import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Value } from '../values/value.ts';
import { setFolded } from './edits/fold.ts';
import { moveTo } from './edits/move.ts';
import { card, flowOf } from './edits/sketch.fixture.ts';
import { tidy } from './edits/tidy.ts';
import { readLayout, rekeyLayout } from './layout.ts';

const flow = flowOf(card('a'));

test('a move keeps whole pixels, and touches no card', () => {
  const moved = moveTo(flow, 'a', { x: 10.4, y: -3.6 });
  expect(moved.layout).toEqual({ positions: { a: [10, -4] } });
  expect(moved.cards).toBe(flow.cards);
});

test('tidying forgets positions, and keeps folds and foreign keys', () => {
  const arranged = setFolded(moveTo({ ...flow, layout: { notes: ['hi'] } }, 'a', { x: 1, y: 2 }), 'a/flo', true);
  expect(tidy(arranged).layout).toEqual({ notes: ['hi'], folded: ['a/flo'] });
});

test('an edit that changes nothing gives the same flow, and an empty layout is left out', () => {
  expect(tidy(flow)).toBe(flow);
  expect(setFolded(flow, 'a/flo', false)).toBe(flow);
  expect(rekeyLayout(flow, 'a', 'b')).toBe(flow);
  expect(setFolded(setFolded(flow, 'a/flo', true), 'a/flo', false)).toStrictEqual(flow);
});

test('a rename moves the entries of the card and of all inside it', () => {
  const layout = { positions: { a: [1, 1], 'a/flo/#start': [2, 2], ab: [3, 3], z: [4, 4] }, folded: ['a/flo'] };
  expect(rekeyLayout({ ...flow, layout }, 'a', 'z').layout).toEqual({
    positions: { z: [1, 1], 'z/flo/#start': [2, 2], ab: [3, 3] },
    folded: ['z/flo'],
  });
});

test('__proto__ is a key like any other', () => {
  expect(readLayout(moveTo(flow, '__proto__', { x: 1, y: 2 })).positions.get('__proto__')).toEqual({ x: 1, y: 2 });
});

test('what is not in the format is passed over', () => {
  const layout = { positions: { a: [1, 2], b: { x: 1, y: 2 }, c: ['1', 2], d: [1e300, 0] }, folded: ['f', 3] };
  expect(readLayout({ layout })).toEqual({ positions: new Map([['a', { x: 1, y: 2 }]]), folded: new Set(['f']) });
  fc.assert(
    fc.property(fc.json(), (text) => {
      const foreign: Value = JSON.parse(text);
      readLayout({ layout: foreign });
      readLayout({ layout: { positions: foreign, folded: foreign } });
    }),
  );
});
