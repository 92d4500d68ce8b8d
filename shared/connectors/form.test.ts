import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { judgeForm, quietStage } from './form.ts';
import { splitPasswords, withPasswords, withSavedPasswords } from './passwords.ts';

const judge = (parameters, values) => judgeForm(parameters, values, quietStage(setImmediate));

const SHIPPING = [
  { name: 'way', pickList: "()->[[label: 'By post', value: 'post'], 'fetch']", default: 'fetch' },
  {
    name: 'zone',
    visible: "() -> $parameters.way == 'post'",
    pickList: '{ -> $parameters.abroad ? [3, 4] : [1, 2] }',
    dataType: 'number',
  },
  { name: 'abroad', dataType: 'bool', controlType: 'checkbox' },
  { name: 'note', optional: '$parameters.way == "post"' },
];

test('rules follow the values', async () => {
  const { fields, values, faults } = await judge(SHIPPING, { way: 'post', zone: '4', abroad: 'true' });
  expect([values, faults]).toEqual([{ way: 'post', zone: 4, abroad: true }, []]);
  expect(fields.get('way').choices).toEqual([
    { label: 'By post', value: 'post' },
    { label: 'fetch', value: 'fetch' },
  ]);
});

test('a hidden value is neither required nor passed on, unless it is always hidden', async () => {
  const parameters = [...SHIPPING, { name: 'version', visible: false, default: 'v2' }];
  const { values, faults } = await judge(parameters, { zone: 9, note: 'n' });
  expect([values, faults]).toEqual([{ way: 'fetch', abroad: false, note: 'n', version: 'v2' }, []]);
});

const HOSTS = {
  name: 'hosts',
  dataType: 'array',
  of: 'object',
  properties: [
    { name: 'port', dataType: 'number' },
    { name: 'pw', controlType: 'password', optional: true },
  ],
};

test.each([
  [
    SHIPPING,
    { way: 'pots', note: 'n' },
    ['way'],
    'must be one of post, fetch, but it is the text "pots". Did you mean "post"?',
  ],
  [SHIPPING, { note: '' }, ['note'], '"note" is required'],
  [[HOSTS], { hosts: [{ port: 1 }, { port: 'x' }] }, ['hosts', '1', 'port'], 'must be a number'],
  [[{ ...HOSTS, dataType: 'object' }], {}, ['hosts', 'port'], '"hosts.port" is required'],
  [[{ name: 'tags', controlType: 'multiselect', pickList: ['a'] }], { tags: ['a', 'b'] }, ['tags'], '"b"'],
  [[{ name: 'day', dataType: 'date' }], { day: '2025-02-30' }, ['day'], 'a date like'],
  [[{ name: 'pin', dataType: 'number', controlType: 'password' }], { pin: 'secret' }, ['pin'], /must be a number\.$/],
  [[{ name: 'a', visible: '() -> nope' }], { a: 1 }, ['a'], 'The "visible" script of "a" failed'],
  [[{ name: 'a', pickList: '() -> 7' }], { a: 1 }, ['a'], 'not a list'],
])('a fault stands at its field: %#', async (parameters, values, path, message) => {
  const { faults } = await judge(parameters, values);
  expect(faults).toHaveLength(1);
  expect(faults[0].path).toEqual(path);
  expect(faults[0].message).toMatch(message);
});

test('an optional object may stay empty, and what a nested one lacks stays out', async () => {
  const parameters = [{ ...HOSTS, dataType: 'object', optional: true }];
  expect(await judge(parameters, {})).toMatchObject({ faults: [], values: {} });
  expect((await judge(parameters, { hosts: { port: 1, extra: null } })).values).toStrictEqual({
    hosts: { port: 1, extra: null },
  });
});

test('passwords part from the other values at any depth, and a saved one follows its row', () => {
  const saved = {
    hosts: [
      { port: 1, pw: 'a' },
      { port: 2, pw: 'b' },
    ],
  };
  const { open, passwords } = splitPasswords([HOSTS], saved);
  expect(open).toEqual({ hosts: [{ port: 1 }, { port: 2 }] });
  expect(withPasswords(open, passwords)).toEqual(saved);
  const second = { _saved: ['hosts', '1', 'pw'] };
  expect(withSavedPasswords([HOSTS], { hosts: [{ port: second, pw: second }] }, saved)).toEqual({
    hosts: [{ port: null, pw: 'b' }],
  });
});
