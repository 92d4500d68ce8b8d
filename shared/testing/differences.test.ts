import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameContent } from '../values/compare.ts';
import { differencesOf } from './differences.ts';

const of = (expected, actual) => [...differencesOf(expected, actual, ['result'])];

test.each([
  [{ a: { b: 1 } }, { a: { b: '1' } }, [{ place: 'result.a.b', expected: '1', actual: '"1"' }]],
  [
    { a: null },
    { b: null },
    [
      { place: 'result.a', expected: 'null' },
      { place: 'result.b', actual: 'null' },
    ],
  ],
  [[1, 2, 3], [0, 1, 2, 3], [{ place: 'result.0', actual: '0' }]],
  [[1, 2, 3], [1, 3], [{ place: 'result.1', expected: '2' }]],
  [
    [{ n: 1 }],
    [{ n: 2 }, 5],
    [
      { place: 'result.0.n', expected: '1', actual: '2' },
      { place: 'result.1', actual: '5' },
    ],
  ],
])('%j and %j', (expected, actual, differences) => {
  expect(of(expected, actual)).toEqual(differences);
});

test('long texts are shown where they part', () => {
  const [{ expected, actual }] = of(`${'x'.repeat(900)}old`, `${'x'.repeat(900)}new`);
  expect([expected.slice(-5), actual.slice(-5)]).toEqual(['xold"', 'xnew"']);
});

test('there is a difference just when the values differ', () => {
  const value = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, null),
      fc.array(tie('any'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('any')),
    ),
  })).any;
  fc.assert(fc.property(value, value, (one, other) => (of(one, other).length === 0) === sameContent(one, other)));
});
