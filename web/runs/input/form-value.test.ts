import { expect, test } from 'vitest';
import { textOfValue, valueOfText, withEntry } from './form-value.ts';

test.each([
  ['9007199254740993', 'number', 9007199254740993n],
  ['007', 'string', '007'],
  ['12 apples', 'number', '12 apples'],
  ['"12"', '*', '12'],
  ['[1, 2]', '*', [1, 2]],
  ['', 'string', undefined],
])('%s in a %s box goes to the JSON and back', (text, type, value) => {
  expect(valueOfText(text, type)).toEqual(value);
  expect(textOfValue(value, type)).toBe(text);
});

test('an entry changes in its place, and the others stay', () => {
  expect(JSON.stringify(withEntry({ a: 1, b: 2 }, 'a', 3))).toBe('{"a":3,"b":2}');
  expect(withEntry({ a: 1, b: 2 }, 'a', undefined)).toEqual({ b: 2 });
});
