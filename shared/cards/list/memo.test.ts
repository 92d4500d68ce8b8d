// A reduce changes its memo in place. Nothing but its speed may show that.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { card, resultOf, script } from '../../engine/engine.fixture.ts';
import { Patch } from '../../values/patch.ts';
import type { Value } from '../../values/value.ts';

const reduce = (memo, flo, list: Value = '{{input}}') => card('fold', 'list.reduce', { list, memo, flo });
const typed = (value, array = true) => ({ _type: 'object', _array: array, _value: value });
const rows = (length: number) => Array.from({ length }, (_, n) => ({ n, bin: `bin ${n % 3}` }));

const WAYS_TO_FILE = {
  'get, push and set': [
    card('old', 'object.get', { object: '{{memo}}', path: '{{item.bin}}' }),
    card('more', 'list.push', { list: typed('{{old.output}}'), item: '{{item}}' }),
    card('next', 'object.set', {
      object: typed('{{memo}}', false),
      path: '{{item.bin}}',
      value: typed('{{more.list}}'),
    }),
  ],
  'a script that writes': [script('s', '$.memo.get($.item.bin, []) << $.item\n$.memo')],
  'a script with an alias': [
    script('s', 'def m = $.memo\nif (!m[$.item.bin]) m[$.item.bin] = []\nm[$.item.bin] << $.item\nm'),
  ],
};

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(WAYS_TO_FILE))('%s copies nothing for an item', async (_name, flo) => {
  const input = rows(300);
  const copies = vi.spyOn(Patch.prototype, 'force');
  const result = await resultOf([reduce({}, flo)], { input });
  expect(result).toEqual(
    Object.fromEntries([0, 1, 2].map((n) => [`bin ${n}`, input.filter((row) => row.n % 3 === n)])),
  );
  expect(copies).not.toHaveBeenCalled();
});

test('the start of the memo is never changed, so each reduce of a loop starts afresh', async () => {
  const push = [card('p', 'list.push', { list: '{{memo}}', item: '{{item}}' })];
  const flow = [card('each', 'list.map', { list: [[1, 2], [3]], flo: [reduce('{{input}}', push, '{{item}}')] })];
  expect(await resultOf(flow, { input: [0] })).toEqual([
    [0, 1, 2],
    [0, 3],
  ]);
});

test('a memo that holds its earlier self keeps that as it was', async () => {
  const flo = [card('p', 'list.push', { list: '{{memo}}', item: '{{memo}}' })];
  expect(await resultOf([reduce([], flo, [1, 2, 3])])).toEqual([[], [[]], [[], [[]]]]);
});

const anyPlace = fc.constantFrom('memo.a', 'memo.b', 'memo.c.d');
const anyStatement = fc.oneof(
  anyPlace.map((place) => `${place} << item`),
  anyPlace.map((place) => `${place}[0] = item`),
  fc.tuple(anyPlace, anyPlace).map(([to, from]) => `${to} = ${from}`),
  fc.tuple(anyPlace, anyPlace).map(([to, from]) => `${to} = ${from} + [item]`),
  fc.tuple(anyPlace, anyPlace).map(([a, b]) => `memo = [a: ${a}, b: ${b}, c: memo.c]`),
  anyPlace.map((place) => `memo.c = [d: ${place}]`),
  anyPlace.map((place) => `memo.was = [${place}]`),
);

test('any script folds to what the same script gives as a chain of cards, which copy', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyStatement, { minLength: 1, maxLength: 4 }), async (statements) => {
      const source = [...statements, 'memo'].join('\n');
      const start = { a: [], b: [0], c: { d: [] } };
      const items = [1, 2, 3, 4];
      const chain = items.map((item) =>
        script(`s${item}`, source, { item, memo: item === 1 ? start : `{{s${item - 1}.output}}` }),
      );
      const folded = [reduce(start, [script('s', source, { item: '{{item}}', memo: '{{memo}}' })], items)];
      expect(await resultOf(folded)).toEqual(await resultOf(chain));
    }),
    { numRuns: 400 },
  );
});

const EDITS = {
  'merge and size': [
    {},
    [
      card('count', 'object.size', { object: '{{memo}}' }),
      card('one', 'object.zip', { keys: ['k{{item.n}}'], values: ['{{count.size}}'] }),
      card('next', 'object.merge', { 'object 1': '{{memo}}', 'object 2': '{{one.object}}' }),
    ],
    Object.fromEntries(rows(100).map(({ n }) => [`k${n}`, n])),
  ],
  'unset, size and set': [
    { ...Object.fromEntries(rows(100).map(({ n }) => [`k${n}`, n])), size: null },
    [
      card('fewer', 'object.unset', { object: '{{memo}}', path: 'k{{item.n}}' }),
      card('count', 'object.size', { object: '{{fewer.output}}' }),
      card('next', 'object.set', { object: '{{fewer.output}}', path: 'size', value: '{{count.size}}' }),
    ],
    { size: 1 },
  ],
  'concat, length, lookupAt and replaceAt': [
    [],
    [
      card('more', 'list.concat', { list: '{{memo}}', other: ['{{item}}'] }),
      card('count', 'list.length', { list: '{{more.list}}' }),
      card('last', 'list.lookupAt', { list: '{{more.list}}', index: -1 }),
      card('swap', 'list.replaceAt', { list: '{{more.list}}', index: '{{last.item.n}}', item: '{{count.length}}' }),
      card('next', 'control.let', { list: '{{swap.list}}' }),
    ],
    rows(100).map(({ n }) => n + 1),
  ],
  'the Array card': [
    {},
    [card('next', 'array.operate', { payload: '{{memo}}', source: 'log.all', operation: 'push', item: '{{item.n}}' })],
    { log: { all: rows(100).map(({ n }) => n) } },
  ],
};

test.each(Object.entries(EDITS))('%s: nothing is copied for an item', async (_name, [start, flo, expected]) => {
  const copies = vi.spyOn(Patch.prototype, 'force');
  expect(await resultOf([reduce(start, flo)], { input: rows(100) })).toEqual(expected);
  expect(copies).not.toHaveBeenCalled();
});
