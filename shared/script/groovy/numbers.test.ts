// Numbers where they enter and leave a script. Those inside one are in cases/numbers.jsonl.
import { expect, test } from 'vitest';
import { failure, run } from './groovy.fixture.ts';

test('a number of the flow is what JsonSlurper would make of it', async () => {
  const data = { numbers: [7, 2 ** 31, 2n ** 60n, 2n ** 70n, 0.5] };
  expect(await run('$.numbers*.getClass()*.simpleName', { data })).toEqual([
    'Integer',
    'Long',
    'Long',
    'BigInteger',
    'BigDecimal',
  ]);
});

test.each([
  ['$.a + $.b', 0.1, 0.2, 0.3],
  ['$.a * $.b', 1.1, 3, 3.3],
  ['$.a - $.b', 1, 0.9, 0.1],
  ['$.a / $.b', 2, 3, 0.6666666667],
  ['$.a * $.b', 0, -1, 0],
  ['$.a + $.b', 2n ** 53n, 1, 2n ** 53n + 1n],
  ['$.a - $.b', 2n ** 53n, 1, 2 ** 53 - 1],
])('%s is exact for %s and %s', async (script, a, b, result) => {
  expect(await run(script, { data: { a, b } })).toBe(result);
});

test('arithmetic on flow data widens, and on the script’s own integers wraps', async () => {
  const setting = { data: { int: 2 ** 31 - 1, long: 2n ** 63n - 1n }, variables: { given: 2 ** 31 - 1 } };
  const script = 'def own = 2147483647; [$.int + 1, $.int * 2 + 2, given + 1, $.long + 1, own + 1]';
  expect(await run(script, setting)).toEqual([2 ** 31, 2 ** 32, 2 ** 31, 2n ** 63n, -(2 ** 31)]);
});

test('a number leaves as a plain one, or as a bigint past 2^53', async () => {
  expect(await run('[1L, 2G, 1.50, 2.5d, 0.1f, 10G ** 20, 1e20]')).toEqual([
    1,
    2,
    1.5,
    2.5,
    0.1,
    10n ** 20n,
    10n ** 20n,
  ]);
});

test.each(['1d / 0', '[Math.sqrt(-1)]'])('%s cannot leave', async (script) => {
  expect((await failure(script)).message).toMatch(/not a number that a flow can carry/);
});

test('a whole number has a decimal’s methods, since JSON does not tell 5 from 5.0', async () => {
  expect(await run('[$.n.setScale(2).toString(), String.format("%.1f", $.n)]', { data: { n: 5 } })).toEqual([
    '5.00',
    '5.0',
  ]);
});
