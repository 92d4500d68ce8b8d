// How a run from the designer departs from the flow as it would be published. It is stored with the run's version.
import { z } from 'zod';
import type { Flow } from '../flow/flow.ts';
import { flowUpTo } from '../flow/up-to.ts';

export const MOST_LENDING_RUNS = 8;

export const runModeSchema = z.object({
  usePins: z.boolean().optional(),
  until: z.object({ key: z.string(), item: z.array(z.int().min(0)).default([]) }).optional(),
  /** With `until`, that card alone reaches the world. The others get the answers of these runs, the oldest first. */
  answersFrom: z.array(z.string()).max(MOST_LENDING_RUNS).optional(),
});
export type RunMode = z.infer<typeof runModeSchema>;

/** The part of the flow that must be free of errors. */
export function partToRun(flow: Flow, { until }: RunMode): Flow {
  return until ? flowUpTo(flow, until.key) : flow;
}
