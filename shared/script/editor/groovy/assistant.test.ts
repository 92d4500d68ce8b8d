import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shapeOfConstant } from '../../../types/shape-of-value.ts';
import { CASES } from '../../groovy/groovy.fixture.ts';
import { accept, callAt, hoverAt, labels, offered, told } from '../assistant.fixture.ts';
import { groovyAssistant } from './assistant.ts';

const ROWS = [
  { sku: 'a', price: 2.5, 'unit size': 'S', address: { city: 'Lyon' } },
  { sku: 'b', price: 4 },
];
const groovy = groovyAssistant({
  root: shapeOfConstant({ rows: ROWS, order: ROWS[0], rates: { eur: 1 }, 'my list': [], mixed: [1, 'a'] }),
  variables: shapeOfConstant({ orders: ROWS, name: 'Ann' }).fields,
});

describe('completion', () => {
  test.each([
    ['$.|', 'order', '$.order|'],
    ['$.|', 'my list', "$['my list']|"],
    ['$.order.price * $.order.pr|', 'price', '$.order.price * $.order.price|'],
    ['$.order?.un|', 'unit size', "$.order['unit size']|"],
    ['orders*.un|', 'unit size', "orders*.'unit size'|"],
    ["$['or|", 'order', "$['order']|"],
    ['orders.first()["|"] + 1', 'unit size', 'orders.first()["unit size"]| + 1'],
    ['or|', 'orders', 'orders|'],
    ['def sum = 0\nsu|', 'sum', 'def sum = 0\nsum|'],
    ['total = 0; t|', 'total', 'total = 0; total|'],
    ['def net(x) { x }\nne|', 'net', 'def net(x) { x }\nnet(|)'],
    ['ret|', 'return', 'return|'],
    ['prin|', 'println', 'println(|)'],
    ['Mat|', 'Math', 'Math|'],
    ['new JsonSl|', 'JsonSlurper', 'new JsonSlurper()|'],
    ['Math.|', 'max', 'Math.max(|)'],
    ['Math.|', 'PI', 'Math.PI|'],
    ['name.tr|', 'trim', 'name.trim()|'],
    ['name.tr|x()', 'trim', 'name.trim|()'],
    ['name.|', 'empty', 'name.empty|'],
    ['orders.|', 'collect', 'orders.collect { it| }'],
    ['orders.|', 'sum()', 'orders.sum()|'],
    ['orders.|', 'sum { … }', 'orders.sum { it| }'],
    ['orders.|', 'eachWithIndex', 'orders.eachWithIndex { item, index -> | }'],
    ['$.rates.|', 'each', '$.rates.each { key, value -> | }'],
  ])('%s takes %s', (marked, label, result) => {
    expect(accept(groovy, marked, label)).toBe(result);
  });

  test.each([
    'orders.collect { it.| }',
    'orders.collect { it.|',
    'orders.each { order -> println(order.|',
    'orders.groupBy { it.sku }.each { k, v -> v[0].| }',
    'orders.groupBy { it.sku }.collect { it.value.first().|',
    '$.rows.findAll { it.price > 1 }.collect { [price: it.price] }.first().|',
    '$.rows\n  .findAll { it.sku }\n  .first()\n  .|\n\ndef later = 1',
    'orders*.|',
    'orders[0]?.|',
    '"in ${$.order.|}"',
    '"in ${orders.collect { "${it.|',
    'def o = orders[0]; "$o.|',
    'def o = orders[0]\no.|\ndef later = 1',
    'for (o in orders) {\n  if (o.|',
    'for (int i = 0; i < orders[i].|',
    'try {\n  def n = name ? orders[0].|',
    'do { switch (name) { case $.order.|',
    'def net(o) {\n  Math.abs(o.|\n}\nnet(orders[0])',
    'def broken = = 1\nnew Nothing()\norders[0].|',
    "def open = 'text\nprintln(1,\n2\norders[0].|",
    'def o = orders[0]\no = o.|',
  ])('%j knows the price', (marked) => {
    expect(told(offered(groovy, marked).find(({ label }) => label === 'price'))).toBe('number = 2.5');
  });

  test.each([
    ["'a'.|", 'trim', 'abs'],
    ['name.trim().|', 'padLeft', 'keySet'],
    ['name.size().|', 'abs', 'trim'],
    ['orders.collect { it.sku }.|', 'join', 'trim'],
    ['orders.countBy { it.sku }.each { k, v -> k.|', 'trim', 'abs'],
    ['(name =~ /a/).|', 'group', 'trim'],
    ['new StringBuilder().|', 'append', 'keySet'],
    ['new Date().|', 'clearTime', 'plusDays'],
    ['LocalDate.|', 'now', 'trim'],
    ['orders.stream().filter { it.sku }.|', 'mapToInt', 'trim'],
    ['UUID.|', 'randomUUID', 'trim'],
    ['MessageDigest.getInstance("MD5").|', 'digest', 'trim'],
    ['$.order.|', 'keySet', 'empty'],
    ['$.mixed[0].|', 'trim', 'group'],
    ['orders.each { o -> 1 }; o|', 'orders', 'o'],
  ])('%s offers %s and not %s', (marked, wanted, unwanted) => {
    expect(labels(groovy, marked)).toContain(wanted);
    expect(labels(groovy, marked)).not.toContain(unwanted);
  });

  test('fields come first, and what every value has comes last', () => {
    const all = labels(groovy, 'orders.|');
    const places = ['sku', 'collect', 'unique', 'hashCode'].map((label) => all.indexOf(label));
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    expect(places[0]).toBe(0);
  });

  test.each([
    ['orders.|', 'price', 'list of number'],
    ['name.|', 'trim', 'String'],
    ['orders.|', 'findAll', 'List'],
    ['$.rates.each { it.|', 'value', 'number = 1'],
    ['def seen = [] as Set; se|', 'seen', 'Set'],
    ['n|', 'name', 'text = "Ann"'],
  ])('%s shows %s as %s', (marked, label, type) => {
    expect(told(offered(groovy, marked).find((each) => each.label === label))).toBe(type);
  });

  test.each(["'$.|", '// $.|', '1.|', '1..|', 'a + i|', 'def na|', 'String na|', 'orders.each {|', 'import java.|'])(
    '%s offers nothing',
    (marked) => {
      expect(labels(groovy, marked)).toEqual([]);
    },
  );
});

test.each([
  ['$.or|der.price', '$.order: object'],
  ['$.rows[1].pri|ce * 2', '$.rows[1].price: number = 4'],
  ["$.order['unit| size']", `$.order['unit size']: text = "S"`],
  ['orders.collect { it.s|ku', 'it.sku: text = "a"'],
  ['orders.each { r|ow -> row }', 'row: object'],
  ['def to|tal = orders.size()', 'total: number'],
  ['println na|me', 'name: text = "Ann"'],
  ['name.tr|im()', 'trim() → String'],
  ['Ma|th.PI', 'Math: java.lang.Math'],
  ["'na|me'", undefined],
  ['1 // na|me', undefined],
])('a hover on %s tells %s', (marked, expected) => {
  expect(hoverAt(groovy, marked)).toBe(expected);
});

test.each([
  ['name.padLeft(|', /^padLeft\(«\w+ width», /],
  ["name.padLeft(Math.max(1, 2), ',|')", /, «String padding\?»\)/],
  ['orders.each { it.sku.padLeft([1, 2].size(|', /^size\(\)/],
  ["String.format('%s %s', 1, (2 + |", /«Object\.\.\. \w+»/],
  ['def net(price, int rate = 2) { }\nnet(1, |', /^net\(price, «int rate\?»\)/],
  ['new BigDecimal(|', /^BigDecimal\(«/],
])('the call at %s is %s', (marked, expected) => {
  expect(callAt(groovy, marked)).toMatch(expected);
});

test.each(['name.trim() |', 'if (|', 'orders.inject(0, { a, b -> |'])('no call is open at %s', (marked) => {
  expect(callAt(groovy, marked)).toBeUndefined();
});

test('any question about any beginning of a script is answered', () => {
  const scripts = fc.constantFrom(...CASES.map(({ script }) => script));
  fc.assert(
    fc.property(scripts, fc.nat(), fc.nat(), (script, cut, at) => {
      const text = script.slice(0, cut % (script.length + 1));
      for (const offset of [text.length, at % (text.length + 1)]) {
        for (const { start, end } of groovy.complete(text, offset)) expect(start <= offset && offset <= end).toBe(true);
        groovy.hover(text, offset);
        groovy.callAt(text, offset);
      }
    }),
    { numRuns: 300 },
  );
});
