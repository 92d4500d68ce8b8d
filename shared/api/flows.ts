import { z } from 'zod';
import type { Flow } from '../flow/flow.ts';
import type { InputFile } from './inputs.ts';
import type { RunSummary } from './runs.ts';

export interface FlowSummary {
  readonly name: string;
  readonly description: string;
  /** Of every card, in order, also those in frames. */
  readonly bricks: readonly string[];
  /** Milliseconds since 1970. */
  readonly updatedAt: number;
  readonly published: boolean;
  readonly lastRun: RunSummary | null;
}

export type TestInput =
  /** As typed, so it may be empty or half written. */
  { readonly kind: 'text'; readonly text: string } | { readonly kind: 'file'; readonly file: InputFile };

export interface FlowRecord {
  /** The draft. */
  readonly flow: Flow;
  /** Grows with every save. */
  readonly revision: number;
  /** Tells it from a deleted flow of the same name, whose revisions it counts through again. */
  readonly createdAt: number;
  readonly published: boolean;
  readonly testInput: TestInput;
}

export const savedReply = z.object({ revision: z.int() });
export type SavedReply = z.infer<typeof savedReply>;

/** An earlier version of a draft. */
export interface VersionSummary {
  readonly number: number;
  readonly savedAt: number;
  /** What replaced it, or `discarded` for edits that never were the draft. Only those of `edit` are thinned out. */
  readonly reason: SaveReason | 'import' | 'discarded';
  readonly cards: number;
}

export interface Imported {
  readonly created: readonly string[];
  readonly replaced: readonly string[];
}

/** At the top stand the flows. */
export interface ImportReply extends Imported {
  readonly connectorTypes: Imported;
  readonly connectors: Imported;
  /** By `pbcToken/token`. */
  readonly forms: Imported;
  readonly recordCount: number;
  /** The connectors that came without a password which they need, and had none stored that could be kept. */
  readonly withoutPasswords: readonly string[];
  /** The flows whose webhook asks for a secret, and has none stored. */
  readonly withoutSecrets: readonly string[];
}

const saveReason = z.enum(['edit', 'conflict', 'restore']);
export type SaveReason = z.infer<typeof saveReason>;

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
