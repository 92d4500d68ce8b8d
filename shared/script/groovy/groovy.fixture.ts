// Runs scripts in tests, with a flow's data and effects made up on the spot.

import { readdirSync, readFileSync } from 'node:fs';
import { formsOf } from '../../records/form.ts';
import { Budget } from '../../runtime/budget.ts';
import type { Effects } from '../../runtime/effects.ts';
import { RunError } from '../../runtime/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../../runtime/limits.ts';
import type { Shape } from '../../types/shape.ts';
import { parseJson } from '../../values/json.ts';
import { force } from '../../values/patch.ts';
import { isObject, type Value, type ValueObject } from '../../values/value.ts';
import type { ScriptFault } from '../script.ts';
import { parseGroovy } from './groovy.ts';

export interface Setting {
  /** What `$` offers. */
  readonly data?: ValueObject;
  readonly variables?: ValueObject;
  readonly effects?: Partial<Effects>;
  readonly limits?: Partial<Limits>;
  /** Stands in for the clock, so that no test depends on time. */
  readonly tick?: Budget['tick'];
}

const EFFECTS: Effects = {
  http: () => ({ failure: 'no network in tests' }),
  service: { name: 'context', send: (block) => block },
  forms: () =>
    formsOf([
      { pbcToken: 'a', token: 'b', name: 'B', fields: [{ token: 'next', name: 'Next', control: 'acl', source: 'b' }] },
    ]),
  records: () => ({ records: [{ id: 1, next: 1 }] }),
  sleep: async () => null,
  now: () => 0,
  random: () => 0.5,
  log: () => undefined,
};

/** The script's own step: a promise only if it waited, and a patch if it wrote to its data. */
export function start(script: string, { data = {}, variables = {}, effects, limits, tick }: Setting = {}) {
  const budget = new Budget({ limits: { ...DEFAULT_LIMITS, ...limits }, timeoutSeconds: 60, pause: async () => {} });
  budget.tick = tick ?? (() => undefined);
  const names = Object.keys(data);
  const values = Object.values(data);
  const compiled = parseGroovy(script, budget.limits).compile({
    site: { cardId: 'card', cardKey: 'card', field: '', indexSlots: [] },
    slotOf: (name) => (names.includes(name) ? names.indexOf(name) : undefined),
    names: () => names,
  });
  return compiled(
    { budget, run: {}, read: (slot) => values[slot] ?? null, effects: () => ({ ...EFFECTS, ...effects }) },
    variables,
  );
}

export async function run(script: string, setting?: Setting): Promise<Value> {
  return force(await start(script, setting));
}

export async function failure(script: string, setting?: Setting): Promise<RunError> {
  try {
    await run(script, setting);
  } catch (error) {
    if (error instanceof RunError) return error;
    throw error;
  }
  throw new Error(`The script did not fail: ${script}`);
}

/** What is inferred before a run. `shapes` are those of the names that `$` offers. */
export function foresee(script: string, shapes: Record<string, Shape> = {}, variables: Record<string, Shape> = {}) {
  const faults: ScriptFault[] = [];
  const shape = parseGroovy(script).infer({
    shapeOf: (name) => (Object.hasOwn(shapes, name) ? shapes[name] : undefined),
    variables: new Map(Object.entries(variables)),
    report: (fault) => faults.push(fault),
  });
  return { shape, faults };
}

export interface Case {
  readonly group: string;
  readonly script: string;
  /** What Groovy 4.0 printed, or undefined where it failed. */
  readonly gives: Value | undefined;
}

const CASES_FOLDER = new URL('cases/', import.meta.url);

/** Model-written scripts, one a line, in a file for each group. */
export const CASES: readonly Case[] = readdirSync(CASES_FOLDER).flatMap((file) => {
  const rows = readFileSync(new URL(file, CASES_FOLDER), 'utf8').trim().split('\n');
  return rows
    .map((row) => parseJson(row))
    .filter(isObject)
    .map(({ script, gives }) => ({ group: file, script: String(script), gives }));
});
