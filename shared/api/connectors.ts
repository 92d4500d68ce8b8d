import { z } from 'zod';
import type { Connector, ConnectorType, TypeHead } from '../connectors/model.ts';
import type { Trial } from '../connectors/trial.ts';
import { valueObject } from '../flow/format-error.ts';
import { document, list, texts } from './parts.ts';

export type TypeSummary = TypeHead & { readonly isBuiltIn: boolean; readonly actionCount: number };

export interface TypeRecord {
  readonly type: ConnectorType;
  /** 0 for a built-in type, which cannot be changed. */
  readonly revision: number;
}

const actionSummary = z.lazy(() => z.object({ name: z.string(), description: z.string().describe('Its first line.') }));
export type ActionSummary = z.infer<typeof actionSummary>;

const connectorSummary = z.lazy(() =>
  z.object({
    name: z.string(),
    type: z.string(),
    actions: list(actionSummary).describe('Without the metadata actions.'),
  }),
);
export type ConnectorSummary = z.infer<typeof connectorSummary>;

export const connectorList = z.lazy(() => z.object({ connectors: list(connectorSummary) }));

export const connectorRecord = z.lazy(() =>
  z.object({
    connector: document<Connector>(
      '`{name, type, parameters}`, with `{"_saved": PATH}` in the place of each password.',
    ),
    isConnected: z.boolean().describe('Its script has stored a token.'),
    usedBy: texts.describe('The flows whose draft or published version has a card of it.'),
  }),
);
export type ConnectorRecord = z.infer<typeof connectorRecord>;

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
