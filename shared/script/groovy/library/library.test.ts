import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fits, spell } from '../../../types/shape.fixture.ts';
import { UNKNOWN } from '../../../types/shape.ts';
import { shapeOfValue } from '../../../types/shape-of-value.ts';
import type { Value } from '../../../values/value.ts';
import { foresee, run } from '../groovy.fixture.ts';
import type { Method } from '../operations/method.ts';
import { LIBRARY } from './library.ts';
import { ARGUMENTS, RECEIVERS } from './samples.fixture.ts';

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
    receiver,
    row: `${receiver}.${method.signature}`,
    method,
    calls: targets.flatMap((target) =>
      argumentListsOf(receiver, method).map((list) => ({ target, call: method.name + list })),
    ),
  }));
});

test('every table is part of the library', async () => {
  const folder = new URL('..', import.meta.url);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!test)\.ts$/.test(file),
  );
  const unlisted: string[] = [];
  for (const file of files) {
    const exported: Record<string, object> = await import(new URL(file, folder).pathname);
    const tables = Object.values(exported)
      .flat()
      .filter((value) => typeof value === 'object' && 'receiver' in value);
    if (tables.some((table) => !LIBRARY.tables.some((listed) => listed === table))) unlisted.push(file);
  }
  expect(unlisted, 'List the tables of these files in library/library.ts').toEqual([]);
});

test('every row says what it gives', () => {
  const silent = PROBES.filter(({ method }) => !method.declared.result).map(({ row }) => row);
  expect(silent, 'End the signature with what it gives, as in -> String').toEqual([]);
});

/** The receiver afterwards, whole and by index; and a result that is called on, which needs its class. */
function usesOf(target: string, call: string, { isStatic }: Method): string[] {
  const given = [`${target}.${call}.collect { it }`, `${target}.${call}.findAll()`];
  if (isStatic) return given;
  const after = ['self', 'self[0]'].map((read) => `def self = ${target}; self.${call}; ${read}`);
  return [...given, ...after, `$.unknown.${call}`];
}

const OWNERS = [...new Set(PROBES.map(({ receiver }) => receiver))];

test.each(OWNERS)('every row of %s takes awkward arguments, and does what it says', async (owner) => {
  const shapes = { list: shapeOfValue(data.list), map: shapeOfValue(data.map), unknown: UNKNOWN };
  const [faults, misfits, neverRan]: [string[], string[], string[]] = [[], [], []];
  const tried = (script: string, unknown: Value = null) =>
    // A stream may be endless.
    run(script, { data: { ...data, unknown }, limits: { listItems: 1000 } }).catch(({ message }: Error) => {
      if (/fault of its own|size limit/.test(message)) faults.push(`${script}: ${message}`);
      return null;
    });
  const check = (script: string, value: Value) => {
    // Null fits every shape.
    const shape = value === null ? UNKNOWN : foresee(script, shapes).shape;
    if (!fits(value, shape)) misfits.push(`${script} is no ${spell(shape)}`);
  };
  for (const { row, method, calls } of PROBES.filter(({ receiver }) => receiver === owner)) {
    const ran = vi.spyOn(method, 'run');
    const met = new Set<string>();
    for (const { target, call } of calls) {
      const script = `${target}.${call}`;
      const value = await tried(script);
      // It may have given what cannot leave a script.
      if (value === null && (await tried(`${script}; 1`)) === null) continue;
      check(script, value);
      if (met.has(target)) continue;
      met.add(target);
      const unknown = method.isStatic ? null : await tried(target);
      for (const use of usesOf(target, call, method)) check(use, await tried(use, unknown));
    }
    if (ran.mock.calls.length === 0 || met.size === 0) neverRan.push(row);
    ran.mockRestore();
  }
  expect(faults).toEqual([]);
  expect(misfits, 'What follows the arrow must fit all that the method gives and changes').toEqual([]);
  expect(
    neverRan,
    'Either an earlier row takes all its calls, or samples.fixture.ts has no value that it takes',
  ).toEqual([]);
});
