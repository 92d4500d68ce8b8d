import { describe, expect, test } from 'vitest';
import { checkFlow } from '../../check/check-flow.ts';
import type { Flow } from '../flow.ts';
import { renameCardField, renameSchemaField } from './rename-field.ts';
import { card, flowOf, inputsOf, loop } from './sketch.fixture.ts';

const script = (source: string, more = {}) => card('use', { script: source, ...more }, 'script.run');
const ROWS = loop('rows', [card('row', { total: 1, other: { total: 2 } })], { list: [1] });
const LIST = '{{rows.new list}}';
const WALK = "$.rows['new list']";
const renamedIn = (cards, to = 'sum') => renameCardField(flowOf(ROWS, ...cards), 'rows/flo/row', 'total', to);

/** `¤` stands where the key is meant, and `total` where it is not. */
const spelt = (sketch, name: string) => JSON.parse(JSON.stringify(sketch).replaceAll('¤', name));

describe('a field of Construct object', () => {
  test.each([
    ['a template', [card('use', { a: 'It is {{rows.new list.0.¤}}, not {{rows.new list.0.other.total}}' })]],
    [
      'a path',
      [
        card('use', { list: LIST, path: '¤' }, 'list.sortBy'),
        card('b', { list: LIST, path: 'other.total' }, 'list.sum'),
      ],
    ],
    [
      'a filter and a loop item',
      [
        card('kept', { list: LIST, path: ['¤'], comparison: 1 }, 'list.filterBy'),
        loop('each', [card('use', { total: '{{item.¤}}' })], { list: '{{kept.list}}' }),
        card('b', { a: '{{each.new list.0.total}}' }),
      ],
    ],
    [
      'Set and Merge',
      [
        card('set', { object: '{{rows.new list.0}}', path: '¤', value: 3 }, 'object.set'),
        card('both', { 'object 1': '{{set.output}}', 'object 2': { x: 1 } }, 'object.merge'),
        card('use', { a: '{{both.output.¤}}' }),
      ],
    ],
    [
      'an array operation',
      [card('use', { payload: { at: LIST }, source: 'at', operation: 'sortBy', path: '¤' }, 'array.operate')],
    ],
    [
      'Get several',
      [
        { ...card('got', { object: LIST }, 'object.getMultiple'), outputs: { '0.¤': {} }, pin: { '0.¤': 1 } },
        card('use', { a: '{{got.[0.¤]}}' }),
      ],
    ],
    ['a pin', [{ ...card('use', { list: LIST }, 'list.reverse'), pin: { list: [{ '¤': 5, other: { total: 6 } }] } }]],
    ['closures', [script(`${WALK}.findAll { it.¤ > 0 }.collect { r -> [total: r['¤'] + r.other.total] }*.total`)]],
    [
      'spreads and methods',
      [script(`def r = ${WALK}; [r.¤, r*.¤, r[0].get('¤'), r[0].subMap(['¤']), r[0].replace('¤', 1), '¤' in r[0]]`)],
    ],
    ['a write', [script(`${WALK}.each { it.¤ += 1; it.¤ = 2 }`), card('b', { a: '{{use.output.0.¤}}' })]],
    ['a variable', [script('def total = given.sum { it.¤ }; "$total ${given[0].¤}"', { given: LIST })]],
  ])('is followed through %s', (_way, cards) => {
    const { flow, doubts } = renamedIn(spelt(cards, 'total'));
    expect(flow.cards.slice(1)).toEqual(spelt(cards, 'sum'));
    expect([doubts, checkFlow(flow)]).toEqual([[], []]);
  });

  test('is spelt as its new name needs', () => {
    const { flow } = renamedIn(
      [script(`def r = ${WALK}[0]; "$r.total, \${r?.total}"`, { a: '{{rows.new list.0.total}}' })],
      "it's.net",
    );
    expect(inputsOf(flow, 'use')).toEqual({
      script: `def r = ${WALK}[0]; "\${r.'it\\'s.net'}, \${r?.'it\\'s.net'}"`,
      a: "{{rows.new list.0.[it's.net]}}",
    });
    expect(checkFlow(flow)).toEqual([]);
  });

  test.each([
    [
      'may be of another object',
      [card('use', { list: ['{{rows.new list.0}}', { total: 9 }], path: 'total' }, 'list.sum')],
    ],
    [
      'has been through a text',
      [script(`new groovy.json.JsonSlurper().parseText(groovy.json.JsonOutput.toJson(${WALK})).total`)],
    ],
    ['is compared as a text', [script(`${WALK}[0].find { it.key == 'total' }`)]],
    ['is in a script that does not parse', [script(`${WALK}.total +`, { a: LIST })]],
    ['is worked out in the run', [card('use', { list: LIST, path: '{{input}}' }, 'list.sum')]],
  ])('is left, with a doubt, where it %s', (_why, cards) => {
    const { flow, doubts } = renamedIn(cards);
    expect([flow.cards.slice(1), doubts.map(({ key }) => key)]).toEqual([cards, ['use']]);
  });

  test('raises no doubt where it cannot get to, and one where it meets its new name', () => {
    const merge = card('both', { 'object 1': '{{rows.new list.0}}', 'object 2': { sum: 1 } }, 'object.merge');
    const { doubts } = renamedIn([card('use', { a: '{{input.total}}' }), merge]);
    expect(doubts.map(({ message }) => message)).toEqual(['In card "both" it may meet another "sum".']);
  });

  test('is followed into a helper, unless another caller gives that its own', () => {
    const flows = [{ name: 'Read', cards: [card('read', { a: '{{item.¤}}' })] }];
    const call = (id: string, list) => card(id, { list, flo: 'Read' }, 'list.map');
    const helpersAfter = (...calls) =>
      renameCardField({ ...flowOf(ROWS, ...calls), flows: spelt(flows, 'total') }, 'rows/flo/row', 'total', 'sum').flow
        .flows;
    expect(helpersAfter(call('one', LIST))).toEqual(spelt(flows, 'sum'));
    expect(helpersAfter(call('two', [{ total: 1 }]), call('one', LIST))).toEqual(spelt(flows, 'total'));
  });
});

describe('a variable of a Script card', () => {
  test.each([
    ['groovy', 'def m = [n: ¤]; [1].collect { n -> n } + m.n + "$¤" + { ¤++ }()'],
    ['jitterbit', '$n = ¤; ¤ = ¤ + "n"'],
  ])('is followed in %s', (language, source) => {
    const sketch = flowOf(script(source, { language, '¤': 1 }));
    expect(renameCardField(spelt(sketch, 'n'), 'use', 'n', 'count').flow).toEqual(spelt(sketch, 'count'));
  });

  test.each([
    ['[1].collect { n }', 'it', 'already means'],
    ['count = 2; n', 'count', 'already means'],
    ['n', 'Math', 'already means'],
    ['n +', 'count', 'syntax error'],
  ])('in %s cannot become %s', (source, to, reason) => {
    expect(() => renameCardField(flowOf(script(source, { n: 1 })), 'use', 'n', to)).toThrow(reason);
  });

  test('may get the name that its script is waiting for', () => {
    const { flow } = renameCardField(flowOf(script('prices.sum()', { value: [] })), 'use', 'value', 'prices');
    expect(inputsOf(flow, 'use')).toEqual({ script: 'prices.sum()', prices: [] });
  });
});

describe('a field of a schema', () => {
  const header = (name: string, ...fields: string[]) => ({
    name,
    attributes: fields.map((each) => ({ name: each, type: 'number' })),
  });
  const follows = (sketch, place) => {
    const { flow, doubts } = renameSchemaField(spelt(sketch, 'total') as Flow, place, 'sum');
    expect(flow).toEqual(spelt(sketch, 'sum'));
    expect([doubts, checkFlow(flow)]).toEqual([[], []]);
  };

  test.each([false, true])('of the input is followed, in tests too, when extensible is %s', (extensible) => {
    follows(
      {
        ...flowOf(
          script('$.input.Lines*.¤', { a: '{{input.total.total}}' }),
          card('last', { list: '{{input.Lines}}' }, 'list.reverse'),
        ),
        input: {
          extensible,
          attributes: [header('total', 'total'), { ...header('Lines', '¤'), type: 'object', collection: true }],
        },
        tests: [{ name: 'One', input: { total: { total: 1 }, Lines: [{ '¤': 2 }] }, result: [{ '¤': 2 }] }],
      },
      { helper: undefined, side: 'input', address: [1, 0] },
    );
  });

  test.each([
    [[0], '¤', 'net'],
    [[0, 0], 'Order', '¤'],
  ])("of a helper's input at %j is followed in the helper and in each caller", (address, top, field) => {
    const call = (id: string, given) => card(id, { flo: 'Tax', [top]: given }, 'control.call');
    follows(
      {
        ...flowOf(
          card('made', { [field]: 1 }),
          card('apart', { total: 1 }),
          call('one', '{{made.output}}'),
          call('two', { [field]: 2 }),
        ),
        flows: [
          { name: 'Tax', input: { attributes: [header(top, field)] }, cards: [script(`$.input.${top}.${field}`)] },
        ],
      },
      { helper: 'Tax', side: 'input', address },
    );
  });

  test("of a helper's result is followed with its Return card and its callers, from either end", () => {
    const sketch = {
      ...flowOf(card('call', { flo: 'Tax' }, 'control.call'), card('use', { total: '{{call.output.¤}}' })),
      flows: [
        {
          name: 'Tax',
          output: { attributes: [{ name: '¤', type: 'number' }] },
          cards: [card('end', { '¤': 1 }, 'control.return')],
        },
      ],
    };
    follows(sketch, { helper: 'Tax', side: 'output', address: [0] });
    expect(renameCardField(spelt(sketch, 'total'), '@Tax/end', 'total', 'sum').flow).toEqual(spelt(sketch, 'sum'));
  });
});
