import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPath, parsePath, pathReader, readPath } from './path.ts';
import { anyKey, anyValue } from './values.fixture.ts';

test.each([
  ['', []],
  ['a.b', ['a', 'b']],
  ['a.0.b', ['a', '0', 'b']],
  ['a.[0]', ['a', '0']],
  ['a[0][1].b', ['a', '0', '1', 'b']],
  ['a.[key.with dots]', ['a', 'key.with dots']],
  ['GRAB LIST.new list', ['GRAB LIST', 'new list']],
  ['[size [cm]].value', ['size [cm]', 'value']],
])('%s has the steps %j', (text, steps) => {
  expect(parsePath(text)).toEqual(steps);
});

test.each(['a..b', '.a', 'a.', 'a[0'])('%s is refused, and quoted', (text) => {
  expect(() => parsePath(text)).toThrow(`The path "${text}"`);
});

test('a formatted path reads back as the same steps', () => {
  const step = fc.oneof(anyKey, fc.string({ unit: fc.constantFrom('a', ' ', '.', '{', '0') }));
  fc.assert(
    fc.property(fc.array(step), (path) => {
      expect(parsePath(formatPath(path))).toEqual(path);
    }),
  );
});

test('a step finds only data, never what JavaScript puts on a value', () => {
  const data = { list: [1], text: 'abc', object: {} };
  for (const path of ['list.length', 'list.01', 'text.0', 'text.length', 'object.toString', 'object.__proto__']) {
    expect(readPath(data, parsePath(path))).toBeNull();
    expect(pathReader(parsePath(path))(data)).toBeNull();
  }
});

test('the prepared reader agrees with the plain one', () => {
  fc.assert(
    fc.property(anyValue, fc.array(anyKey, { maxLength: 3 }), (value, path) => {
      expect(pathReader(path)(value)).toBe(readPath(value, path));
    }),
    { numRuns: 1000 },
  );
});
