import { expect, test } from 'vitest';
import { stretchAt } from './underline.ts';

test.each([
  ['name.|trimm().size()', 'trimm'],
  ['|$.ordrs.data', '$.ordrs'],
  ["1 + |'open text\n2", "'open text"],
  ['a |== = b', '=='],
  ['rows.collect { it.|', 'it.'],
  ['max(1, 2\n\n|', '2'],
  ['a +|\n', '+'],
])('%j is underlined at %j', (marked, expected) => {
  const text = marked.replace('|', '');
  const { start, end } = stretchAt(text, marked.indexOf('|'));
  expect(text.slice(start, end)).toBe(expected);
});
