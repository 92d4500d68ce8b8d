// Publishing freezes a flow as it is, for triggers and other published flows to run.

import { errorsIn } from '#shared/check/problem.ts';
import type { CheckOptions } from '#shared/check/survey.ts';
import { storedNamesIn } from '#shared/flow/called-flows.ts';
import { type DependencySource, loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import { readPath } from '#shared/values/path.ts';
import { loadChecker } from './load-checker.ts';
import { inFile } from './refusal.ts';
import { type Definitions, draftSource } from './store/definitions.ts';
import { triggerColumns } from './store/published.ts';

/**
 * Within a change, in which their drafts are stored.
 * @throws Refusal
 */
export async function publish(stored: Definitions, flows: readonly Flow[], limits: Limits): Promise<void> {
  for (const flow of flows) inFile(`The flow "${flow.name}"`, () => triggerColumns(triggerOf(flow)));
  await refuseIfUnfit(flows, await stored.published.all(), draftSource(stored), limits);
  await stored.published.put(flows);
}

/** Of the published flows, those that call this one. */
export async function callersOf({ published }: Definitions, name: string): Promise<readonly string[]> {
  const others = (await published.all()).filter((flow) => flow.name !== name);
  return others.filter((flow) => storedNamesIn([flow]).includes(name)).map((flow) => flow.name);
}

export async function lackingSecrets({ published }: Definitions, flows: readonly Flow[]): Promise<readonly string[]> {
  const names: string[] = [];
  for (const { name, trigger = null } of flows) {
    if (readPath(trigger, ['auth']) !== null && !(await published.secretOf(name))) names.push(name);
  }
  return names;
}

/**
 * Each incoming flow must be sound by itself, or as the child of a sound flow: one that uses loop names has them only
 * when it is called.
 * @throws Refusal
 */
async function refuseIfUnfit(
  incoming: readonly Flow[],
  published: readonly Flow[],
  source: DependencySource,
  limits: Limits,
): Promise<void> {
  const { checkFlow, refuseIfFaulty } = await loadChecker();
  const afterwards = new Map([...published, ...incoming].map((flow) => [flow.name, flow]));
  const unproven = new Set(incoming.map(({ name }) => name));
  const faulty: { flow: Flow; options: CheckOptions; reached: readonly string[] }[] = [];
  for (const each of afterwards.values()) {
    const { flow, stored, forms } = await loadFlow(each, { ...source, flow: async (name) => afterwards.get(name) });
    const reached = [flow.name, ...stored.keys()];
    if (!reached.some((name) => unproven.has(name))) continue;
    if (errorsIn(checkFlow(flow, { stored, forms, limits })).length > 0)
      faulty.push({ flow, options: { stored, forms, limits }, reached });
    else for (const name of reached) unproven.delete(name);
  }
  // The outermost caller shows a child's real errors, and not the loop names that it lacks by itself.
  const [outermost] = faulty
    .filter(({ reached }) => reached.some((name) => unproven.has(name)))
    .sort((a, b) => b.reached.length - a.reached.length);
  if (outermost) refuseIfFaulty(outermost.flow, outermost.options);
}
