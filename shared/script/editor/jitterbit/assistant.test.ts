import { expect, test } from 'vitest';
import { shapeOfConstant } from '../../../types/shape-of-value.ts';
import { accept, callAt, hoverAt, labels } from '../assistant.fixture.ts';
import { jitterbitAssistant } from './assistant.ts';

const withSource = (source) => jitterbitAssistant(shapeOfConstant({ source, rate: 2 }).fields);
const XML = '<Values><Value unit-id="kg">7</Value><Value unit-id="g">8</Value></Values>';
const dialect = withSource(XML);

test.each([
  ['addto|', 'AddToDict', 'AddToDict(|)'],
  ['x = Di|', 'Dict', 'x = Dict()|'],
  ['If(ra|', 'rate', 'If(rate|'],
  ['seen["a"] = 1;\nse|', 'seen', 'seen["a"] = 1;\nseen|'],
  ['$shop.total = 1; $shop.|', '$shop.total', '$shop.total = 1; $shop.total|'],
  ['Sum([|', 'Values$', 'Sum([Values$|'],
  ['[Values$|]', 'Value#', '[Values$Value#|]'],
  ['Values\\$Value#2.|', 'unit_id', 'Values\\$Value#2.unit_id|'],
])('%s takes %s', (marked, label, result) => {
  expect(accept(dialect, marked, label)).toBe(result);
});

test.each([
  [{ orders: [{ id: 1 }] }, 'orders#$|', ['id']],
  [{ shop: { orders: [{ id: 1 }] } }, 'shop$orders.item#.|', ['id']],
  ['[{"id": 1}]', 'json$|', ['item', 'item#']],
  ['<broken', '[|', []],
])('node paths into %j: %s', (source, marked, expected) => {
  expect(labels(withSource(source), marked)).toEqual(expected);
});

test.each(['"Di|', '// Di|', '<tr|', 'a = {|', 'a[|', '1.|'])('%s offers nothing', (marked) => {
  expect(labels(dialect, marked)).toEqual([]);
});

test.each([
  ['le|ft(a, 1)', 'Left(text, count)'],
  ['1 + ra|te', 'rate: number = 2'],
  ['[Values$Val|ue]', 'Values$Value: text = "7"'],
  ['Values$Value#.un|it_id', 'Values$Value#.unit_id: list of text'],
])('a hover on %s tells %s', (marked, expected) => {
  expect(hoverAt(dialect, marked)).toBe(expected);
});

test.each([
  ['If(a, {1, 2, |', 'If(condition, «whenTrue», whenFalse?)'],
  ['Case(a, 1, b, 2, |', 'Case(condition, value, «…»)'],
])('the call at %s is %s', (marked, expected) => {
  expect(callAt(dialect, marked)).toBe(expected);
});
