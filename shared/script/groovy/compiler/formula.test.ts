import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../groovy.fixture.ts';

const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  1,
  -1,
  97,
  0.1,
  -2.5,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 53 - 1,
  2n ** 64n,
  '',
  'a',
  '1',
);
const value = fc.oneof({ arbitrary: scalar, weight: 8 }, fc.constantFrom([], [3], {}, { n: 2 }));
const OPERATORS = ['+', '-', '*', '<', '<=', '>', '>=', '==', '!=', '&&', '||', '?:'];
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      '$.a',
      '$.b',
      '$.row.c',
      '$.a.n',
      '$.b[0]',
      '$.row.none',
      '0',
      '7',
      '999999999',
      "'a'",
      'null',
      'true',
    ),
    { arbitrary: tie('binary'), weight: 4 },
    tie('formula').map((operand) => `!(${operand})`),
    fc.tuple(tie('formula'), tie('formula'), tie('formula')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
  ),
  binary: fc
    .tuple(tie('formula'), fc.constantFrom(...OPERATORS), tie('formula'))
    .map((parts) => `(${parts.join(' ')})`),
}));

test('a formula gives what the same expression gives in a longer script', async () => {
  const outcome = (script, data) =>
    run(script, { data, limits: { textLength: 1000, listItems: 1000 } }).catch((error) => `failed: ${error.message}`);
  await fc.assert(
    fc.asyncProperty(formula, value, value, value, async (script, a, b, c) => {
      const data = { a, b, row: { c } };
      expect(await outcome(script, data)).toEqual(await outcome(`def unused = 0; ${script}`, data));
    }),
    { numRuns: 3000 },
  );
});
