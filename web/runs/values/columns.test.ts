import { expect, test } from 'vitest';
import { typeLabel } from '#shared/types/field-type.ts';
import { parseJson } from '#shared/values/json.ts';
import { entriesPage } from '#shared/values/page.ts';
import { columnsOf, shownLength } from './columns.ts';

const columnsIn = (json: string) => columnsOf(entriesPage(parseJson(json), 0, 200).entries);

test.each([
  ['[{"a": 1}, {"b": "x", "a": 2}]', ['a number', 'b text']],
  ['[{"a": null}, null, {"a": true}]', ['a boolean']],
  ['[{"a": 1}, {"a": "1"}]', ['a any']],
  ['[{"a": [1]}, {"a": ["x"]}]', ['a list']],
  ['[{"a": null}]', ['a any']],
  ['[{"__proto__": 1}]', ['__proto__ number']],
  ['{"FR": {"n": 1}, "JP": {"n": 2}}', ['n number']],
  ['[1, 2]', ['value number']],
  ['[{"a": 1}, 2]', ['value any']],
  ['[{}, {}]', ['value object']],
])('%s has the columns %j', (json, expected) => {
  expect(columnsIn(json).map(({ title, type }) => `${title} ${typeLabel(type)}`)).toEqual(expected);
});

test('a column is as long as its longest cell, also an empty one that reads "empty"', () => {
  const columns = columnsIn('[{"day": "2025-01-08", "n": 1, "s": ""}, {"day": "never", "n": 12.5}]');
  expect(columns.map(({ length }) => length)).toEqual([10, 4, 5]);
});

test('rows with ever new keys make no more than 60 columns', () => {
  const rows = Array.from({ length: 100 }, (_, index) => ({ [`key${index}`]: index }));
  expect(columnsIn(JSON.stringify(rows))).toHaveLength(60);
});

test.each([
  ['Köln', 4],
  ['東京', 4],
  ['😀', 2],
])('%s is as wide as %i letters', (text, length) => {
  expect(shownLength(text)).toBe(length);
});
