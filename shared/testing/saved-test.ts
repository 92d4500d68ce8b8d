// A test in a flow file: a run's input, what the world answered, and how the run ended.
import { z } from 'zod';
import type { ActionLink } from '../connectors/link.ts';
import type { Answer } from '../engine/answers.ts';
import type { Value, ValueObject } from '../values/value.ts';

/** Of its JSON. The flow file is saved whole at every edit, so a test has to stay small. */
export const MOST_TEST_CHARACTERS = 2_000_000;

/** A test with an `error` expects that failure. Any other expects its `result`. */
export type Ending = {
  readonly result?: Value;
  readonly error?: { readonly card: string | null; readonly message: string };
};

export type SavedTest = Ending & {
  readonly name: string;
  readonly input?: Value;
  readonly trigger?: Value;
  /** Random values are drawn from it. */
  readonly seed?: string;
  readonly answers?: readonly Answer[];
  /** Those that the run had, by the keys of their cards. The flow's own play no part in a test. */
  readonly pins?: Readonly<Record<string, ValueObject>>;
  /** The fields of the actions that the run used, for a machine that lacks their connectors. */
  readonly actions?: readonly Exclude<ActionLink, { readonly fault: string }>[];
};

const call = z.string();
const failure = z.object({ failure: z.string() });
const httpReply = z.object({
  status: z.int(),
  statusText: z.string(),
  headers: z.record(z.string(), z.string()),
  body: z.string(),
});
const objects = z.array(z.object({}));

const answerSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('http'),
    call,
    method: z.string(),
    url: z.string(),
    body: z.string().optional(),
    outcome: z.union([httpReply, failure]),
  }),
  z.object({ kind: z.literal('action'), call, outcome: z.union([failure, z.object({ result: z.unknown() })]) }),
  z.object({
    kind: z.literal('records'),
    call,
    outcome: z.union([z.object({ records: objects }), z.object({ forms: objects }), failure]),
  }),
  z.object({ kind: z.literal('now'), call, time: z.number() }),
]);

const testShape = z.object({
  name: z.string().min(1),
  seed: z.string().optional(),
  answers: z.array(answerSchema).optional(),
  pins: z.record(z.string(), z.object({})).optional(),
  actions: z
    .array(z.object({ connector: z.string(), action: z.object({ name: z.string() }), metadata: objects }))
    .optional(),
  error: z.object({ card: z.string().nullable(), message: z.string() }).optional(),
});

/** It holds what a replay relies on. The parts inside are data, which a replay treats as it would a service's. */
export const savedTestSchema: z.ZodType<Pick<SavedTest, 'name'>> = testShape;
