import { expect, test } from 'vitest';
import { BLANK_PAIR, fromPairs, pairFault, pairsIn, toPairs, withPairText } from './pairs.ts';

const pair = (name: string, text: string) => withPairText({ ...BLANK_PAIR, name }, text);

test('values that are not touched stay as they are', () => {
  const object = { limit: 5, tags: ['a'], none: null, code: '5' };
  expect(fromPairs(toPairs(object))).toEqual(object);
});

test('what is typed is text, but for a whole list', () => {
  const pairs = [pair('a', '1.50'), pair('b', '[1, 2]'), pair('c', '[1,')];
  expect(fromPairs(pairs)).toEqual({ a: '1.50', b: [1, 2], c: '[1,' });
});

test('a row without a name of its own is left out, and says so', () => {
  const pairs = [pair('a', '1'), pair('a', '2'), pair('', '3'), BLANK_PAIR];
  expect(fromPairs(pairs)).toEqual({ a: '1' });
  expect(pairs.map((_, index) => pairFault(pairs, index) !== undefined)).toEqual([false, true, true, false]);
});

test('a reference or a script has no pairs', () => {
  expect([undefined, '{{a}}', { _script: '[:]' }].map(pairsIn)).toEqual([{}, undefined, undefined]);
});
