import { expect, test } from 'vitest';
import { CARDS } from '#shared/cards/catalogue.ts';
import { idOfAction } from './connector-cards.ts';
import { indexCards, searchCards } from './search.ts';

const action = (name: string, description = '') => ({ name, description });
const index = indexCards([
  {
    name: 'hub',
    type: 'Hub',
    actions: [
      action('issues/create-comment', 'Create an issue comment'),
      action('reactions/create-for-issue', 'Create reaction for an issue'),
      action('issues/create', 'Create an issue'),
      action('listUsers', 'Everyone in the directory'),
      action('map'),
      ...Array.from({ length: 100 }, (_, number) => action(`repos/get-${number}`)),
    ],
  },
]);
const found = (query: string) => searchCards(index, query).cards.map(({ brick, preset }) => preset?.action ?? brick);

test('each card comes first for its own title and its brick', () => {
  for (const { title, brick } of CARDS.filter((card) => card.brick !== 'connector.action')) {
    expect([found(title)[0], found(brick)[0]]).toEqual([brick, brick]);
  }
});

test.each([
  ['fetch', 'http.request'],
  ['GROUP', 'list.groupBy'],
  ['obj constr', 'object.construct'],
  ['gruop by', 'list.groupBy'],
  ['loop', 'list.map'],
  ['catch', 'control.try'],
  ['folds', 'list.reduce'],
  ['create issue', 'issues/create'],
  ['users', 'listUsers'],
  ['listUsers', 'listUsers'],
  ['hub directory', 'listUsers'],
])('"%s" finds %s', (query, brick) => {
  expect(found(query)[0]).toBe(brick);
});

test('every word must occur', () => {
  expect(found('map zebra')).toEqual([]);
});

test('the brick of all actions is not offered, and a request through each connector is', () => {
  expect(found('connector action')).not.toContain('connector.action');
  expect(searchCards(index, 'hub http').cards.map(({ preset }) => preset)).toEqual([{ connector: 'hub' }]);
});

test('the best few of many are given, with their number', () => {
  const { cards, total } = searchCards(index, 'repos');
  expect([cards.length, total]).toEqual([30, 100]);
});

test.each([
  ['issues/list-for-repo', 'issuesListForRepo'],
  ['getTicket', 'getTicket'],
  ['Send an e-mail', 'sendAnEMail'],
  ['actions/list-selected-repositories-for-org-secret', 'actionsListSelected'],
  ['2fa', 'action2fa'],
  ['***', 'action'],
])('a card of the action %s is called %s', (name, id) => {
  expect(idOfAction(name)).toBe(id);
});
