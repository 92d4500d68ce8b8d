import { expect, test } from 'vitest';
import { changesBetween } from './changes.ts';

const card = (id, inputs = {}) => ({ id, brick: 'object.construct', inputs });
const loop = (...flo) => ({ id: 'lines', brick: 'list.map', inputs: { list: [], flo } });
const flowOf = (cards, more = {}) => ({ format: 1, name: 'Flow', cards, ...more });
const rows = (left, right) =>
  [...changesBetween(left, right)].map(({ subject, place, left, right }) => [subject, place, left, right]);

test('a card that is added leaves the others alone', () => {
  expect(rows(flowOf([card('a')]), flowOf([card('new'), card('a')]))).toEqual([
    ['new', '', undefined, 'Card: Construct object'],
  ]);
});

test('a change inside a frame is told once, at its card and field', () => {
  expect(rows(flowOf([loop(card('line', { n: 1 }))]), flowOf([loop(card('line', { n: '1' }))]))).toEqual([
    ['line', 'n', '1', '"1"'],
  ]);
});

test('order, settings, layout, helpers and tests count too', () => {
  const left = flowOf([card('a'), card('b')], { flows: [{ name: 'Help', cards: [card('c')] }] });
  const right = flowOf([card('b'), card('a')], {
    flows: [{ name: 'Help', cards: [] }],
    timeoutSeconds: 5,
    layout: { positions: { a: [1, 2] } },
    tests: [{ name: 'Works' }],
  });
  expect(rows(left, right).map(([subject, place]) => `${subject} ${place}`.trim())).toEqual([
    'Flow order',
    'Flow timeoutSeconds',
    'Canvas layout',
    'Help › c',
    'Works',
  ]);
});
