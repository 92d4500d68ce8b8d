import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Patch } from '../../values/patch.ts';
import { isContainer, type Value } from '../../values/value.ts';
import { run, start } from './groovy.fixture.ts';

/** Any write to it throws. */
function frozen<T extends Value>(value: T): T {
  if (isContainer(value)) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test('a script that only reads copies nothing', async () => {
  const rows = frozen([{ n: 1 }, { n: 2 }]);
  expect(await run('$.rows.each { it.n }; $.rows', { data: { rows } })).toBe(rows);
  expect(await run('rows.find { it.n == 2 }', { variables: { rows } })).toBe(rows[1]);
});

test.each([
  ['$.a.rows.each { it.n = 0 }; $.a.rows', [{ n: 0 }, { n: 0 }]],
  ['$.a.rows << 1; $.a.rows.size()', 3],
  ['$.a.rows[0].n++; $.a.rows[0].n', 3],
  ['def row = $.a.rows[0]; $.a.rows.sort { it.n }; row.n = 9; $.a.rows', [{ n: 1 }, { n: 9 }]],
  ['def row = $.a.rows[0]; $.a.first = row; row.n = 9; $.a', { rows: [{ n: 9 }, { n: 1 }], first: { n: 9 } }],
  ['def old = $.a.rows; $.a.rows = []; old << 1; [$.a, old.size()]', [{ rows: [] }, 3]],
  ['def all = $; all.a.x = 1; $.b = 2; [$.a.x, $.b, all.keySet()]', [1, 2, ['a', 'b']]],
  ['$.a.rows[0].is($.a.rows.first())', true],
])('a write is seen through every alias: %s', async (script, result) => {
  expect(await run(script, { data: frozen({ a: { rows: [{ n: 2 }, { n: 1 }] } }) })).toEqual(result);
});

test('one value in two places of the data is two places', async () => {
  const shared = frozen({ n: 1 });
  expect(await run('a.n = 2; [a, b]', { variables: { a: shared, b: shared } })).toEqual([{ n: 2 }, { n: 1 }]);
});

test('a written memo leaves as a patch of just the changes', () => {
  const memo = frozen({ list: [1], other: [2] });
  const appended = new Patch(memo.list, new Map(), [5]);
  const data = { memo, item: 5 };
  expect(start('$.memo.list << $.item', { data })).toEqual(appended);
  expect(start('$.memo[$.item] = 1; $.memo', { data })).toEqual(new Patch(memo, new Map([['5', 1]])));
  expect(start('def m = $.memo; m.list = m.get("list", []) << 5; m', { data })).toEqual(
    new Patch(memo, new Map([['list', appended]])),
  );
  expect(start('[list: $.memo.list << 5]', { data })).toEqual(new Patch({}, new Map([['list', appended]])));
  expect(start('$.memo.list = $.memo.list; $.memo', { data })).toBe(memo);
});

test('a walk is null-safe at every step, and does not reach the script’s variables', async () => {
  const script = 'def own = 1; def key = "x"; [$.a.no.deeper[3][key], $.a.list[9].x, $.a.list[-9], $.own]';
  expect(await run(script, { data: { a: { list: [] } } })).toEqual([null, null, null, null]);
});

const EDITS = [
  'd.list << [n: 7]',
  'd.list.add(0, [n: 8])',
  'd.list.sort { it.n }',
  'd.list.each { it.n += 1 }',
  'if (d.list) d.list[-1] = [n: 0]',
  'if (d.list) d.list[0] = d.list[0]',
  'if (d.list) d.list.pop()',
  'if (d.list) held = d.list[0]',
  'held.n *= 2',
  'd.map.a = held',
  'd.map.c = d.map.a',
  'd.map.b?.n = 5',
  'd.map.remove("a")',
  'd.map.remove("c")',
  'd.map.clear()',
  'seen << [d.map.size(), d.list.size(), d.map.toString()]',
];

test('any edits do to flow data what they do to a value that the script made', async () => {
  const given = frozen({ list: [{ n: 2 }, { n: 1 }], map: { a: { n: 3 }, b: { n: 4 } } });
  const literal = '[list: [[n: 2], [n: 1]], map: [a: [n: 3], b: [n: 4]]]';
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...EDITS), { maxLength: 12, size: 'max' }), async (edits) => {
      const rest = `def held = d.map.b, seen = []\n${edits.join('\n')}\nreturn [d, held, seen]`;
      const onData = await run(`def d = $.given\n${rest}`, { data: { given } });
      expect(JSON.stringify(onData)).toBe(JSON.stringify(await run(`def d = ${literal}\n${rest}`)));
    }),
    { numRuns: 300 },
  );
});
