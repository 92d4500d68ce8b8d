import type { ActionLink } from '#shared/connectors/link.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import { type LoadedFlow, linkAll } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { readFlow } from '#shared/flow/read-flow.ts';
import { DEFAULT_LIMITS, type Limits } from '#shared/runtime/limits.ts';
import { parseJson } from '#shared/values/json.ts';
import type { Value } from '#shared/values/value.ts';
import type { Version } from './versions.ts';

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
export function flowIn(column: string): Flow {
  return readStoredFlow(parseStored(column));
}

function readStoredFlow(stored: Value): Flow {
  return readFlow(stored, { limits: NO_LIMITS });
}

export function readVersion({ flows, actions }: Version): LoadedFlow {
  const [flow = null, ...called] = parseStored<readonly Value[]>(flows);
  return linkAll({
    flow: readStoredFlow(flow),
    stored: new Map(called.map(readStoredFlow).map((each) => [each.name, each])),
    links: new Map(parseStored<[string, ActionLink][]>(actions ?? '[]')),
  });
}

export function modeOf({ mode }: Version): RunMode {
  return parseStored<RunMode>(mode ?? '{}');
}
