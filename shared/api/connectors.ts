import { z } from 'zod';
import type { Connector, ConnectorType, TypeHead } from '../connectors/model.ts';
import type { Trial } from '../connectors/trial.ts';
import { valueObject } from '../flow/format-error.ts';

export type TypeSummary = TypeHead & { readonly isBuiltIn: boolean; readonly actionCount: number };

export interface TypeRecord {
  readonly type: ConnectorType;
  /** 0 for a built-in type, which cannot be changed. */
  readonly revision: number;
}

export interface ActionSummary {
  readonly name: string;
  /** Its first line. */
  readonly description: string;
}

export interface ConnectorSummary {
  readonly name: string;
  readonly type: string;
  /** Without the metadata actions. */
  readonly actions: readonly ActionSummary[];
}

export interface ConnectorRecord {
  /** With a `SavedPassword` in the place of each password. */
  readonly connector: Connector;
  /** Its script has stored a token. */
  readonly isConnected: boolean;
  /** The flows whose draft or published version has a card of it. */
  readonly usedBy: readonly string[];
}

export const valuesRequest = z.object({ parameters: valueObject });

export const deleteQuery = z.object({ force: z.stringbool().default(false) });

export const linkQuery = z.object({ action: z.string().default('') });

export const testRequest = z.discriminatedUnion(
  'of',
  [
    z.object({ of: z.literal('connection') }),
    z.object({ of: z.literal('action'), action: z.string(), inputs: valueObject.default({}) }),
    /** Lists the action's dynamic fields. */
    z.object({ of: z.literal('fields'), action: z.string() }),
  ],
  'must be one of connection, action, fields',
);
export type TestRequest = z.input<typeof testRequest>;

export const callbackRequest = z.object({ state: z.string(), code: z.string().min(1) });

export interface CallbackReply {
  readonly connector: string;
  readonly trial: Trial;
}
