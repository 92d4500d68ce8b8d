import { describe, expect, test } from 'vitest';
import { shapeOfScope } from '../../check/analysis.ts';
import { analyseFlow } from '../../check/check-flow.ts';
import { card, flowOf, loop } from '../../flow/edits/sketch.fixture.ts';
import { cardAt } from '../../flow/edits/update.ts';
import type { Flow } from '../../flow/flow.ts';
import { shapeOfSample } from '../../types/sampled-shape.ts';
import { shapeAt } from '../../types/shape-steps.ts';
import { readPath } from '../../values/path.ts';
import { preview } from '../../values/preview.ts';
import { completeScript } from './complete-script.ts';
import { completePath, completeTemplate, isAtClosingBrace } from './complete-template.ts';
import type { Completer } from './suggestion.ts';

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
const variables = new Map([['rows', shapeOfSample(preview(ORDERS))]]);
const inTemplate: Completer = (text, offset) => completeTemplate(text, offset, root);
const inScript: Completer = (text, offset) => completeScript(text, offset, { root, variables });

/** `|` is the cursor. */
const offered = (complete: Completer, marked: string) => complete(marked.replace('|', ''), marked.indexOf('|'));
const labels = (complete: Completer, marked: string) => offered(complete, marked).map(({ label }) => label);

function accept(complete: Completer, marked: string, label: string) {
  const text = marked.replace('|', '');
  const found = offered(complete, marked).find((each) => each.label === label);
  return found && `${text.slice(0, found.start)}${found.insert}|${found.tail ?? ''}${text.slice(found.end)}`;
}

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
  const inPath: Completer = (text, offset) => completePath(text, offset, shapeAt(root, ['order']));
  expect(accept(inPath, 'address.c|', 'country')).toBe('address.country|');
  expect(labels(inPath, 'price|')).toEqual([]);
});

describe('a script', () => {
  test.each([
    ['$.|', 'order', '$.order|'],
    ['$.order.price * $.order.pr|', 'price', '$.order.price * $.order.price|'],
    ['$.order?.un|', 'unit size', "$.order['unit size']|"],
    ["$['or|", 'order', "$['order']|"],
    ['$.order["|"] + 1', 'a.b', '$.order["a.b"]| + 1'],
    ["$['orders'].data[i].address.|", 'country', "$['orders'].data[i].address.country|"],
    ['"in ${$.order.|}"', 'note', '"in ${$.order.note|}"'],
    ['rows*.|', 'price', 'rows*.price|'],
    ['ro|', 'rows', 'rows|'],
    ['def sum = 0\nsu|', 'sum', 'def sum = 0\nsum|'],
    ['ret|', 'return', 'return|'],
    ['$.order.note.toU|', 'toUpperCase', '$.order.note.toUpperCase()|'],
    ['Math.|', 'max', 'Math.max|'],
  ])('%s takes %s', (marked, label, result) => {
    expect(accept(inScript, marked, label)).toBe(result);
  });

  test('narrows methods by the type of the sample', () => {
    expect(labels(inScript, 'rows.|')).toContain('collect');
    expect(labels(inScript, 'rows.|')).not.toContain('toUpperCase');
    expect(labels(inScript, 'unknown().|')).toContain('toUpperCase');
  });

  test.each(["'$.|", '// $.|', '1.|', '1..|', 'a + i|'])('%s offers nothing', (marked) => {
    expect(labels(inScript, marked)).toEqual([]);
  });
});
