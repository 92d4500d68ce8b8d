import { expect, test } from 'vitest';
import { card, cardError, problemsOf, resultOf, runCard } from '../../engine/engine.fixture.ts';

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 1);
const give = (fields) => card('end', 'control.return', fields);

test.each([
  ['unset', { object: { rows: [{ id: 1, pin: 2 }] }, path: 'rows[0].pin' }, { rows: [{ id: 1 }] }],
  ['unset', { object: { rows: ['a', 'b'] }, path: 'rows.0' }, { rows: [null, 'b'] }],
  ['move', { object: { box: 1 }, source: 'box', destination: 'box.inner' }, { box: { inner: 1 } }],
  ['move', { object: { old: null }, source: 'old', destination: 'new' }, { new: null }],
  [
    'merge',
    { 'object 1': { a: { b: 1 }, c: 1 }, 'object 2': null, 'object 3': { a: {}, c: null } },
    { a: {}, c: null },
  ],
  ['zip', { keys: [404, true], values: ['gone', 'yes'] }, { 404: 'gone', true: 'yes' }],
  ['size', { object: null }, 0],
])('%s of %j', async (name, inputs, expected) => {
  expect(await runCard(`object.${name}`, inputs)).toEqual(expected);
});

test.each([
  ['set', { object: {}, path: '', value: 1 }, 'Input "path" must name a key, but it is empty.'],
  ['set', { object: { rows: [] }, path: 'rows.first', value: 1 }, 'meets a list at "first", which is not an index'],
  ['set', { object: { rows: [] }, path: 'rows.4000000000', value: 1 }, 'limit of 10,000,000 items'],
  ['set', { object: {}, path: Array(50_000).fill('a'), value: 1 }, 'limit of 200 levels'],
  ['clearEmpty', { object: nested(300), recursive: true }, 'limit of 200 levels'],
  ['keys', { object: [1] }, 'Input "object" must be an object, but it is a list of 1 item.'],
  ['merge', { 'object 1': {}, 'object 2': {}, 'object 3': 'x' }, 'Input "object 3" must be an object'],
  ['zip', { keys: ['a', null], values: [1, 2] }, 'Input "keys" at index 1 must be text, but it is null.'],
])('%s refuses bad input, case %#', async (name, inputs, message) => {
  expect(await cardError(`object.${name}`, inputs)).toContain(message);
});

test('Map object skips a key with no result, and names one with a wrong result', async () => {
  const fixed = { flo: [card('echo', 'control.let', { it: '{{value}}' })] };
  const pair = { key: 7, value: null };
  expect(await runCard('object.map', { object: { a: null, b: pair } }, fixed)).toEqual({ 7: null });
  expect(await cardError('object.map', { object: { a: pair, b: 1 } }, fixed)).toContain(
    'for the key "b" must be an object',
  );
});

test('Get several converts to the declared types, and one output is the result itself', async () => {
  const outputs = { 'lines.0.qty': { _type: 'number' } };
  const flow = [card('it', 'object.getMultiple', { object: '{{input}}' }, { outputs })];
  expect(await resultOf(flow, { input: { lines: [{ qty: '3' }] } })).toBe(3);
});

const mapWith = (last) => card('it', 'object.map', { object: { a: 1 }, flo: [last] });
const pick = (name) => card('it', 'object.getMultiple', { object: { total: 1 } }, { outputs: { [name]: {} } });

test.each([
  [mapWith(give({ key: '{{key}}', vaule: 1 })), 'error', 'flo', 'gives an object without value'],
  [mapWith(card('n', 'control.let', { n: '{{value}}' })), 'error', 'flo', 'gives a number'],
  [mapWith(give({ key: ['{{key}}'], value: 1 })), 'error', 'flo', 'must be text, but it is a list of text'],
  [mapWith(card('w', 'control.wait', { seconds: 0 })), 'warning', 'flo', 'gives nothing'],
  [card('it', 'object.zip', { keys: ['a'], values: [] }), 'error', 'values', 'same length'],
  [card('it', 'object.merge', { 'object 1': {}, 'object 2': {}, 'object 3': [] }), 'error', 'object 3', 'an object'],
  [pick('totl'), 'warning', 'totl', 'Did you mean "total"?'],
  [pick('a..b'), 'error', 'a..b', 'empty step'],
])('a mistake is found before the run, case %#', (mistaken, severity, field, message) => {
  expect(problemsOf([mistaken])).toMatchObject([
    { card: 'it', severity, field, message: expect.stringContaining(message) },
  ]);
});
