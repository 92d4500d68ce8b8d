import { expect, test } from 'vitest';
import { CARDS } from '#shared/cards/catalogue.ts';
import { searchCards } from './search.ts';

const found = (query: string) => searchCards(query).map(({ brick }) => brick);

test('each card comes first for its own title and its brick', () => {
  for (const { title, brick } of CARDS) expect([found(title)[0], found(brick)[0]]).toEqual([brick, brick]);
});

test.each([
  ['fetch', 'http.request'],
  ['GROUP', 'list.groupBy'],
  ['obj constr', 'object.construct'],
  ['gruop by', 'list.groupBy'],
  ['loop', 'list.map'],
  ['catch', 'control.try'],
  ['folds', 'list.reduce'],
])('"%s" finds %s', (query, brick) => {
  expect(found(query)[0]).toBe(brick);
});

test('every word must occur', () => {
  expect(found('map zebra')).toEqual([]);
});
