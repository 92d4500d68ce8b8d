import { expect, test } from 'vitest';
import { nearestName } from './suggest.ts';

test.each([
  ['sum', ['put', 'get'], undefined],
  ['smu', ['put', 'sum'], 'sum'],
  ['itm', ['item'], 'item'],
  ['Lenght', ['length', 'height'], 'length'],
])('%s among %j is taken for %s', (name, candidates, meant) => {
  expect(nearestName(name, candidates)).toBe(meant);
});
