import { expect, test } from 'vitest';
import { convert } from './convert.ts';
import { listOf, single, TYPE_NAMES } from './field-type.ts';

test.each([
  ['2', 'number', 2],
  ['1.50', 'number', 1.5],
  ['12345678901234567890', 'number', 12345678901234567890n],
  [2, 'string', '2'],
  [false, 'string', 'false'],
  ['true', 'boolean', true],
  ['2024-02-29', 'date', '2024-02-29'],
  ['2025-01-31T09:30+01:00', 'date_time', '2025-01-31T09:30+01:00'],
] as const)('%o as a %s is %o', (value, type, converted) => {
  expect(convert(value, single(type), 'It')).toBe(converted);
});

test.each([
  ['two', 'number'],
  ['', 'number'],
  ['0.1234567890123456789012', 'number'],
  [true, 'number'],
  [1, 'boolean'],
  [['a'], 'string'],
  [[], 'object'],
  ['2025-02-29', 'date'],
  ['2025-01-31T24:00:00Z', 'date_time'],
  [{ name: 'a.txt' }, 'file'],
] as const)('%o is no %s', (value, type) => {
  expect(() => convert(value, single(type), 'It')).toThrow(/^It must be .+, but it is .+\.$/);
});

test('null fits every type', () => {
  for (const name of TYPE_NAMES) {
    for (const type of [single(name), listOf(name)]) expect(convert(null, type, 'It')).toBeNull();
  }
});

test('a list is converted item by item, and is kept if it fits already', () => {
  const numbers = [1, null, 2];
  expect(convert(numbers, listOf('number'), 'It')).toBe(numbers);
  expect(convert(['1', 2], listOf('number'), 'It')).toEqual([1, 2]);
  expect(() => convert([1, 'x'], listOf('number'), 'It')).toThrow('It at index 1 must be a number');
  expect(() => convert(1, listOf('number'), 'It')).toThrow('It must be a list');
});
