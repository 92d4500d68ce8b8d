// What each object card does, said the slow and obvious way.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { card, resultOf } from '../../engine/engine.fixture.ts';
import { formatPath } from '../../values/path.ts';
import { anyKey, anyList, anyObject, anyValue, objectOf } from '../../values/values.fixture.ts';
import { assertModel, continueIf, FAILS, isPlainObject, type Model, modelRead, modelStep } from '../model.fixture.ts';
import { OBJECT_CARDS } from './family.ts';

const object = fc.oneof(anyObject, objectOf(anyObject));
const container = fc.oneof(object, anyList);
const path = fc.array(anyKey, { minLength: 1, maxLength: 3 });
const shortPath = fc.array(anyKey, { minLength: 1, maxLength: 2 });
const concurrency = fc.constantFrom(0, 1, 3);

const { entries, fromEntries } = Object;
const isEmpty = (value) => value === null || value === '' || (typeof value === 'object' && entries(value).length === 0);
const filled = (object) => fromEntries(entries(object).filter(([, value]) => !isEmpty(value)));
const has = (from, path) => {
  const owner = modelRead(from, path.slice(0, -1));
  return typeof owner === 'object' && Object.keys(owner ?? {}).includes(path.at(-1));
};

function cleared(value) {
  if (Array.isArray(value)) return value.map(cleared);
  return isPlainObject(value) ? filled(fromEntries(entries(value).map(([key, part]) => [key, cleared(part)]))) : value;
}

function put(target, [step, ...rest], value) {
  if (step === undefined) return value;
  const part = put(modelStep(target, step), rest, value);
  if (part === FAILS) return FAILS;
  if (!Array.isArray(target)) return fromEntries([...entries(isPlainObject(target) ? target : {}), [step, part]]);
  if (!/^\d+$/.test(step)) return FAILS;
  const length = Math.max(target.length, Number(step) + 1);
  return Array.from({ length }, (_, at) => (at === Number(step) ? part : (target[at] ?? null)));
}

function without(target, path) {
  if (!has(target, path)) return target;
  const way = path.slice(0, -1);
  const owner = modelRead(target, way);
  if (Array.isArray(owner)) return put(target, path, null);
  return put(target, way, fromEntries(entries(owner).filter(([key]) => key !== path.at(-1))));
}

const unlessA = continueIf('{{key}}', '!=', 'a');
const MODELS: Record<string, Model> = {
  construct: { inputs: object, gives: (fields) => fields },
  get: { inputs: { object: container, path }, gives: ({ object, path }) => modelRead(object, path) },
  set: {
    inputs: { object: container, path, value: anyValue },
    gives: ({ object, path, value }) => put(object, path, value),
  },
  unset: { inputs: { object: container, path: shortPath }, gives: ({ object, path }) => without(object, path) },
  move: {
    inputs: { object, source: shortPath, destination: shortPath },
    gives: ({ object, source, destination }) =>
      has(object, source)
        ? put(without(without(object, source), destination), destination, modelRead(object, source))
        : object,
  },
  merge: {
    inputs: { 'object 10': object, 'object 2': object, 'object 3': object, 'object 1': object },
    gives: (inputs) => fromEntries([1, 2, 3, 10].flatMap((number) => entries(inputs[`object ${number}`]))),
  },
  keys: { inputs: { object }, gives: ({ object }) => entries(object).map(([key]) => key) },
  values: { inputs: { object }, gives: ({ object }) => entries(object).map(([, value]) => value) },
  size: { inputs: { object }, gives: ({ object }) => entries(object).length },
  filter: { inputs: { object }, gives: ({ object }) => filled(object) },
  clearEmpty: {
    inputs: { object, recursive: fc.boolean() },
    gives: ({ object, recursive }) => (recursive ? cleared(object) : filled(object)),
  },
  zip: {
    inputs: { keys: fc.array(anyKey, { maxLength: 2 }), values: fc.array(anyValue, { maxLength: 2 }) },
    gives: ({ keys, values }) =>
      keys.length === values.length ? fromEntries(keys.map((key, at) => [key, values[at]])) : FAILS,
  },
  map: {
    inputs: { object: container, concurrency },
    fixed: { flo: [unlessA, card('pair', 'control.return', { key: '{{key}}', value: ['{{value}}'] })] },
    gives: ({ object }) =>
      fromEntries(entries(object).flatMap(([key, value]) => (key === 'a' ? [] : [[key, [value]]]))),
  },
  mapToList: {
    inputs: { object: container, concurrency },
    fixed: { flo: [unlessA, card('row', 'list.construct', { 0: '{{key}}', 1: '{{value}}', 2: '{{index}}' })] },
    gives: ({ object }) => entries(object).map(([key, value], at) => (key === 'a' ? null : [key, value, at])),
  },
  forEach: {
    inputs: { object, concurrency },
    fixed: { flo: [unlessA, card('stop', 'control.error', { message: 'reached' })] },
    gives: ({ object }) => (Object.keys(object).some((key) => key !== 'a') ? FAILS : null),
  },
};

test('every object card has a model', () => {
  const modelled = [...Object.keys(MODELS), 'getMultiple'].map((name) => `object.${name}`);
  expect(OBJECT_CARDS.map(({ brick }) => brick).toSorted()).toEqual(modelled.toSorted());
});

test.each(entries(MODELS))('%s agrees with its model', (name, model) => assertModel(`object.${name}`, model));

test('getMultiple agrees with its model', async () => {
  const paths = fc.uniqueArray(shortPath, { minLength: 2, selector: formatPath });
  await fc.assert(
    fc.asyncProperty(container, paths, async (input, paths) => {
      const outputs = fromEntries(paths.map((path) => [formatPath(path), {}]));
      const result = await resultOf([card('it', 'object.getMultiple', { object: '{{input}}' }, { outputs })], {
        input,
      });
      expect(entries(result)).toEqual(
        entries(fromEntries(paths.map((path) => [formatPath(path), modelRead(input, path)]))),
      );
    }),
  );
});

const key = fc.constantFrom(['a'], ['b'], ['__proto__'], ['c', 'a'], ['c', 'b']);
const anyEdit = fc.oneof(
  fc.record({ name: fc.constant('set'), path: key, value: fc.constantFrom(1, { a: 2 }) }),
  fc.record({ name: fc.constant('unset'), path: key }),
  fc.record({ name: fc.constant('move'), source: key, destination: key }),
  fc.record({ name: fc.constant('merge'), 'object 2': fc.constantFrom({ b: 3, a: 4 }, { c: { b: 5 } }) }),
);

test('edits agree with their models when each gets the patch of the last, also in a memo', async () => {
  const merged = (object, edit) => fromEntries([...entries(object), ...entries(edit['object 2'])]);
  const edited = (object, edit) =>
    edit.name === 'merge' ? merged(object, edit) : MODELS[edit.name].gives({ ...edit, object });
  await fc.assert(
    fc.asyncProperty(fc.array(anyEdit, { minLength: 1, maxLength: 5 }), async (edits) => {
      const flo = edits.map(({ name, ...inputs }, at) => {
        const from = at === 0 ? '{{memo}}' : `{{edit${at - 1}.output}}`;
        return card(`edit${at}`, `object.${name}`, { ...inputs, [name === 'merge' ? 'object 1' : 'object']: from });
      });
      const input = { a: { b: 0 }, b: 0, c: { a: 0, b: 0 } };
      const result = await resultOf([card('fold', 'list.reduce', { list: [1, 2, 3], memo: '{{input}}', flo })], {
        input,
      });
      expect(JSON.stringify(result)).toBe(JSON.stringify([...edits, ...edits, ...edits].reduce(edited, input)));
    }),
    { numRuns: 300 },
  );
});
