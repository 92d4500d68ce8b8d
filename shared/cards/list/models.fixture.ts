// What each list card does, said the slow and obvious way.
import { isDeepStrictEqual as same } from 'node:util';
import fc from 'fast-check';
import { card } from '../../engine/engine.fixture.ts';
import { COMPARISONS, OPERATORS } from '../../values/compare.ts';
import { toText } from '../../values/text.ts';
import { fromBigInt } from '../../values/value.ts';
import { anyKey, anyList, anyScalar, anyValue, objectOf } from '../../values/values.fixture.ts';
import { compare, continueIf, FAILS, type Model, modelRead } from '../model.fixture.ts';

const few = fc.constantFrom(1, 2, '1', null, false, [1], ['1'], { a: 1, b: 2 }, { b: 2, a: 1 }, { a: '1,2' });
const list = fc.oneof(anyList, fc.array(few), fc.array(objectOf(anyScalar)));
const item = fc.oneof(anyValue, few);
const index = fc.integer({ min: -9, max: 9 });
const path = fc.array(anyKey, { maxLength: 1 });
const order = fc.constantFrom('asc', 'desc');
const operator = fc.constantFrom(...OPERATORS);
const concurrency = fc.constantFrom(0, 1, 3);

const nulls = (count) => Array(Math.max(count, 0)).fill(null);
const keyOf = (each, path) => toText(modelRead(each, path) ?? 'undefined');
const isOverOne = (value) => COMPARISONS['>'](value, 1);
const matching = ({ list, path, operator, comparison }) =>
  list.filter((each) => COMPARISONS[operator](modelRead(each, path), comparison));
const fromStart = (list, index) => (index < 0 ? list.length + index : index);
const removed = (list, index) => ({
  list: list.filter((_, at) => at !== fromStart(list, index)),
  item: list.at(index) ?? null,
});

/** By insertion, which keeps equal items as they stood. UTF-8 bytes are in the order of their code points. */
function sorted(list, path, order) {
  const rank = (key) => ({ number: 0, bigint: 0, string: 1, boolean: 2, object: 3 })[typeof key];
  const isLess = (a, b) => {
    if (rank(a) !== rank(b)) return rank(a) < rank(b);
    return typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) < 0 : rank(a) < 3 && a < b;
  };
  const goesBefore = (a, b) => a !== null && (b === null || (order === 'asc' ? isLess(a, b) : isLess(b, a)));
  const result = [];
  for (const each of list) {
    const at = result.findIndex((other) => goesBefore(modelRead(each, path), modelRead(other, path)));
    result.splice(at < 0 ? result.length : at, 0, each);
  }
  return result;
}

const cents = fc.integer({ min: -99_999, max: 99_999 });
/** Each item with what it adds to the sum, in hundredths. */
const addend = fc.oneof(
  cents.map((count) => [count / 100 + 0, BigInt(count)]),
  cents.map((count) => [(count / 100).toFixed(2), BigInt(count)]),
  fc.bigInt({ min: -(2n ** 54n), max: 2n ** 54n }).map((whole) => [fromBigInt(whole), whole * 100n]),
  fc.constantFrom(null, true, '', 'ten', [5], { a: 5 }).map((other) => [other, 0n]),
);
const hundredths = new WeakMap();
const addends = fc.array(addend).map((pairs) => {
  const items = pairs.map(([each]) => each);
  hundredths.set(
    items,
    pairs.reduce((total, [, count]) => total + count, 0n),
  );
  return items;
});

/** The cards that the Array card can stand for. */
export const OPERATION_MODELS: Record<string, Model> = {
  compact: { inputs: { list }, gives: ({ list }) => list.filter((each) => ![null, false, 0, ''].includes(each)) },
  concat: { inputs: { list, other: list }, gives: ({ list, other }) => [...list, ...other] },
  deduplicate: {
    inputs: { list },
    gives: ({ list }) => list.filter((each, at) => !list.slice(0, at).some((earlier) => same(earlier, each))),
  },
  flatten: { inputs: { lists: list }, gives: ({ lists }) => lists.flat(Number.POSITIVE_INFINITY) },
  groupBy: {
    inputs: { list, path },
    gives: ({ list, path }) =>
      Object.fromEntries(
        list.map((each) => [keyOf(each, path), list.filter((other) => keyOf(other, path) === keyOf(each, path))]),
      ),
  },
  indexOf: { inputs: { list, item }, gives: ({ list, item }) => list.findIndex((each) => same(each, item)) },
  insertAt: {
    inputs: { list, index, item },
    gives: ({ list, index, item }) => [
      ...list.slice(0, index),
      ...nulls(index - list.length),
      item,
      ...list.slice(index),
    ],
  },
  keyBy: {
    inputs: { list, path },
    gives: ({ list, path }) => Object.fromEntries(list.map((each) => [keyOf(each, path), each])),
  },
  length: { inputs: { list }, gives: ({ list }) => list.length },
  lookupAt: { inputs: { list, index }, gives: ({ list, index }) => list.at(index) ?? null },
  pop: { inputs: { list }, gives: ({ list }) => removed(list, -1) },
  push: { inputs: { list, item }, gives: ({ list, item }) => [...list, item] },
  removeAt: { inputs: { list, index }, gives: ({ list, index }) => removed(list, index) },
  replaceAt: {
    inputs: { list, index, item },
    gives: ({ list, index, item }) => ({
      list: [...nulls(-index - list.length), ...list, ...nulls(index + 1 - list.length)].with(index, item),
      item: list.at(index) ?? null,
    }),
  },
  reverse: { inputs: { list }, gives: ({ list }) => list.map((_, at) => list.at(-1 - at)) },
  shift: { inputs: { list }, gives: ({ list }) => removed(list, 0) },
  slice: {
    inputs: { list, start: fc.option(index), end: fc.option(index) },
    gives: ({ list, start, end }) =>
      list.filter((_, at) => at >= fromStart(list, start ?? 0) && at < fromStart(list, end ?? list.length)),
  },
  sort: { inputs: { list, order }, gives: ({ list, order }) => sorted(list, [], order) },
  sortBy: { inputs: { list, path, order }, gives: ({ list, path, order }) => sorted(list, path, order) },
  sum: {
    inputs: { list: addends },
    gives({ list }) {
      const total = hundredths.get(list);
      return total % 100n === 0n ? total / 100n : Number(`${total}e-2`);
    },
  },
  unshift: { inputs: { list, item }, gives: ({ list, item }) => [item, ...list] },
};

const wrap = card('wrap', 'list.construct', { 0: '{{item}}', 1: '{{index}}' });
const echo = card('echo', 'control.let', { it: '{{item}}' });

export const LIST_MODELS: Record<string, Model> = {
  ...OPERATION_MODELS,
  construct: {
    inputs: { 0: item, 3: item, 1: item },
    gives: (fields) => [fields[0], fields[1], null, fields[3]],
  },
  map: {
    inputs: { list, concurrency },
    fixed: { flo: [continueIf('{{index}}', '!=', 1), wrap] },
    gives: ({ list }) => list.map((each, at) => (at === 1 ? null : [each, at])),
  },
  mapFilter: {
    inputs: { list, concurrency },
    fixed: { flo: [continueIf('{{index}}', '!=', 1), echo] },
    gives: ({ list }) => list.filter((each, at) => at !== 1 && each !== false),
  },
  forEach: {
    inputs: { list, concurrency },
    fixed: { flo: [continueIf('{{item}}', '==', false), card('stop', 'control.error', { message: 'reached' })] },
    gives: ({ list }) => (list.includes(false) ? FAILS : null),
  },
  filter: {
    inputs: { list, concurrency },
    fixed: { flo: [compare('{{item}}', '>', 1)] },
    gives: ({ list }) => list.filter(isOverOne),
  },
  find: {
    inputs: { list },
    fixed: { flo: [compare('{{item}}', '>', 1)] },
    gives: ({ list }) => list.find(isOverOne) ?? null,
  },
  reduce: {
    inputs: { list, memo: item },
    fixed: { flo: [card('pair', 'list.construct', { 0: '{{item}}', 1: '{{memo}}' })] },
    gives: ({ list, memo }) => list.reduce((earlier, each) => [each, earlier], memo),
  },
  filterBy: { inputs: { list, path, operator, comparison: item }, gives: matching },
  findBy: { inputs: { list, path, operator, comparison: item }, gives: (inputs) => matching(inputs)[0] ?? null },
  join: {
    inputs: { list, delimiter: fc.string() },
    gives: ({ list, delimiter }) =>
      list.reduce((text, each, at) => text + (at > 0 ? delimiter : '') + toText(each), ''),
  },
  zip: {
    inputs: { list1: fc.array(item, { maxLength: 2 }), list2: fc.array(item, { maxLength: 2 }) },
    gives: ({ list1, list2 }) => (list1.length === list2.length ? list1.map((each, at) => [each, list2[at]]) : FAILS),
  },
};
