import { expect, test } from 'vitest';
import { fits, spell } from '../../../types/shape.fixture.ts';
import { UNKNOWN } from '../../../types/shape.ts';
import { shapeOfValue } from '../../../types/shape-of-value.ts';
import { DATE_SAMPLES } from '../dates/samples.fixture.ts';
import { foresee, run } from '../groovy.fixture.ts';
import { NUMBER_FORMAT_SAMPLES } from '../number-formats/samples.fixture.ts';
import type { Method } from '../operations/method.ts';
import { STREAM_SAMPLES } from '../streams/samples.fixture.ts';
import { TIME_SAMPLES } from '../time/samples.fixture.ts';
import { UTILITY_SAMPLES } from '../utilities/samples.fixture.ts';
import { LIBRARY } from './library.ts';

const RECEIVERS: Record<string, readonly string[]> = {
  Object: ['null', '[1, null]', '[a: 1]'],
  CharSequence: ["''", "'a 1'", "'1'"],
  StringBuilder: ["new StringBuilder('ab')"],
  Number: ['2', '(-1.5)', '(0d / 0)'],
  BigDecimal: ['1.5', '2.0'],
  Collection: ['[]', '[[1], null]', '[3, 1]', '[[a: 1]]', '([1] as Set)', '[a: 1].values()'],
  List: ['[]', '[3, 1]', "[1, 'a']", '[[1], [2]]', '$.list', "'a b'.split()"],
  Range: ['(1..3)', '(0..<0)'],
  Map: ['[:]', '[a: 1]', '$.map'],
  Matcher: ["('a' =~ /(a)/)", "('a' =~ /a/)", "('a' =~ /(?<a>a)/).tap { it.find() }"],
  Closure: ['({ it })'],
  Array: ["'a b'.split()"],
  BigInteger: ['7G'],
  Boolean: ['true'],
  Character: ["('a' as char)"],
  Class: ['Integer'],
  Comparable: ["'a'", '1'],
  Double: ['1.5d'],
  Entry: ['[a: 1].find()'],
  Enum: ['RoundingMode.UP'],
  Float: ['1.5f'],
  Iterator: ['[1, 2].iterator().tap { it.next() }'],
  JsonBuilder: ['new JsonBuilder([1])'],
  JsonGenerator: ['new JsonGenerator.Options().build()'],
  JsonOptions: ['new JsonGenerator.Options()'],
  StringTokenizer: ["new StringTokenizer('a b')"],
  JsonSlurper: ['new JsonSlurper()'],
  LazyMap: ["new JsonSlurper().parseText('{}')"],
  Pattern: ['(~/a/)'],
  SortedMap: ['new TreeMap([a: 1])'],
  StringBuffer: ["new StringBuffer('ab')"],
  Throwable: ["new Exception('a')"],
  Binding: ['binding.tap { it.a = 1 }'],
  Deque: ['new ArrayDeque([1])', 'new LinkedList()'],
  Expando: ['new Expando(a: 1)'],
  JsonSlurperClassic: ['new JsonSlurperClassic()'],
  ListIterator: ['[1, 2].listIterator().tap { it.next() }'],
  ListWithDefault: ["[].withDefault { 'a' }"],
  MathContext: ['MathContext.DECIMAL32'],
  PriorityQueue: ['new PriorityQueue([3, 1, 2])'],
  Queue: ['([1] as Queue)'],
  Reader: ["new StringReader('a 1')"],
  Set: ['([1] as Set)'],
  SortedSet: ['new TreeSet([1, 3])'],
  Stack: ['([1] as Stack)'],
  StringWriter: ['new StringWriter()'],
  Tuple2: ["Tuple.tuple(1, 'a')"],
  Tuple3: ["Tuple.tuple(1, 'a', true)"],
  Tuple4: ["Tuple.tuple(1, 'a', true, [])"],
};

/** Awkward values for each type of parameter, then some that most methods take. Under `Class.method`, whole lists. */
const ARGUMENTS: Record<string, readonly string[]> = {
  int: ['0', '-1', '9', '2', '1'],
  Number: ['0', '-1.5', '9', '1', '2'],
  String: ["''", "'('", "'%'", "'1'", "'a'"],
  Pattern: ["''", "'('", "'(a)|b'", "'a'", "'(a)'"],
  Closure: ['{ it }', '{ a, b -> null }', '{ -> 1 }', '{ Object... all -> [all[0], true] }', '{ a, b -> [a, b] }'],
  Collection: ['[]', "[null, 'a']", '1..9', '[0]', "['a']"],
  List: ['[]', "[null, 'a']", '1..9', '[2, 1, 3]', "['a']"],
  Map: ['[:]', '[a: null]', '$.map', "[b: 'c']", "[a: 'b']"],
  Boolean: ['true', 'false', 'true', 'true', 'false'],
  Object: ['null', "'a'", '[1]', '1', "'HALF_UP'"],
  Array: ["'a'.split()"],
  BigDecimal: ['1.5'],
  Character: ["'a' as char"],
  Class: ['String'],
  Double: ['1.5d'],
  Entry: ['[b: true].find()'],
  Locale: ['Locale.US'],
  MathContext: ['MathContext.DECIMAL32'],
  Range: ['0..0'],
  RoundingMode: ['RoundingMode.UP'],
  Throwable: ['new Exception()'],
  Comparable: ['1', "'a'"],
  Iterator: ['[1].iterator()'],
  Reader: ["new StringReader('[1]')"],
  StringBuffer: ['new StringBuffer()'],
  StringBuilder: ['new StringBuilder()'],
  'RoundingMode.valueOf': ["'UP'"],
  'JsonSlurper.parse': ["'[1]'.bytes"],
};

for (const samples of [DATE_SAMPLES, NUMBER_FORMAT_SAMPLES, STREAM_SAMPLES, TIME_SAMPLES, UTILITY_SAMPLES]) {
  for (const [type, more] of Object.entries(samples.receivers)) RECEIVERS[type] = [...(RECEIVERS[type] ?? []), ...more];
  Object.assign(ARGUMENTS, samples.arguments);
}

const data = { list: [1, { a: 2 }], map: { a: [1] } };

function argumentListsOf(receiver: string, { name, isConstant, declared: { parameters } }: Method): string[] {
  if (isConstant) return [''];
  const required = parameters.filter(({ isOptional }) => !isOptional);
  const twice = parameters.at(-1)?.takesRest ? [...parameters, ...parameters.slice(-1)] : parameters;
  const lists = [0, 1, 2, 3, 4].flatMap((turn) =>
    [parameters, required, twice].map((given) =>
      given.map(({ type }) => ARGUMENTS[type]?.[turn] ?? ARGUMENTS[type]?.[0] ?? '1'),
    ),
  );
  return [
    ...new Set(
      [...lists, ...(ARGUMENTS[`${receiver}.${name}`] ?? []).map((list) => [list])].map(
        (list) => `(${list.join(', ')})`,
      ),
    ),
  ];
}

const PROBES = LIBRARY.tables.flatMap(({ receiver, isStatic, methods }) => {
  const targets = isStatic ? [receiver === 'global' ? 'this' : receiver] : (RECEIVERS[receiver] ?? []);
  return methods.map((method) => ({
    row: `${receiver}.${method.signature}`,
    method,
    calls: targets.flatMap((target) =>
      argumentListsOf(receiver, method).map((list) => ({ target, call: method.name + list })),
    ),
  }));
});

test('no method meets a fault of its own on awkward arguments', async () => {
  const faults: string[] = [];
  for (const { target, call } of PROBES.flatMap(({ calls }) => calls)) {
    await run(`${target}.${call}`, { data }).catch((error: Error) => {
      if (/fault of its own|size limit/.test(error.message)) faults.push(`${target}.${call}: ${error.message}`);
    });
  }
  expect(faults).toEqual([]);
});

test('every row says what it gives', () => {
  expect(PROBES.filter(({ method }) => !method.declared.result).map(({ row }) => row)).toEqual([]);
});

/** The result; the receiver afterwards, whole and by index; and a result that is called on, which needs its class. */
function usesOf(target: string, call: string, { isStatic }: Method): string[] {
  const given = [`${target}.${call}`, `${target}.${call}.collect { it }`, `${target}.${call}.findAll()`];
  if (isStatic) return given;
  const after = ['self', 'self[0]'].map((read) => `def self = ${target}; self.${call}; ${read}`);
  return [...given, ...after, `$.unknown.${call}`];
}

test('what a row says that it gives and changes fits what it does', async () => {
  const shapes = { list: shapeOfValue(data.list), map: shapeOfValue(data.map), unknown: UNKNOWN };
  const misfits: string[] = [];
  const neverRan = new Set(PROBES.map(({ row }) => row));
  for (const { row, method, calls } of PROBES) {
    const tried = new Set<string>();
    for (const { target, call } of calls) {
      if ((await run(`${target}.${call}; 1`, { data }).catch(() => null)) === null) continue;
      neverRan.delete(row);
      const uses = usesOf(target, call, method).slice(0, tried.has(target) ? 1 : undefined);
      tried.add(target);
      const unknown = method.isStatic ? null : await run(target, { data }).catch(() => null);
      for (const script of uses) {
        // A stream may be endless.
        const value = await run(script, { data: { ...data, unknown }, limits: { listItems: 1000 } }).catch(() => null);
        const { shape } = foresee(script, shapes);
        if (!fits(value, shape)) misfits.push(`${script} is no ${spell(shape)}`);
      }
    }
  }
  expect(misfits).toEqual([]);
  expect([...neverRan]).toEqual([]);
});
