import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPath } from '../values/path.ts';
import { anyKey, anyValue } from '../values/values.fixture.ts';
import { join } from './join.ts';
import { shapeOfSample, withSample } from './sampled-shape.ts';
import { fits, spell } from './shape.fixture.ts';
import { shapeOfValue } from './shape-of-value.ts';
import { shapeAt } from './shape-steps.ts';
import { sampleOf } from './specimen.ts';

test.each([
  [1, null, 'number'],
  [1, 'a', '*'],
  ['2025-01-31', 'a', 'string'],
  [[], [true], '[boolean]'],
  [{ a: 1 }, { b: 'x' }, '{a: number, b: string}'],
])('%j or %j is %s', (first, second, shape) => {
  expect(spell(join(shapeOfValue(first), shapeOfValue(second)))).toBe(shape);
});

test('a join fits both values and each of their parts, and takes in either of them unchanged', () => {
  fc.assert(
    fc.property(anyValue, anyValue, fc.array(anyKey, { maxLength: 2 }), (first, second, path) => {
      const joined = join(shapeOfValue(first), shapeOfValue(second));
      for (const value of [first, second]) {
        expect(fits(value, joined)).toBe(true);
        expect(fits(readPath(value, path), shapeAt(joined, path))).toBe(true);
        expect(join(joined, shapeOfValue(value))).toBe(joined);
      }
    }),
    { numRuns: 500 },
  );
});

test('a value still fits its shape with itself as the sample', () => {
  fc.assert(
    fc.property(anyValue, anyValue, (value, other) => {
      const inferred = join(shapeOfValue(value), shapeOfValue(other));
      expect(fits(value, withSample(inferred, shapeOfSample(sampleOf(value))))).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test('the sample of a large value is small, and knows the keys that its preview leaves out', () => {
  const wide = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`field ${n}`, 'x'.repeat(300)]));
  const sample = sampleOf(Array.from({ length: 10_000 }, () => wide));
  expect(JSON.stringify(sample).length).toBeLessThan(100_000);
  expect(shapeAt(shapeOfSample(sample), ['0', 'field 199']).kind).toBe('string');
});
