// Runs flows in tests, in a world that is made up on the spot.
import { setImmediate } from 'node:timers/promises';
import { checkFlow } from '../check/check-flow.ts';
import { errorsIn } from '../check/problem.ts';
import type { Flow } from '../flow/flow.ts';
import { readFlow } from '../flow/read-flow.ts';
import type { HttpReply } from '../http/message.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { stringifyJson } from '../values/json.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { frozen } from '../values/values.fixture.ts';
import { compileFlow } from './compile.ts';
import type { RunFailure } from './events.ts';
import type { Host } from './host.ts';
import { Run } from './run.ts';
import type { Watcher } from './watcher.ts';

/** A list of cards, or a whole flow file. */
export type Sketch = readonly ValueObject[] | ValueObject;

export interface Setting {
  readonly input?: Value;
  readonly host?: Partial<Host>;
  readonly watcher?: Watcher;
  readonly limits?: Partial<Limits>;
  readonly stored?: readonly Sketch[];
}

export const card = (id: string, brick: string, inputs = {}, more = {}) => ({ id, brick, inputs, ...more });
export const script = (id: string, source: string, variables = {}) =>
  card(id, 'script.run', { script: source, ...variables });

export function flowOf(sketch: Sketch): Flow {
  return readFlow(Array.isArray(sketch) ? { cards: sketch } : sketch, { defaultName: 'Test' });
}

export function jsonReply(data: Value, status = 200): HttpReply {
  return { status, statusText: 'OK', headers: { 'content-type': 'application/json' }, body: stringifyJson(data) };
}

export function worldOf(host: Partial<Host> = {}): Host {
  return {
    seed: 'seed',
    http: () => ({ failure: 'there is no network here.' }),
    action: () => ({ failure: 'There are no connectors here.' }),
    records: () => ({ forms: [] }),
    sleep: () => setImmediate(null),
    now: () => Date.UTC(2025, 0, 31, 9, 30),
    pause: () => setImmediate(),
    ...host,
  };
}

function optionsOf({ limits, stored = [] }: Setting) {
  const flows = stored.map(flowOf);
  return { limits: { ...DEFAULT_LIMITS, ...limits }, stored: new Map(flows.map((flow) => [flow.name, flow])) };
}

export function problemsOf(sketch: Sketch, setting: Setting = {}) {
  return checkFlow(flowOf(sketch), optionsOf(setting));
}

/** The flow must have no errors. The input is frozen, so every test also shows that nothing changes it. */
export function prepare(sketch: Sketch, setting: Setting = {}): Run {
  const [error] = errorsIn(problemsOf(sketch, setting));
  if (error) throw new Error(`The flow has an error on ${error.card}: ${error.message}`);
  const { input = null, host, watcher } = setting;
  const options = optionsOf(setting);
  const program = compileFlow(frozen(flowOf(sketch)), options);
  return new Run(program, { input: frozen(input), host: worldOf(host), watcher, limits: options.limits });
}

export async function resultOf(sketch: Sketch, setting?: Setting): Promise<Value> {
  const end = await prepare(sketch, setting).start();
  if (end.status === 'failed') throw new Error(`${end.error.card} failed: ${end.error.message}`);
  return end.output;
}

export async function failureOf(sketch: Sketch, setting?: Setting): Promise<RunFailure> {
  const end = await prepare(sketch, setting).start();
  if (end.status === 'succeeded') throw new Error(`The run gave ${stringifyJson(end.output)}.`);
  return end.error;
}

function alone(brick: string, inputs: ValueObject, fixed: ValueObject): [Sketch, Setting] {
  const references = Object.keys(inputs).map((name) => [name, `{{input.[${name}]}}`]);
  return [[card('it', brick, { ...Object.fromEntries(references), ...fixed })], { input: inputs }];
}

/** One card, whose `inputs` arrive by reference, and so are neither templates nor known before the run. */
export function runCard(brick: string, inputs: ValueObject, fixed: ValueObject = {}): Promise<Value> {
  return resultOf(...alone(brick, inputs, fixed));
}

export async function cardError(brick: string, inputs: ValueObject, fixed: ValueObject = {}): Promise<string> {
  return (await failureOf(...alone(brick, inputs, fixed))).message;
}
