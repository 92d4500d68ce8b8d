import { expect, test } from 'vitest';
import { foresee } from '../groovy.fixture.ts';
import { SHAPES } from './shop.fixture.ts';

const faultsOf = (script: string) => foresee(script, SHAPES, { orders: SHAPES.rows }).faults;

// `|` marks the position.
test.each([
  ['$.shop.|nmae', 'error', '$.shop.name'],
  ['1 +\n  $.shop.address?.|ctiy.size()', 'error', '1 +\n  $.shop.address?.city.size()'],
  ['$.shop[|"nmae"]', 'error', "$.shop['name']"],
  ['$.shop.|unitsize', 'error', "$.shop.'unit size'"],
  ['"in $orders.|prise"', 'warning', '"in $orders.price"'],
  ['$.rows*.|prise', 'warning', '$.rows*.price'],
  ['$.rows.|size', 'warning', '$.rows.size()'],
  ['$.shop.name.|length', 'error', '$.shop.name.length()'],
  ['$.reply.|cuont', 'warning', '$.reply.count'],
  ['orders[0].|prise', 'warning', 'orders[0].price'],
  ['def a = $.shop.address; a.|ctiy', 'error', 'def a = $.shop.address; a.city'],
  ['$.rows.collect { it.|prise }', 'warning', '$.rows.collect { it.price }'],
  ['for (r in orders) println r.|skus', 'warning', 'for (r in orders) println r.sku'],
  ['orders.countBy { it }.each { k, v -> k.|skus }', 'warning', 'orders.countBy { it }.each { k, v -> k.sku }'],
  ['orders.each { it.n = it.|prise }', 'warning', 'orders.each { it.n = it.price }'],
  ['$.shop.|adress.city = 1', 'error', '$.shop.address.city = 1'],
  ['def f(r) { r.|prise }; f(orders[0])', 'warning', 'def f(r) { r.price }; f(orders[0])'],
])('finds and mends %s', (marked, severity, mended) => {
  const script = marked.replace('|', '');
  const lines = marked.slice(0, marked.indexOf('|')).split('\n');
  const faults = faultsOf(script);
  expect(faults).toMatchObject([{ severity, position: { line: lines.length, column: lines.at(-1).length + 1 } }]);
  const { start, end, text } = faults[0].mend;
  expect(script.slice(0, start) + text + script.slice(end)).toBe(mended);
  expect(faultsOf(mended)).toEqual([]);
});

test.each([
  ['$.shop.address.ctiy', '"shop.address" has no field "ctiy". Did you mean "city"?'],
  ['orders.prise', 'Each item of "orders" has no field "prise". Did you mean "price"?'],
  ['$.rates.eur.cents', '"rates.eur" is a number, which has no field "cents".'],
  ['$.reply.cuont', '"reply" had no field "cuont" in the test data. Did you mean "count"?'],
])('words the fault in %s', (script, message) => {
  expect(faultsOf(script)).toMatchObject([{ message }]);
});

test('a field made from a misspelt one is still there for later cards', () => {
  expect([...foresee('[net: $.rows[0].prise * 2]', SHAPES).shape.fields.keys()]).toEqual(['net']);
});

test.each([
  '$.nowhere.at.all',
  '$.unknown.any.thing',
  '[$.rows.empty, $.rows.class, $.rows.indices, $.shop.name.blank, $.shop.name[0], $.rows[9]]',
  '$.rates.collect { it.key + it.value }',
  '[a: 1].b',
  '$.rows.collect { [id: it.sku] }.collect { it.other }',
  '$.shop.containsKey("vat") ? $.shop.vat : 0',
  '"vat" in $.shop ? $.shop.vat : 0',
  '$.shop.name instanceof Map ? $.shop.name.first : $.shop.name',
  '$.shop.vat = 1; $.shop.vat',
  '$.shop.count += 1',
  '$.shop.put("vat", 1); $.shop.vat',
  '$.shop << [vat: 1]; $.shop.vat',
  '$.shop[$.shop.name] = 1; $.shop.Corner',
  '$.shop.tap { vat = 1 }.vat',
  'orders.each { it.n = 1 }; orders.sum { it.n }',
  'def at = $.shop; at = at.address; at.city',
  'def label(x) { x.name ?: x.sku }; [label($.shop), label($.rows[0])]',
])('finds no fault in %s', (script) => {
  expect(faultsOf(script)).toEqual([]);
});
