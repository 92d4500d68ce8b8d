import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPARISONS, OPERATORS, sameContent } from './compare.ts';
import { anyValue } from './values.fixture.ts';

test.each([
  [2, '2', '== >= <='],
  ['10', 9, '!= > >='],
  ['10', '9', '!= < <='],
  [9007199254740993n, '9007199254740992', '!= > >='],
  [null, null, '== >= <='],
  [null, 0, '!='],
  ['', 0, '!='],
  [true, 1, '!='],
  ['😀', '\ue000', '!= > >='],
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, '== >= <='],
  [[], {}, '!='],
  [{}, null, '!='],
])('%o against %o passes %s', (left, right, passing) => {
  expect(OPERATORS.filter((operator) => COMPARISONS[operator](left, right)).join(' ')).toBe(passing);
});

test('content is compared without conversion', () => {
  expect(sameContent([2], ['2'])).toBe(false);
  expect(sameContent({ a: null }, { b: null })).toBe(false);
});

test('comparisons mirror each other', () => {
  fc.assert(
    fc.property(anyValue, anyValue, (left, right) => {
      expect(COMPARISONS['=='](left, right)).toBe(COMPARISONS['=='](right, left));
      expect(COMPARISONS['<'](left, right)).toBe(COMPARISONS['>'](right, left));
    }),
    { numRuns: 500 },
  );
});
