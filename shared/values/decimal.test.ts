import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal.ts';
import { ROUNDINGS } from './rounding.ts';

/** Short ones, those around 2^53 where the fast path ends, and long ones. */
const units = fc.oneof(fc.bigInt(-9999n, 9999n), fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt());
const decimals = fc.tuple(units, fc.integer({ min: -3, max: 25 })).map(([digits, scale]) => Decimal.of(digits, scale));
const divisors = decimals.filter(({ sign }) => sign !== 0);

function inSmallestUnits({ units, scale }: Decimal): bigint {
  return BigInt(units) * 10n ** BigInt(60 - scale);
}

test('sums and products equal those of whole numbers', () => {
  fc.assert(
    fc.property(decimals, decimals, (a, b) => {
      expect(inSmallestUnits(a.add(b))).toBe(inSmallestUnits(a) + inSmallestUnits(b));
      expect(inSmallestUnits(a.multiply(b)) * 10n ** 60n).toBe(inSmallestUnits(a) * inSmallestUnits(b));
    }),
    { numRuns: 1000 },
  );
});

test('exact division undoes multiplication', () => {
  fc.assert(fc.property(decimals, divisors, (a, b) => a.multiply(b).divideExactly(b)?.compare(a) === 0));
});

test('a quotient and its remainder make up the whole', () => {
  fc.assert(
    fc.property(decimals, divisors, (a, b) => a.divide(b, 0, 'DOWN').multiply(b).add(a.remainder(b)).compare(a) === 0),
  );
});

test('its text reads back with the same digits and scale', () => {
  fc.assert(fc.property(decimals, (decimal) => void expect(Decimal.parse(decimal.toString())).toEqual(decimal)));
});

test('a number becomes its shortest digits, and comes back unchanged', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
  );
  fc.assert(
    fc.property(numbers, (number) => {
      expect(Decimal.from(number)).toEqual(Decimal.parse(String(number)));
      expect(Decimal.from(number).toNumber()).toBe(number + 0);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  [2.5, [3, 2, 3, 2, 3, 2, 2]],
  [-3.5, [-4, -3, -3, -4, -4, -3, -4]],
  [1.2, [2, 1, 2, 1, 1, 1, 1]],
])('each way to round %s', (number, results) => {
  expect(ROUNDINGS.map((rounding) => Decimal.from(number).withScale(0, rounding).toValue())).toEqual(results);
});
