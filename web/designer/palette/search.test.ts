import { expect, test } from 'vitest';
import { CARDS, FAMILIES } from '#shared/cards/catalogue.ts';
import { searchCards } from './search.ts';

const found = (query: string) => searchCards(query).flatMap(({ cards }) => cards.map(({ brick }) => brick));

test('no words give every card', () => {
  expect(searchCards('  ')).toEqual(FAMILIES);
});

test('each card comes first for its own title and its brick', () => {
  for (const { title, brick } of CARDS) expect([found(title)[0], found(brick)[0]]).toEqual([brick, brick]);
});

test.each([
  ['fetch', 'http.request'],
  ['GROUP', 'list.groupBy'],
  ['obj constr', 'object.construct'],
  ['folds', 'list.reduce'],
])('"%s" finds %s', (query, brick) => {
  expect(found(query)[0]).toBe(brick);
});

test('every word must occur', () => {
  expect(found('map zebra')).toEqual([]);
});
