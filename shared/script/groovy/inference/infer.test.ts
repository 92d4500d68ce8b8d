import { describe, expect, test } from 'vitest';
import { fits, spell } from '../../../types/shape.fixture.ts';
import { shapeAt } from '../../../types/shape-steps.ts';
import { CASES, foresee, run } from '../groovy.fixture.ts';
import { DATA, SHAPES } from './shop.fixture.ts';

const ROW = '{sku: string, price: number, tags: [string]}';

const TABLES: Record<string, [script: string, shape: string][]> = {
  expressions: [
    ['"n=${1}"', 'string'],
    ['[id: 1, tags: ["a"], none: null]', '{id: number, tags: [string], none: null}'],
    ['[[a: 1], [b: "x"]]', '[{a: number, b: string}]'],
    ['[1, "a"]', '[*]'],
    ['[*: $.rates, gbp: 3]', '{eur: number, usd: number, gbp: number}'],
    ['[($.shop.name): 1]', '{*: number}'],
    ['$.rates.eur * 2 + 1', 'number'],
    ['$.rates.eur + " EUR"', 'string'],
    ['$.shop.name * 2', 'string'],
    ['$.rates.eur > 1 && $.shop', 'boolean'],
    ['$.shop.name ?: "none"', 'string'],
    ['$.shop ? 1 : "a"', '*'],
    ['$.unknown[0].id as Integer', 'number'],
    ['$.unknown as List', '[*]'],
    ['$.rows.sku as Set', '[string]'],
    ['1..3', '[number]'],
    ['$.rows[0]', ROW],
    ['$.rows[0..1].price', '[number]'],
    ['$.rows.tags', '[[string]]'],
    ['$.rows*.sku*.size()', '[number]'],
    ['$.rows.empty', 'boolean'],
    ['$.shop.name.class.simpleName', 'string'],
    ['("a1" =~ /(\\d)/)[0][1]', 'string'],
  ],
  statements: [
    ['String s = 1; s', 'string'],
    ['int n; n', 'number'],
    ['def (a, b) = [1, "x"]; [a: a, b: b]', '{a: number, b: string}'],
    ['if ($.rows) return [a: 1]; [b: 2]', '{a: number, b: number}'],
    ['switch ($.shop.name) { case "a": 1; break; default: 2 }', 'number'],
    ['switch (1) { case 1 -> "a"; default -> "b" }', 'string'],
    ['try { $.shop.name.toInteger(); "ok" } catch (e) { e.message }', 'string'],
    ['def total = 0; for (row in $.rows) total += row.price; total', 'number'],
    ['def net(row) { row.price * 0.8 }; $.rows.collect { net(it) }', '[number]'],
    ['def f(n) { n < 2 ? 1 : n * f(n - 1) }; f(3)', 'number'],
    ['def name = { it.sku }; $.rows.collect(name)', '[string]'],
  ],
  'the library': [
    ['$.rows.collect { [id: it.sku, net: it.price / 2] }', '[{id: string, net: number}]'],
    ['$.rows.findAll { it.price > 1 }.sort { -it.price }.take(1)', `[${ROW}]`],
    ['$.rows.max { a, b -> a.price <=> b.price }.sku', 'string'],
    ['$.rows.sum { it.price }', 'number'],
    ['$.rows.inject(0) { total, row -> total + row.price }', 'number'],
    ['$.rows.groupBy { it.sku }', `{*: [${ROW}]}`],
    ['$.rows.groupBy { it.sku }.collectEntries { sku, rows -> [sku, rows.sum { it.price }] }', '{*: number}'],
    ['$.rows.collectEntries { [(it.sku): it.tags] }', '{*: [string]}'],
    ['$.rows.collectMany { it.tags }.unique()', '[string]'],
    ['$.rows.tags.flatten()', '[string]'],
    ['$.rows.withIndex().collect { row, n -> [n: n, sku: row.sku] }', '[{n: number, sku: string}]'],
    ['$.rates.collect { k, v -> [k: k, v: v] }', '[{k: string, v: number}]'],
    ['$.rates.collect { it.key }', '[string]'],
    ['$.rates.max { it.value }', '{*: number}'],
    ['$.rates.values()', '[number]'],
    ['$.shop.get("name")', 'string'],
    ['[a: 1].findAll { k, v -> v }', '{a: number}'],
    ['$.rates + [gbp: "none"]', '{eur: number, usd: number, gbp: string}'],
    ['$.shop.name.split(",").length', 'number'],
    ['$.shop.with { address.city }', 'string'],
    ['$.unknown.collect { [id: it.id, n: it.size()] }', '[{id: *, n: number}]'],
    ['new JsonSlurper().parseText("1")', '*'],
  ],
  'what null does': [
    ['$.rates.findAll { k, v -> v > 1 }', '*'],
    ['$.rates?.findAll { k, v -> v > 1 }', '{eur: number, usd: number}'],
    ['$.rows[0].tags + "y"', '*'],
    ['($.rows[0].tags ?: []) + "y"', '[string]'],
  ],
  writes: [
    ['def out = []; $.rows.each { out << it.sku }; out', '[string]'],
    ['def out = []; def same = out; same.add(1); out', '[number]'],
    ['def out = [:]; $.rows.each { out[it.sku] = it.price }; out', '{*: number}'],
    ['def out = [lines: []]; out.lines << 1; out.put("n", 2); out', '{lines: [number], n: number}'],
    ['def by = [:].withDefault { [] }; $.rows.each { by[it.sku] << it.price }; by', '{*: [number]}'],
    ['$.rates.gbp = "none"; $.rates', '{eur: number, usd: number, gbp: string}'],
    ['$.rows.each { it.n = 1 }; $.rows', `[${ROW.replace('}', ', n: number}')}]`],
    ['$.rates.each { it.value = "a" }; $.rates.eur', '*'],
    ['$.rates = "a"; $.rates', '*'],
    ['def all = $; all.rates.eur = "a"; $.rates.eur', '*'],
    ['[:].tap { n = 1 }', '{n: number}'],
    ['def x = 1; [1].each { x = "a" }; x', '*'],
    ['def a = 1; def b; 2.times { b = a; a = "x" }; b', '*'],
    ['def fill(m) { m.a = 1 }; def m = [:]; fill(m); m', '{a: number}'],
    ['def pair = [1, "a"]; pair.reverse(true); pair[0]', '*'],
    ['def out = []; ["a"].each(out.&add); out', '[*]'],
    ['def m = [a: 1]; $.unknown << m; $.unknown[1].a = "x"; m', '{a: *}'],
    ['def a = []; a << [a.size() ? 1 : a]; a.size()', 'number'],
  ],
};

describe.each(Object.entries(TABLES))('%s', (_group, rows) => {
  test.each(rows)('%s is %s', async (script, spelt) => {
    const { shape, faults } = foresee(script, SHAPES);
    expect([spell(shape), faults]).toEqual([spelt, []]);
    expect(fits(await run(script, { data: DATA }), shape)).toBe(true);
  });
});

test('what real Groovy gives fits, and no fault is found', () => {
  const wrong = CASES.filter(({ script, gives }) => {
    if (gives === undefined) return false;
    const { shape, faults } = foresee(script);
    return !fits(gives, shape) || faults.length > 0;
  });
  expect(wrong).toEqual([]);
});

test.each([
  ['$.reply.count + 1', []],
  ['$.reply.items.collect { it.id }', []],
  ['$.reply.items.size()', []],
  ['[n: $.reply.count]', ['n']],
  ['[*: $.reply]', []],
  ['$.rows ? 1 : $.reply.count', []],
])('%s rests on the sample', (script, path) => {
  expect(shapeAt(foresee(script, SHAPES).shape, path).basis).toBe('sampled');
});

test.each(["'a'.noSuchMethod()", "'a'.noSuchProperty", 'noSuchFunction()', 'NoSuchClass.now()', 'new String(1, 2)'])(
  'what the library lacks is unknown: %s',
  (script) => {
    expect(spell(foresee(`[${script}]`).shape)).toBe('[*]');
  },
);

test('data that is passed on keeps its own shape', () => {
  expect(foresee('def out = [:]; out.a = 1; shop', {}, SHAPES).shape).toBe(SHAPES.shop);
});

test('a long table, deep closures and a long chain of functions are all read', () => {
  const table = `[${Array.from({ length: 2000 }, (_, n) => `[id: ${n}, at: [x: 1]]`)}].collect { it.at.x }`;
  const nested = `${'$.rows.sum { '.repeat(40)}it.price${' }'.repeat(40)}`;
  const chain = `${Array.from({ length: 5000 }, (_, n) => `def f${n}() { f${n + 1}() }`).join('\n')}\nf0()`;
  expect([table, nested, chain].map((script) => spell(foresee(script, SHAPES).shape))).toEqual([
    '[number]',
    'number',
    '*',
  ]);
});
