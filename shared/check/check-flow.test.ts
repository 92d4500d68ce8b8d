import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { card, problemsOf, script } from '../engine/engine.fixture.ts';
import { parseJson } from '../values/json.ts';

const uses = (template) => card('it', 'object.construct', { x: template });
const loop = (flo, more = {}) => card('each', 'list.map', { list: [], flo, ...more });

test.each([
  ['an unknown card', [card('it', 'list.mpa')], null, 'Did you mean "list.map"?'],
  ['a repeated id', [script('it', '1'), script('it', '2')], null, 'already used by card 1'],
  ['a missing input', [card('it', 'list.groupBy', { list: [] })], 'path', '"path"'],
  ['an unknown input', [card('it', 'list.groupBy', { list: [], path: 'a', paht: 1 })], 'paht', 'Did you mean "path"?'],
  ['an unknown name', [script('orders', '1'), uses('{{ordres}}')], 'x', 'Did you mean "orders"?'],
  ['a later card', [uses('{{b.output}}'), script('b', '1')], 'x', 'Card "b" runs later.'],
  ['a card that is under way', [loop([uses('{{each.new list}}')])], 'x', 'has not ended here'],
  ['a loop name outside its loop', [loop([script('s', '1')]), uses('{{item}}')], 'x', '"item"'],
  ['an unknown output', [script('a', '1'), uses({ _script: '\n$.a.outptu' })], 'x', '(line 2, column'],
  ['open braces', [uses('{{input')], 'x', 'never closed'],
  ['a syntax error', [script('it', 'def a = )')], 'script', 'line 1, column 9'],
  ['an unknown type', [uses({ _type: 'numbr', _value: 1 })], 'x', 'Did you mean "number"?'],
  ['a constant that does not fit', [uses({ _type: 'number', _value: 'one' })], 'x', 'must be a number'],
  ['an unknown flow', [{ ...loop('nowhere'), id: 'it' }], 'flo', 'no flow named "nowhere"'],
  ['an empty frame', [{ ...loop([]), id: 'it' }], 'flo', 'has no cards'],
])('finds %s', (_what, cards, field, message) => {
  expect(problemsOf(cards)).toMatchObject([
    { severity: 'error', card: 'it', field, message: expect.stringContaining(message) },
  ]);
});

test('a named child does not see the cards of its caller', () => {
  const flows = [{ name: 'child', cards: [uses('{{item}} {{outer.output}}')] }];
  expect(problemsOf({ cards: [script('outer', '1'), loop('child')], flows })).toMatchObject([{ key: '@child/it' }]);
});

test('a field that a closed schema lacks is an error, and passes in an extensible one', () => {
  const input = { attributes: [{ name: 'Shop', attributes: [{ name: 'url', type: 'string' }] }] };
  const cards = [uses('{{input.Shop.ulr}}')];
  expect(problemsOf({ input, cards })).toMatchObject([
    { severity: 'error', message: expect.stringContaining('Did you mean "url"') },
  ]);
  expect(problemsOf({ input: { ...input, extensible: true }, cards })).toEqual([]);
});

test.each(readdirSync('examples').filter((file) => !/\.(?:input|bundle)\./.test(file)))(
  'the example %s is sound',
  (file) => {
    expect(problemsOf(parseJson(readFileSync(`examples/${file}`, 'utf8')))).toEqual([]);
  },
);

test('a missing input is offered a source that the card has not taken yet', () => {
  const objects = ['a', 'b'].map((id) => card(id, 'object.construct', { x: 1 }));
  const problems = problemsOf([...objects, card('it', 'object.merge', { 'object 1': '{{b.output}}' })]);
  expect(problems).toMatchObject([{ field: 'object 2', fix: { value: '{{a.output}}' } }]);
});

test('sorted data of unknown shape is most likely a list', () => {
  const sorted = card('a', 'list.sort', { list: '{{input}}' });
  const as = (_type) => problemsOf([sorted, uses({ _type, _value: '{{a.sorted list}}' })]);
  expect(as('number')).toMatchObject([{ severity: 'warning', message: expect.stringContaining('likely a list') }]);
  expect(as('string')).toEqual([]);
});
