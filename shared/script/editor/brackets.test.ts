import { expect, test } from 'vitest';
import { pastCloser } from './brackets.ts';

test.each([
  ['a.collect { it| }', '}', 16],
  ["f('(', 1|)", ')', 9],
  ['f(g(1|)', ')', undefined],
  ["f('a|)')", ')', undefined],
  ['f(1|)', '}', undefined],
])('in %s, a typed %s steps to %s', (marked, closer, offset) => {
  expect(pastCloser(marked.replace('|', ''), marked.indexOf('|'), closer, 'groovy')).toBe(offset);
});
