import fc from 'fast-check';
import { expect, test } from 'vitest';
import { longQuotient, ROUNDINGS, shortQuotient } from './rounding.ts';

const whole = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.maxSafeInteger());

test('numbers give the quotient that bigints give', () => {
  fc.assert(
    fc.property(whole, whole, fc.constantFrom(...ROUNDINGS), (above, below, rounding) => {
      fc.pre(below !== 0);
      expect(BigInt(shortQuotient(above, below, rounding))).toBe(longQuotient(BigInt(above), BigInt(below), rounding));
    }),
    { numRuns: 5000 },
  );
});
