// Generated scripts, which alias and write at random, give only values that fit what was inferred for them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fits, spell } from '../../../types/shape.fixture.ts';
import { UNKNOWN } from '../../../types/shape.ts';
import { shapeOfValue } from '../../../types/shape-of-value.ts';
import { foresee, run } from '../groovy.fixture.ts';

const lines = (text: string) => text.trim().split(/\s*(?:\n| {2,})\s*/);

const LEAVES = lines(`
  a  b  c  a  b  c  it  it  1  'k'  null  true  []  [:]  $.rows  $.one  $.unknown  $.rows[0]  $.one.list  given`);

/** Each `#` is an expression. */
const EXPRESSIONS = lines(`
  [#]  [#, #]  [k: #]  [(#): #]  [*: #]  [*#]  #.k  #?.list  #*.k  #[0]  #[1]  #['k']  #[#]  #.key  #.value  $
  (# + #)  (# - #)  (# ?: #)  (# ? # : #)  (# << #)  (# as List)  (# as Set)  (# as String)  (# as Object[])  (# in #)
  #.collect { # }  #.collect { p, q -> [q, p] }  #.findAll { # }  #.find { # }  #.each { # }  #.sum { # }  #.sum()
  #.groupBy { # }  #.collectEntries { # }  #.collectMany { # }  #.inject(#) { p, q -> p + q }  #.with { # }  #.with { k }
  #.tap { k = # }  #.sort { # }  #.reverse(true)  #.flatten()  #.values()  #.keySet()  #.entrySet()  #.first()  #.clone()
  #.withIndex()  #.take(1)  #.subList(0, 1)  #.withDefault { # }  #.get('k', #)  #.remove(0)  #.iterator().next()
  #.transpose()  #.grep { # }  #.max { # }  #.subMap(['k'])  same(#)  fill(#, #)  { it -> # }(#)  { it -> # }.curry(#)()
  (a = #)  (b = #)  (#.k = #)  (#[0] = #)  (#[#] = #)  (#.value = #)  (c += #)  ($.one = #)  (given = #)  (#.k ?= #)
  #.add(#)  #.addAll(#)  #.putAll(#)  #.put(#, #)  #.replaceAll { # }  #.each(a.&add)  #.merge('k', #) { p, q -> q }`);

const expression = fc.memo((depth) => {
  const leaf = fc.constantFrom(...LEAVES);
  if (depth <= 1) return leaf;
  const filled = fc
    .tuple(fc.constantFrom(...EXPRESSIONS), expression(depth - 1), expression(depth - 1), expression(depth - 1))
    .map(([form, ...parts]) => form.replaceAll('#', () => parts.pop()));
  return fc.oneof(leaf, { arbitrary: filled, weight: 3 });
});

const start = fc.constantFrom('[]', '[:]', "[1, 'k']", '[k: [1]]', '[[k: 1]]', '$.rows', '$.one', '$.unknown');

// Most statements fail on what they meet, so each is tried alone.
const script = fc
  .tuple(start, start, start, fc.array(expression(3), { minLength: 2, maxLength: 5 }), expression(2))
  .map(([a, b, c, steps, last]) =>
    [
      'def same(x) { x }; def fill(x, y) { x.k = y; x }',
      `def a = ${a}; def b = ${b}; def c = ${c}; def it = 2; def last`,
      ...steps.map(
        (step) => `try { last = ${step} } catch (MissingMethodException | MissingPropertyException | Exception e) {}`,
      ),
      `[a: a, b: b, c: c, last: last, one: $.one, rows: $.rows, given: given, more: ${last}]`,
    ].join('\n'),
  );

const FULL = { k: 1, list: ['a'] };
const row = fc.record({ k: fc.option(fc.nat(3)), list: fc.option(fc.array(fc.constant('a'))) }, { requiredKeys: [] });
const data = fc.record({
  rows: fc.option(fc.array(row, { maxLength: 2 })),
  one: fc.option(row),
  unknown: fc.constantFrom(null, 'text', 1, [FULL], FULL, [[1, 2]]),
});

test('every value fits the shape that was inferred', { timeout: 60_000 }, async () => {
  const shapes = { rows: shapeOfValue([FULL]), one: shapeOfValue(FULL), unknown: UNKNOWN };
  let ended = 0;
  const property = fc.asyncProperty(script, data, async (script, data) => {
    const value = await run(script, { data, variables: { given: [FULL] } }).catch(() => undefined);
    if (value === undefined) return;
    ended++;
    const { shape } = foresee(script, shapes, { given: shapes.rows });
    expect(fits(value, shape), spell(shape)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
  expect(ended).toBeGreaterThan(200);
});
