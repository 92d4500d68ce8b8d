// Runs a flow in this process as a runner does: checked, compiled, watched, and giving way to other work.
import { setImmediate } from 'node:timers/promises';
import { checkFlow } from '#shared/check/check-flow.ts';
import { errorsIn, withPlace } from '#shared/check/problem.ts';
import { compileFlow } from '#shared/engine/compile.ts';
import type { Host } from '#shared/engine/host.ts';
import { replayHost } from '#shared/engine/journal.ts';
import { Reporter } from '#shared/engine/reporter.ts';
import { Run } from '#shared/engine/run.ts';
import type { Card, Flow } from '#shared/flow/flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Value, ValueObject } from '#shared/values/value.ts';

export function card(id: string, brick: string, inputs: ValueObject): Card {
  return { id, brick, inputs };
}

export async function runFlow(flow: Flow, input: Value, world?: Partial<Host>): Promise<Value> {
  const [error] = errorsIn(checkFlow(flow));
  if (error) throw new Error(withPlace(error));
  const host = { ...replayHost([], { seed: 'bench', pause: () => setImmediate() }), ...world };
  const watcher = new Reporter((event) => stringifyJson(event));
  const end = await new Run(compileFlow(flow), { input, host, watcher }).start();
  if (end.status === 'failed') throw new Error(withPlace(end.error));
  return end.output;
}
