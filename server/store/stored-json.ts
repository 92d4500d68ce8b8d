import type { StoredFlows } from '#shared/flow/called-flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { readFlow } from '#shared/flow/read-flow.ts';
import { DEFAULT_LIMITS, type Limits } from '#shared/runtime/limits.ts';
import { parseJson } from '#shared/values/json.ts';
import type { Value } from '#shared/values/value.ts';

/** What was stored within the limits of its day must open under any later ones. */
export const NO_LIMITS: Limits = {
  ...DEFAULT_LIMITS,
  nesting: Number.POSITIVE_INFINITY,
  cards: Number.POSITIVE_INFINITY,
  listItems: Number.POSITIVE_INFINITY,
};

/** JSON that Flowdeck wrote itself, so it is taken to have the type that it was written from. */
export function parseStored<T = Value>(text: string): T {
  return parseJson(text, NO_LIMITS) as T;
}

/** In the current format, whichever it was stored in. */
export function readStoredFlow(stored: Value): Flow {
  return readFlow(stored, { limits: NO_LIMITS });
}

/** The `flows` of a version: the flow that ran, then the stored flows that it calls. */
export function readVersion(flows: string): { readonly flow: Flow; readonly stored: StoredFlows } {
  const [flow = null, ...called] = parseStored<readonly Value[]>(flows);
  return { flow: readStoredFlow(flow), stored: new Map(called.map(readStoredFlow).map((each) => [each.name, each])) };
}
