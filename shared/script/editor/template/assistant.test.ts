import { describe, expect, test } from 'vitest';
import { shapeOfScope } from '../../../check/analysis.ts';
import { analyseFlow } from '../../../check/check-flow.ts';
import { card, flowOf, loop } from '../../../flow/edits/sketch.fixture.ts';
import { cardAt } from '../../../flow/edits/update.ts';
import type { Flow } from '../../../flow/flow.ts';
import { shapeAt } from '../../../types/shape-steps.ts';
import { readPath } from '../../../values/path.ts';
import { preview } from '../../../values/preview.ts';
import { accept, hoverAt, labels } from '../assistant.fixture.ts';
import { templateAssistant } from './assistant.ts';
import { isAtClosingBrace } from './complete.ts';

const ORDERS = [
  { price: 19.99, note: null, 'a.b': 1, address: { country: 'FR' } },
  { price: 5, note: 'gift', 'unit size': 'S' },
];
const flow = flowOf(
  card('orders', {}, 'http.request'),
  card('paid', { list: '{{orders.data}}' }, 'list.filterBy'),
  {
    ...loop('my lines', [card('line', { country: '{{order.address.country}}' })], { list: '{{paid.list}}' }),
    item: 'order',
  },
  card('groups', { list: { _script: "$['my lines']['new list']" } }, 'list.groupBy'),
  card('byKey', { object: '{{groups.output}}', flo: [card('last')] }, 'object.map'),
);

/** Only the first card has run. */
function rootAt(key: string, of: Flow = flow) {
  const samples = {
    input: preview({ Shop: { url: 'here', extra: 1 } }),
    outputsOf: (ran) => (ran === 'orders' ? preview({ data: ORDERS }) : undefined),
    loopValuesOf: () => undefined,
  };
  return shapeOfScope(analyseFlow(of, { samples }), cardAt(of, key));
}

const root = rootAt('my lines/flo/line');
const inTemplate = templateAssistant(root);

describe('the scope', () => {
  test('follows references where the run did not get', () => {
    const { kind, sample } = shapeAt(rootAt('byKey/flo/last'), ['value', '0', 'country']);
    expect([kind, sample && readPath(sample.preview.value, sample.path)]).toEqual(['string', 'FR']);
  });

  test('takes a field from a later item where the first has none', () => {
    expect(shapeAt(root, ['order', 'note']).kind).toBe('string');
  });

  test('takes input fields from the schema, else from the test input', () => {
    const input = { attributes: [{ name: 'Shop', attributes: [{ name: 'url', type: 'date' as const }] }] };
    const fieldsIn = (of: Flow) => [...shapeAt(rootAt('paid', of), ['input', 'Shop']).fields.keys()];
    expect(fieldsIn(flow)).toEqual(['url', 'extra']);
    expect(fieldsIn({ ...flow, input })).toEqual(['url']);
    expect(fieldsIn({ ...flow, input: { ...input, extensible: true } })).toEqual(['url', 'extra']);
  });

  test('has a constant as its own sample', () => {
    const { sample } = shapeAt(rootAt('b', flowOf(card('a', { rows: [{ n: 3 }] }), card('b'))), [
      'a',
      'output',
      'rows',
      '0',
      'n',
    ]);
    expect(readPath(sample.preview.value, sample.path)).toBe(3);
  });

  test('follows a very long chain', () => {
    const chain = Array.from({ length: 5000 }, (_, n) =>
      card(`c${n}`, { list: `{{c${n - 1}.list}}` }, 'list.filterBy'),
    );
    expect(shapeAt(rootAt('c4999', flowOf(...chain)), ['c4998', 'list']).kind).toBe('list');
  });
});

describe('a template', () => {
  test('offers the nearest names first', () => {
    expect(labels(inTemplate, 'Hi {{|')).toEqual(['order', 'index', 'paid', 'orders', 'input', 'trigger']);
  });

  test.each([
    ['{{or|', 'order', '{{order|}}'],
    ['{{ order.pr|', 'price', '{{ order.price}}|'],
    ['{{order.p|rize}} each', 'price', '{{order.price|}} each'],
    ['{{order.unit s|}}', 'unit size', '{{order.unit size|}}'],
    ['{{order.|}}', 'a.b', '{{order.[a.b]|}}'],
    ['{{order.[a.|}}', 'a.b', '{{order.[a.b]|}}'],
    ['{"a": "{{orders.data[0].|"}', 'price', '{"a": "{{orders.data[0].price}}|"}'],
  ])('%s takes %s', (marked, label, result) => {
    expect(accept(inTemplate, marked, label)).toBe(result);
  });

  test.each(['order.|', '{{order}} |', '\\{{|', '{{order..|', '{{nothing.|', '{{order}|'])(
    '%s offers nothing',
    (marked) => {
      expect(labels(inTemplate, marked)).toEqual([]);
    },
  );

  test('knows the braces that close a reference from those that close an object', () => {
    expect([3, 4, 5].map((offset) => isAtClosingBrace('{{a}}}', offset))).toEqual([true, true, false]);
    expect(isAtClosingBrace('{"a": {"b": 1}}', 13)).toBe(false);
  });
});

test('a path offers the fields of its subject, until a step is finished', () => {
  const inPath = templateAssistant(root, shapeAt(root, ['order']));
  expect(accept(inPath, 'address.c|', 'country')).toBe('address.country|');
  expect(labels(inPath, 'price|')).toEqual([]);
});

test.each([
  ['Hi {{ order.add|ress.country }}', 'order.address: object'],
  ['{{order.address.coun|try}}', 'order.address.country: text = "FR"'],
  ['{{broken {{order.[a.|b]}}', 'order.[a.b]: number = 1'],
  ['or|der {{order}}', undefined],
])('a hover on %s tells %s', (marked, told) => {
  expect(hoverAt(inTemplate, marked)).toBe(told);
});
