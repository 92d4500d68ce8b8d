import { z } from 'zod';
import type { RunFailure } from '../engine/events.ts';
import { MOST_LENDING_RUNS, type RunMode } from '../engine/mode.ts';
import type { Flow } from '../flow/flow.ts';
import type { Exchange } from '../http/shown.ts';
import type { Value } from '../values/value.ts';
import { document, limit, list, offset, time } from './parts.ts';

const runStatus = z.enum(['queued', 'running', 'succeeded', 'failed', 'cancelled']);
export type RunStatus = z.infer<typeof runStatus>;

export const runSummary = z.lazy(() =>
  z.object({
    id: z.string(),
    flowName: z.string(),
    status: runStatus,
    startedBy: z
      .enum(['request', 'webhook', 'schedule'])
      .describe('`request` is the designer, or another caller of the API.'),
    wakeAt: time.nullable().describe('While it is put away for a long wait.'),
    createdAt: time,
    finishedAt: time.nullable(),
    error: document<RunFailure>(
      '`{message, card}`, perhaps with `key`, `field`, `item`, `line` and `column`.',
    ).nullable(),
  }),
);
export type RunSummary = z.infer<typeof runSummary>;
export type StartedBy = RunSummary['startedBy'];

export const runReply = z.lazy(() => runSummary.unwrap().extend({ output: z.custom<Value>() }));
export type Run = z.infer<typeof runReply>;

export const runList = z.lazy(() => z.object({ runs: list(runSummary).describe('The newest first.') }));

export const startedReply = z.lazy(() =>
  z.object({ id: z.string() }).describe('It is stored. With `wait`, the reply is 200 and the ended run.'),
);

export interface RunFlow {
  readonly run: RunSummary;
  /** As it was when the run started. */
  readonly flow: Flow;
  readonly mode: RunMode;
}

/** Beside these stand `flow`, `input` and `trigger`, which are too large to copy. */
export const runRequest = z.object({
  usePins: z.boolean().optional(),
  until: z.object({ key: z.string(), item: z.array(z.int().min(0)).default([]) }).optional(),
  answersFrom: z.array(z.string()).max(MOST_LENDING_RUNS).optional(),
  flowName: z.string().optional(),
  inputId: z.string().optional(),
});

export const runQuery = z.object({ wait: z.stringbool().default(false) });

export const runListQuery = z.object({
  flow: z.string().optional(),
  /** One, or several with commas between them. */
  status: z
    .string()
    .transform((given) => given.split(','))
    .pipe(z.array(runStatus))
    .optional(),
  /** Started at `from` or later, and before `to`, in milliseconds since 1970. */
  from: z.coerce.number().int().optional(),
  to: z.coerce.number().int().optional(),
  /** A text in the error's message, card or field. */
  error: z.string().min(1).optional(),
  /** The id of the last run of the page before. */
  before: z.string().optional(),
  limit: limit(50, 200),
});
export type RunListQuery = z.infer<typeof runListQuery>;

export const valueQuery = z.object({
  /** The run's `input` or `result`, a card's `inputs` or `outputs`, or a frame's `loop` values. */
  of: z.enum(['input', 'result', 'inputs', 'outputs', 'loop']),
  /** The key of the card or frame. */
  key: z.string().default(''),
  /** An index for each loop around it, such as `3,0`. The first time that it ran, when left out. */
  item: z
    .string()
    .regex(/^(?:\d+(?:,\d+)*)?$/)
    .default(''),
});
export type ValueQuery = z.infer<typeof valueQuery>;

export const snapshotQuery = z.object({ steps: z.string().default('{}') });
export const stepsSchema = z.record(z.string(), z.int().min(0));

export const requestsQuery = z.object({
  /** The key of a card. Those of all cards, when left out. */
  key: z.string().optional(),
  offset,
  limit: limit(20, 100),
});

export interface RequestsPage {
  readonly total: number;
  /** In the order of their replies, cut short, and with secrets masked. Sign-ins are not among them. */
  readonly requests: readonly (Exchange & { readonly key: string; readonly item: readonly number[] })[];
}
