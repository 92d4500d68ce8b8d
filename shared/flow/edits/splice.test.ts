import { expect, test } from 'vitest';
import { ANY, listOf } from '../../types/field-type.ts';
import { listShape, NUMBER, UNKNOWN } from '../../types/shape.ts';
import { card, flowOf, inputsOf, outputOf } from './sketch.fixture.ts';
import { feed, splice } from './splice.ts';

const LIST = listShape(UNKNOWN);
const outlet = outputOf('a');
const around = (brick: string) =>
  flowOf(card('a'), card('new', {}, brick), card('b', { list: '{{a.output}}' }, 'list.reverse'));

test.each([
  ['list.filterBy', LIST, { list: '{{a.output}}' }],
  ['list.filterBy', NUMBER, {}],
  ['object.construct', NUMBER, { a: '{{a.output}}' }],
  ['http.request', LIST, {}],
])('%s takes a value in the field that it works on, or not at all', (brick, shape, inputs) => {
  expect(inputsOf(feed(around(brick), outlet, shape, 'new'), 'new')).toEqual(inputs);
});

test.each([
  ['list.filterBy', listOf('*'), '{{new.list}}'],
  ['list.sum', listOf('*'), '{{a.output}}'],
  ['list.groupBy', ANY, '{{new.output}}'],
  ['http.request', ANY, '{{a.output}}'],
])('a wire goes through %s only where both of its ends fit', (brick, wanted, list) => {
  const spliced = splice(around(brick), 'new', { outlet, shape: LIST, key: 'b', place: ['list'], wanted });
  expect(inputsOf(spliced, 'b')).toEqual({ list });
});
