import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, stringifyJson } from './json.ts';
import { anyValue } from './values.fixture.ts';

test('any value survives being written and read, indented or not', () => {
  fc.assert(
    fc.property(anyValue, fc.constantFrom(undefined, 2), (value, indent) => {
      expect(stringifyJson(parseJson(stringifyJson(value, indent)))).toBe(stringifyJson(value));
    }),
  );
});

test.each([
  ['9007199254740993', 9007199254740993n],
  ['[12345678901234567890.00]', [12345678901234567890n]],
  ['[-12345678901234567890 ]', [-12345678901234567890n]],
  ['{"id":\n9007199254740991}', { id: 9007199254740991 }],
  ['[0.12345678901234567, 1234567890123456.5, 1000000000000000e2]', [0.12345678901234566, 1234567890123456.5, 1e17]],
  ['["a\\", 12345678901234567890,", 12345678901234567890]', ['a", 12345678901234567890,', 12345678901234567890n]],
  ['\ufeff{"a":1}', { a: 1 }],
])('reads %s', (text, value) => {
  expect(parseJson(text)).toEqual(value);
});

test('a long number keeps its digits however late it comes', () => {
  const text = `[${'1,'.repeat(50_000)}12345678901234567890]`;
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test('__proto__ is a key, also beside a long number', () => {
  const text = '{"__proto__":{"admin":true},"id":12345678901234567890}';
  expect(Object.getPrototypeOf(parseJson(text))).toBe(Object.prototype);
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test.each([
  ['{"a": 1,\n "b" 2}', 'Expected a colon at line 2, column 6'],
  ['[1, 2', 'Expected a closing ] at line 1, column 6'],
  ["{'a': 1}", 'line 1, column 2'],
  ['// note\n1', 'JSON allows no comment at line 1, column 1'],
  ['{12345678901234567890: 1}', 'line 1, column 2'],
  ['1e999', 'larger than the limit'],
])('refuses %s', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('names the limit that data passes', () => {
  const limits = { nesting: 3, listItems: 2 };
  expect(parseJson('[[[1, 2]]]', limits)).toEqual([[[1, 2]]]);
  expect(() => parseJson('[[[[]]]]', limits)).toThrow('limit of 3 levels');
  expect(() => parseJson('[1, 2, 3]', limits)).toThrow('limit of 2 items');
  expect(() => parseJson('['.repeat(100_000))).toThrow('nested too deeply');
});
