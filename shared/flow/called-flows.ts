// Finds the flows that cards call by name: helpers first, then stored flows.
import { childFlowFields } from '../cards/catalogue.ts';
import type { Flow, HelperFlow } from './flow.ts';
import { readChildInput } from './input.ts';
import { outlineOf } from './outline.ts';

/** The stored flows that a flow may call, by name. */
export type StoredFlows = ReadonlyMap<string, Flow>;

/** A flow, then the flows that hold it as a helper: the places where its cards look a name up. */
export type Lineage = readonly [HelperFlow, ...HelperFlow[]];

export function findCalledFlow(name: string, from: readonly HelperFlow[], stored: StoredFlows): Lineage | undefined {
  for (const [depth, holder] of from.entries()) {
    const helper = holder.flows?.find((flow) => flow.name === name);
    if (helper) return [helper, ...from.slice(depth)];
  }
  const flow = stored.get(name);
  return flow && [flow];
}

/** Loads every stored flow that a flow calls, directly or through others. A name that is not found is left out. */
export async function loadCalledFlows(
  flow: Flow,
  load: (name: string) => Promise<Flow | undefined>,
): Promise<StoredFlows> {
  const stored = new Map<string, Flow>();
  const wanted = new Set(storedNamesIn([flow]));
  for (const name of wanted) {
    const called = await load(name);
    if (!called) continue;
    stored.set(name, called);
    for (const next of storedNamesIn([called])) wanted.add(next);
  }
  return stored;
}

/** The names that a flow and its helpers call, and that no helper answers to. */
export function storedNamesIn(lineage: Lineage): readonly string[] {
  const [flow] = lineage;
  const names = (flow.flows ?? []).flatMap((helper) => storedNamesIn([helper, ...lineage]));
  for (const { card, definition } of outlineOf(flow).cards.values()) {
    for (const [field] of childFlowFields(definition)) {
      const child = readChildInput(card.inputs[field]);
      if (child.form === 'named' && !findCalledFlow(child.name, lineage, new Map())) names.push(child.name);
    }
  }
  return names;
}
