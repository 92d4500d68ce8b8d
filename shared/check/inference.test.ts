import { describe, expect, test } from 'vitest';
import { card, flowOf, script } from '../engine/engine.fixture.ts';
import { applyFix } from '../flow/edits/fix.ts';
import { spell } from '../types/shape.fixture.ts';
import { sampleOf } from '../types/specimen.ts';
import { analyseFlow, checkFlow } from './check-flow.ts';

const field = (name, type, more = {}) => ({ name, type, ...more });
const ORDERS = field('orders', 'object', {
  collection: true,
  attributes: [field('price', 'number'), field('country', 'string')],
});
const input = { attributes: [ORDERS, field('limit', 'number')] };
const ORDER = '{price: number, country: string}';

const make = (id, fields) => card(id, 'object.construct', fields);
const each = (flo, more = {}) => card('each', 'list.map', { list: '{{input.orders}}', flo, ...more });
const fold = (memo, flo) => card('fold', 'list.reduce', { list: '{{input.orders}}', memo, flo });
const analyse = (cards, more = {}, options = {}) => analyseFlow(flowOf({ input, cards, ...more }), options);

describe('shapes', () => {
  test.each([
    ['map', [each([make('row', { at: '{{index}}', where: '{{item.country}}' })])], '[{at: number, where: string}]'],
    ['group by', [card('g', 'list.groupBy', { list: '{{input.orders}}', path: 'country' })], `{*: [${ORDER}]}`],
    ['get', [card('g', 'object.get', { object: '{{input}}', path: 'orders.0.price' })], 'number'],
    ['set', [card('s', 'object.set', { object: { a: 1 }, path: 'b.c', value: 'x' })], '{a: number, b: {c: string}}'],
    ['a memo that grows', [fold([], [card('p', 'list.push', { list: '{{memo}}', item: '{{item}}' })])], `[${ORDER}]`],
    ['a memo that never settles', [fold(null, [make('deeper', { inner: '{{memo}}' })])], '*'],
    ['both branches', [card('if', 'control.if', { condition: true, else: [make('b', { b: 1 })] })], '{b: number}'],
    ['a text with references', [make('m', { text: 'n = {{input.limit}}' })], '{text: string}'],
    ['a declared type', [make('m', { n: { _type: 'string', _value: '{{input.limit}}' } })], '{n: string}'],
    ['let', [card('v', 'control.let', { a: true, b: '2025-01-31' })], '{a: boolean, b: date}'],
  ])('pass through %s', (_what, cards, shape) => {
    const { problems, result } = analyse(cards);
    expect(problems).toEqual([]);
    expect(spell(result)).toBe(shape);
  });

  test('pass into a helper flow and out of it, for each caller', () => {
    const flows = [{ name: 'wrap', cards: [make('w', { it: '{{input.it}}' })] }];
    const call = (id, it) => card(id, 'control.call', { flo: 'wrap', it });
    const cards = [call('a', 1), call('b', 'x'), make('both', { a: '{{a.output.it}}', b: '{{b.output.it}}' })];
    expect(spell(analyse(cards, { flows }).result)).toBe('{a: number, b: string}');
  });

  test('a field that only a later item gives to the memo is no mistake', () => {
    expect(analyse([fold({}, [make('next', { last: '{{item}}', before: '{{memo.last.price}}' })])]).problems).toEqual(
      [],
    );
  });

  test('are bounded, however the flow doubles, nests or recurs', () => {
    const doubling = Array.from({ length: 300 }, (_, n) => {
      const before = n === 0 ? 1 : `{{c${n - 1}.output}}`;
      return make(`c${n}`, { a: [before, { z: before }], b: before });
    });
    let nested = [make('m', { inner: '{{memo}}' })];
    for (let depth = 0; depth < 40; depth++) nested = [fold(null, [...nested, make('n', { a: '{{memo}}' })])];
    const twice = (flo) => ['a', 'b'].map((id) => card(id, 'control.call', { flo }));
    const flows = Array.from({ length: 2000 }, (_, n) => ({ name: `f${n}`, cards: twice(`f${(n + 1) % 2000}`) }));
    expect(analyse([...doubling, ...nested, ...twice('f0')], { flows }).problems).toEqual([]);
  });
});

describe('mistakes', () => {
  const push = (list) => card('it', 'list.map', { list, flo: [script('s', '1')] });
  const waitFor = (seconds) => card('it', 'control.wait', { seconds });
  const rows = each([make('row', { total: 1 })]);

  test.each([
    ['a declared field', [make('it', { x: 'a {{input.ordres.0}}' })], 'error', '"input" has no field "ordres"'],
    ['a field of the item', [each([make('it', { x: '{{item.prise}}' })])], 'error', 'Did you mean "price"?'],
    ['an inferred field', [rows, make('it', { x: '{{each.new list.0.totl}}' })], 'warning', 'Did you mean "total"?'],
    ['an output', [rows, make('it', { x: '{{each.list}}' })], 'error', 'Card "each" has no output "list"'],
    ['a name', [rows, make('it', { x: ['{{eech.new list}}'] })], 'error', 'Did you mean "each"?'],
    ['a name in a script', [rows, script('it', '1 +\n$.eech.hashCode()')], 'error', 'line 2'],
    ['a field of a list', [make('it', { x: '{{input.orders.price}}' })], 'error', 'is a list of object, which has no'],
    ['a path', [rows, card('it', 'list.groupBy', { list: '{{each.new list}}', path: 'totl' })], 'warning', 'Each item'],
    [
      'a list for a number',
      [card('l', 'list.construct', { 0: 1 }), waitFor('{{l.list}}')],
      'error',
      'must be a number',
    ],
    ['an object for a number', [waitFor('{{input}}')], 'error', 'this is an object'],
    ['a number for a list', [push('{{input.limit}}')], 'error', 'must be a list, but this is a number'],
    ['a later card', [make('it', { x: '{{b.output}}' }), script('b', '1')], 'error', 'runs later'],
    ['a missing list', [rows, card('it', 'list.groupBy', { path: 'total' })], 'error', '"list" is missing'],
    ['an input', [card('it', 'control.try', { try: [script('s', '1')], cacth: [] })], 'error', 'Did you mean "catch"?'],
    ['a choice', [card('it', 'http.request', { url: 'http://shop.test', method: 'PSOT' })], 'error', 'one of GET'],
    ['a brick', [card('it', 'object.constrct')], 'error', 'object.construct'],
    ['an id', [script('it', '1'), script('it', '2')], 'error', 'already used'],
  ])('in %s is found, and its fix mends it', (_what, cards, severity, message) => {
    const flow = flowOf({ input, cards });
    const problems = checkFlow(flow);
    expect(problems).toMatchObject([{ card: 'it', severity, message: expect.stringContaining(message) }]);
    expect(checkFlow(applyFix(flow, problems[0], problems[0].fix))).toEqual([]);
  });

  test('a text may spell a number, so it is no mistake', () => {
    expect(analyse([waitFor('{{input.orders.0.country}}')]).problems).toEqual([]);
  });

  test('what is passed to a flow is held to its schema, and so is its result', () => {
    const User = { name: 'User', attributes: [field('name', 'string', { required: true }), field('age', 'number')] };
    const greet = { name: 'greet', input: { attributes: [User] }, cards: [script('s', '1')] };
    const messages = (passed, helper = greet) =>
      analyse([card('it', 'control.call', { flo: 'greet', ...passed })], { flows: [helper] }).problems.map(
        ({ severity, field, message }) => `${severity} ${field}: ${message}`,
      );
    expect(messages({ User: { name: 'A', age: '{{input.orders}}' } })).toEqual([
      'error User: The input field "User.age" must be a number, but it is a list of object.',
    ]);
    expect(messages({})).toEqual(['error User: The input field "User.name" is required.']);
    const extra = { User: { name: 'A', agee: 1 } };
    expect(messages(extra)).toEqual([
      'warning User: The called flow does not take "User.agee", and drops it. Did you mean "age"?',
    ]);
    expect(messages(extra, { ...greet, input: { ...greet.input, extensible: true } })).toEqual([]);
    expect(
      analyse([card('end', 'control.return', { user: {} })], { output: { attributes: [User] } }).problems,
    ).toMatchObject([{ card: 'end', message: 'The result lacks the header "User".' }]);
  });

  test('a card after a Return, and a mistake in a helper that nothing calls, are warnings', () => {
    const flows = [{ name: 'idle', cards: [make('m', { x: '{{memo}} {{nothing}}' })] }];
    expect(analyse([card('end', 'control.return'), script('late', '1')], { flows }).problems).toMatchObject([
      { severity: 'warning', card: 'late' },
      { severity: 'warning', key: '@idle/m' },
    ]);
  });
});

describe('a sample', () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ id, tags: ['a'], ...(id > 4000 && { reason: 'late' }) }));
  const outputs = sampleOf({ statusCode: 200, data });
  const samples = { outputsOf: (key) => (key === 'get' ? outputs : undefined), loopValuesOf: () => undefined };
  const using = (inner) => [
    card('get', 'http.request', { url: 'http://shop.test' }),
    each([inner], { list: '{{get.data}}' }),
  ];
  const problemsIn = (inner) => analyse(using(inner), {}, { samples }).problems;

  test('gives unknown data a shape, with the fields of its later items too', () => {
    const cards = using(make('row', { id: '{{item.id}}', why: '{{item.reason}}' }));
    expect(spell(analyse(cards).result)).toBe('[{id: *, why: *}]');
    expect(spell(analyse(cards, {}, { samples }).result)).toBe('[{id: number, why: string}]');
  });

  test('gives warnings, never errors', () => {
    expect(problemsIn(make('row', { x: '{{item.reasn}}' }))).toMatchObject([
      { severity: 'warning', message: '"item" had no field "reasn" in the test data. Did you mean "reason"?' },
    ]);
    expect(problemsIn(card('w', 'control.wait', { seconds: '{{item.tags}}' }))).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('was a list of text in the test data') },
    ]);
  });
});
