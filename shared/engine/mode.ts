// How a run from the designer departs from the flow as it would be published. It is stored with the run's version.

import type { Flow } from '../flow/flow.ts';
import { flowUpTo } from '../flow/up-to.ts';

export const MOST_LENDING_RUNS = 8;

export type Until = {
  readonly key: string;
  /** The index in each loop around the card. Empty for the first time that it runs. */
  readonly item: readonly number[];
};

export interface RunMode {
  readonly usePins?: boolean;
  readonly until?: Until;
  /** With `until`, that card alone reaches the world. The others get the answers of these runs, the oldest first. */
  readonly answersFrom?: readonly string[];
}

/** The part of the flow that must be free of errors. */
export function partToRun(flow: Flow, { until }: RunMode): Flow {
  return until ? flowUpTo(flow, until.key) : flow;
}
