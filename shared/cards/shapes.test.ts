// How much the list and object cards know ahead of the run. That it is true is shown in check/soundness.test.ts.
import { expect, test } from 'vitest';
import { analyseFlow } from '../check/check-flow.ts';
import { card, flowOf } from '../engine/engine.fixture.ts';
import { spell } from '../types/shape.fixture.ts';
import { sampleOf } from '../types/specimen.ts';

const TRIP = '{km: number, city: string}';
const trip = [
  { name: 'km', type: 'number' },
  { name: 'city', type: 'string' },
];
const input = {
  attributes: [
    { name: 'trips', type: 'object', collection: true, attributes: trip },
    { name: 'last', type: 'object', attributes: trip },
  ],
};
const list = '{{input.trips}}';
const object = '{{input.last}}';
const city = '{{input.last.city}}';

function shapeOf(...cards) {
  const { problems, result } = analyseFlow(flowOf({ input, cards }));
  expect(problems).toEqual([]);
  return spell(result);
}

test.each([
  ['list.sortBy', { list, path: 'km' }, `[${TRIP}]`],
  ['list.keyBy', { list, path: 'city' }, `{*: ${TRIP}}`],
  ['list.pop', { list }, `{list: [${TRIP}], item: ${TRIP}}`],
  ['list.concat', { list, other: [{ paid: true }] }, '[{km: number, city: string, paid: boolean}]'],
  ['list.flatten', { lists: `${list}, ${list}` }, `[${TRIP}]`],
  ['list.zip', { list1: [1], list2: [2] }, '[[number]]'],
  ['list.reverse', { list: 'abc' }, 'string'],
  ['list.reverse', { list: city }, '*'],
  ['list.lookupAt', { list: city, index: 0 }, 'string'],
  ['object.values', { object: { a: object } }, `[${TRIP}]`],
  ['object.merge', { 'object 1': object, 'object 2': { km: 'far', n: 1 } }, '{km: *, city: string, n: number}'],
  ['object.unset', { object: { a: object }, path: 'a.km' }, '{a: {city: string}}'],
  ['object.move', { object, source: 'km', destination: 'way.km' }, '{city: string, way: {km: number}}'],
  ['object.zip', { keys: ['a', 'b'], values: [1, 2] }, '{a: number, b: number}'],
  ['object.get', { object: { a: object }, path: [city, 'km'] }, 'number'],
  ['object.get', { object: { a: object }, path: city }, '*'],
  ['object.set', { object: {}, path: [city, 'n'], value: 1 }, '{*: {n: number}}'],
  ['object.set', { object: {}, path: city, value: 1 }, '{*: *}'],
  [
    'array.operate',
    { payload: { list }, source: 'list', operation: 'groupBy', path: 'city' },
    `{list: {*: [${TRIP}]}}`,
  ],
  [
    'array.operate',
    { payload: { list }, source: 'list', operation: 'pop', resultPath: 'top' },
    `{list: [${TRIP}], top: ${TRIP}}`,
  ],
  ['array.operate', { payload: {}, source: 'a.b', operation: 'push', item: 1 }, '{a: {b: [number]}}'],
])('%s of %j gives %s', (brick, inputs, shape) => {
  expect(shapeOf(card('it', brick, inputs))).toBe(shape);
});

test('a reduce that files items under one key each gives a dictionary of lists', () => {
  const path = ['{{item.city}}'];
  const flo = [
    card('old', 'object.get', { object: '{{memo}}', path }),
    card('more', 'list.push', { list: '{{old.output}}', item: '{{item}}' }),
    card('next', 'object.set', { object: '{{memo}}', path, value: '{{more.list}}' }),
  ];
  expect(shapeOf(card('fold', 'list.reduce', { list, memo: {}, flo }))).toBe(`{*: [${TRIP}]}`);
});

test.each([
  ['list.sort', { list: '{{input.rows}}' }],
  ['list.push', { list: '{{input.rows}}', item: 1 }],
  ['object.get', { object: '{{input}}', path: ['{{input.key}}'] }],
])('what %s makes of a sample still rests on it', (brick, inputs) => {
  const samples = {
    input: sampleOf({ rows: [1], key: null }),
    outputsOf: () => undefined,
    loopValuesOf: () => undefined,
  };
  const flow = flowOf([
    card('it', 'control.call', { flo: [card('made', brick, inputs)] }),
    card('w', 'control.wait', { seconds: '{{it.output}}' }),
  ]);
  expect(analyseFlow(flow, { samples }).problems).toMatchObject([{ card: 'w', severity: 'warning' }]);
});
