import { expect, test } from 'vitest';
import { foresee } from '../groovy.fixture.ts';
import { SHAPES } from './shop.fixture.ts';

const faultsOf = (script: string) => foresee(script, SHAPES, { orders: SHAPES.rows }).faults;

// `|` marks the position.
test.each([
  ["def name = 'a'; name.|trimm()", "def name = 'a'; name.trim()"],
  ['$.rows.|colect { it.sku }', '$.rows.collect { it.sku }'],
  ['$.rows*.sku*.|toUppercase()', '$.rows*.sku*.toUpperCase()'],
  ['$.shop.|keyset()', '$.shop.keySet()'],
  ['$.reply.count.|abss()', '$.reply.count.abs()'],
  ['Math.|rond(1.5)', 'Math.round(1.5)'],
  ['|Maths.round(1.5)', 'Math.round(1.5)'],
  ['def total = 1\n|totl + 1', 'def total = 1\ntotal + 1'],
  ['|order.size()', 'orders.size()'],
  ['|shop.name', '$.shop.name'],
  ['orders.collect { row -> "$|rov" }', 'orders.collect { row -> "$row" }'],
  ['def net(x) { x }; |nett(1)', 'def net(x) { x }; net(1)'],
  ["try { 'a'.|trimm() } catch (e) { }", "try { 'a'.trim() } catch (e) { }"],
])('warns of and mends %s', (marked, mended) => {
  const script = marked.replace('|', '');
  const lines = marked.slice(0, marked.indexOf('|')).split('\n');
  const faults = faultsOf(script);
  const position = { line: lines.length, column: lines.at(-1).length + 1 };
  expect(faults).toMatchObject([{ severity: 'warning', position }]);
  const { start, end, text } = faults[0].mend;
  expect(script.slice(0, start) + text + script.slice(end)).toBe(mended);
});

test.each([
  ["'a'.trimm()", 'String has no method trimm(). Did you mean trim()?'],
  ['def f() { orders + limit }; def limit = 1', 'There is no variable named "limit" here.'],
])('words the fault in %s', (script, message) => {
  expect(faultsOf(script)).toMatchObject([{ message }]);
});

test.each([
  '$.unknown.anything()',
  '$.reply.count.trim()',
  '[twice: { it * 2 }].twice(1)',
  'total = 1; total',
  '(a, b) = [1, 2]; a + b',
  '$.shop.with { name + size() }',
  '$.shop.name instanceof Map ? $.shop.name.keySet() : 1',
  "try { 'a'.trimm() } catch (MissingMethodException e) { }",
  'try { optionalSetting } catch (e) { 0 }',
  "binding.hasVariable('limit') ? limit : 0",
])('finds no fault in %s', (script) => {
  expect(faultsOf(script)).toEqual([]);
});
