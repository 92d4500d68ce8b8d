import { z } from 'zod';
import type { Flow } from '../flow/flow.ts';
import { problems } from './errors.ts';
import { inputFile } from './inputs.ts';
import { document, list, texts, time } from './parts.ts';
import { runSummary } from './runs.ts';

export const flowFile = document<Flow>('A flow file.');

const flowSummary = z.lazy(() =>
  z.object({
    name: z.string(),
    description: z.string(),
    bricks: texts.describe('Of every card, in order, also those in frames.'),
    updatedAt: time,
    published: z.boolean(),
    lastRun: runSummary.nullable(),
  }),
);
export type FlowSummary = z.infer<typeof flowSummary>;

export const flowList = z.lazy(() => z.object({ flows: list(flowSummary) }));

export const testInput = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('text'), text: z.string().describe('As typed, so it may be empty or half written.') }),
    z.object({ kind: z.literal('file'), file: inputFile }),
  ]),
);
export type TestInput = z.infer<typeof testInput>;

export const flowRecord = z.lazy(() =>
  z.object({
    flow: flowFile.describe('The draft.'),
    revision: z.int().describe('Grows with every save.'),
    createdAt: time.describe('Tells it from a deleted flow of the same name, whose revisions it counts through again.'),
    published: z.boolean(),
    testInput,
  }),
);
export type FlowRecord = z.infer<typeof flowRecord>;

export const savedReply = z.lazy(() => z.object({ revision: z.int() }));
export type SavedReply = z.infer<typeof savedReply>;

const saveReason = z.enum(['edit', 'conflict', 'restore']);
export type SaveReason = z.infer<typeof saveReason>;

/** An earlier version of a draft. */
const versionSummary = z.lazy(() =>
  z.object({
    number: z.int(),
    savedAt: time,
    reason: z
      .enum([...saveReason.options, 'import', 'discarded'])
      .describe('What replaced it, or `discarded` for edits that never were the draft. Only `edit` is thinned out.'),
    cards: z.int(),
  }),
);
export type VersionSummary = z.infer<typeof versionSummary>;

export const versionList = z.lazy(() => z.object({ versions: list(versionSummary).describe('The newest first.') }));

export const checkReply = z.lazy(() => z.object({ problems }));

const imported = z.lazy(() => z.object({ created: texts, replaced: texts }));
export type Imported = z.infer<typeof imported>;

export const importReply = z.lazy(() =>
  imported
    .unwrap()
    .extend({
      connectorTypes: imported,
      connectors: imported,
      forms: imported.describe('By `pbcToken/token`.'),
      recordCount: z.int(),
      withoutPasswords: texts.describe('The connectors that lack a password which they need.'),
      withoutSecrets: texts.describe('The flows whose webhook asks for a secret, and has none stored.'),
    })
    .describe('The names of what was imported. At the top stand the flows.'),
);
export type ImportReply = z.infer<typeof importReply>;

export const saveRequest = z.object({
  revision: z.int(),
  createdAt: z.int().optional(),
  reason: saveReason.optional(),
});
export type SaveRequest = z.infer<typeof saveRequest>;

export const versionParams = z.object({
  name: z.string(),
  number: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1),
});

export const testInputRequest = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('text'), text: z.string() }),
  z.object({ kind: z.literal('file'), inputId: z.string() }),
]);
export type TestInputRequest = z.infer<typeof testInputRequest>;

export const importQuery = z.object({
  publish: z.stringbool().default(false),
  /** With false, an import that would replace anything gets 409, and its message names them. */
  replace: z.stringbool().default(true),
});

export const exportQuery = z.object({ flow: z.string().optional() });
