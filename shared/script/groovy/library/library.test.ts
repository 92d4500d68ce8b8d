import { expect, test } from 'vitest';
import { run } from '../groovy.fixture.ts';
import { LIBRARY } from './library.ts';

const RECEIVERS: Readonly<Record<string, readonly string[]>> = {
  Object: ['null', '[1, null]', '[a: 1]'],
  CharSequence: ["''", "'a 1'"],
  StringBuilder: ["new StringBuilder('ab')"],
  Number: ['2', '(-1.5)', '(0d / 0)'],
  BigDecimal: ['1.5'],
  Collection: ['[]', '[[1], null]', '([1] as Set)', '[a: 1].values()'],
  List: ['[]', '$.list', "'a b'.split()"],
  Range: ['(1..3)', '(0..<0)'],
  Map: ['[:]', '$.map'],
  Matcher: ["('a' =~ /(a)/)"],
  Closure: ['({ it })'],
};

/** Awkward values for each type of parameter. */
const ARGUMENTS: Readonly<Record<string, readonly string[]>> = {
  int: ['0', '-1', '9'],
  Number: ['0', '-1.5', '9'],
  String: ["''", "'('", "'%'"],
  Pattern: ["''", "'('", "'(a)|b'"],
  Closure: ['{ it }', '{ a, b -> null }', '{ -> 1 }'],
  Collection: ['[]', "[null, 'a']", '1..9'],
  Map: ['[:]', '[a: null]', '$.map'],
  Boolean: ['true', 'false', 'true'],
  Object: ['null', "'a'", '[1]'],
};

function callsOf(signature: string): string[] {
  const [name, list] = signature.split(/[()]/);
  if (list === undefined) return [signature];
  const types = list ? list.split(', ').map((parameter) => parameter.split(/[ .]/)[0] ?? '') : [];
  const calls = [0, 1, 2].map((turn) => `${name}(${types.map((type) => ARGUMENTS[type]?.[turn] ?? '1').join(', ')})`);
  return [...new Set(calls)];
}

test('no method meets a fault of its own on awkward arguments', async () => {
  const faults: string[] = [];
  for (const { receiver, isStatic, methods } of LIBRARY.tables) {
    const targets = isStatic ? [receiver === 'global' ? 'this' : receiver] : (RECEIVERS[receiver] ?? []);
    const calls = methods.flatMap(({ signature }) => callsOf(signature));
    for (const script of targets.flatMap((target) => calls.map((call) => `${target}.${call}`))) {
      await run(script, { data: { list: [1, { a: 2 }], map: { a: [1] } } }).catch((error: Error) => {
        if (/fault of its own|size limit/.test(error.message)) faults.push(`${script}: ${error.message}`);
      });
    }
  }
  expect(faults).toEqual([]);
});
