// Whether flows may be published.
import { type CheckOptions, checkFlow } from '#shared/check/check-flow.ts';
import { errorsIn } from '#shared/check/problem.ts';
import { type DependencySource, loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { refuseIfFaulty } from './flow-errors.ts';

/**
 * Each incoming flow must be sound by itself, or as the child of a sound flow: one that uses loop names has them only
 * when it is called.
 * @throws Refusal
 */
export async function refuseIfUnfit(
  incoming: readonly Flow[],
  published: readonly Flow[],
  source: DependencySource,
  limits: Limits,
): Promise<void> {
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
