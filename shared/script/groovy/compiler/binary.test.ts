import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../groovy.fixture.ts';

const number = fc.constantFrom(0, 1, -1, 7, -97, 0.1, -2.5, 46_341, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53 - 1);
const OPERATORS = ['+', '-', '*', '%', '<', '<=', '>', '>=', '==', '!='];

test('an operator on two plain numbers gives what the general operation gives', async () => {
  const METHODS = { '+': 'plus', '-': 'minus', '*': 'multiply', '%': 'mod' };
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...OPERATORS), number, number, async (operator, a, b) => {
      fc.pre(operator !== '%' || b !== 0);
      const general = operator in METHODS ? `a.${METHODS[operator]}(b)` : `(a <=> b) ${operator} 0L`;
      const [given, expected] = [`a ${operator} b`, general].map(
        (end) => `def (a, b) = [$.a, $.b]; [${end}, (${end}).class.name]`,
      );
      expect(await run(given, { data: { a, b } })).toEqual(await run(expected, { data: { a, b } }));
    }),
    { numRuns: 600 },
  );
});
