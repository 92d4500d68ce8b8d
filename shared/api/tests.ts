import { z } from 'zod';
import type { TestOutcome } from '../testing/replay-test.ts';

export const recordRequest = z.object({ name: z.string().min(1).max(200) });

export interface TestsReply {
  /** In the order of the flow's tests. */
  readonly outcomes: readonly TestOutcome[];
}
