import { z } from 'zod';
import type { RunFailure } from '../engine/events.ts';
import { valueObject } from '../flow/format-error.ts';
import type { CsvRow } from '../records/csv.ts';
import type { Form, FormRecord } from '../records/form.ts';
import type { Preview } from '../values/preview.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { document, limit, list, offset, texts } from './parts.ts';

const formSummary = z.lazy(() =>
  z.object({ form: document<Form>('`{pbcToken, token, name, fields}`'), revision: z.int(), recordCount: z.int() }),
);
export type FormSummary = z.infer<typeof formSummary>;

export const formList = z.lazy(() => z.object({ forms: list(formSummary) }));

export const formRecord = document<FormRecord>('A record: `{id, …fields}`.');

/** A change that would lose values gets 409 without `force`. One with `blockers` always does. */
export const changeQuery = z.object({
  /** Changes nothing, and gives the impact. */
  dryRun: z.stringbool().default(false),
  force: z.stringbool().default(false),
});
export type ChangeQuery = z.infer<typeof changeQuery>;

export const impact = z.lazy(() =>
  z.object({
    blockers: texts.describe('Sentences on what must be changed first: the references and mappings of other forms.'),
    losses: texts.describe('Sentences on the values and records that go.'),
    flows: texts.describe('Those that use records, and spell the token of something that goes or changes.'),
  }),
);
export type Impact = z.infer<typeof impact>;

export const changedForm = z.lazy(() => impact.unwrap().extend({ revision: z.int() }));

export const formRequest = z.object({ revision: z.int(), renames: z.record(z.string(), z.string()).default({}) });

export const dataRequest = z.object({ data: valueObject });

const GRID_TESTS = ['contains', '==', '!=', '<', '<=', '>', '>=', 'blank', 'notBlank'] as const;

/** Here `contains` takes letters in either case. On a reference, `==` asks whether it holds that id. */
export const gridFilters = z
  .array(z.object({ field: z.string(), test: z.enum(GRID_TESTS), value: z.custom<Value>().default(null) }))
  .max(50);
export type GridFilter = z.infer<typeof gridFilters>[number];

export const recordsQuery = z.object({
  offset,
  limit: limit(50, 500),
  /** The token of a basic field. Null comes last either way. */
  sort: z.string().default('id'),
  order: z.enum(['asc', 'desc']).default('asc'),
  /** An id, or a part of any text field. */
  search: z.string().default(''),
  /** JSON: GridFilter[], all of which must hold. */
  filters: z.string().default('[]'),
});
export type RecordsQuery = z.infer<typeof recordsQuery>;

export const recordsPage = z.lazy(() =>
  z.object({
    total: z.int().describe('Of those that pass.'),
    records: list(formRecord),
    labels: z
      .record(z.string(), z.record(z.string(), z.string()))
      .describe('What the records that these refer to are called: by the reference’s token, and then by id.'),
  }),
);
export type RecordsPage = z.infer<typeof recordsPage>;

export const csvQuery = z.object({
  encoding: z.string().optional(),
  dryRun: z.stringbool().default(false),
  /** Without it, a file with any error stores nothing. */
  skipErrors: z.stringbool().default(false),
});

const csvRow = document<CsvRow>('`{line, id, data, errors}`');

export const csvReply = z.lazy(() =>
  z.object({
    isStored: z.boolean(),
    columns: texts,
    created: z.int(),
    updated: z.int().describe('A row with the id of a stored record changes the fields that the file has.'),
    failed: z.int(),
    preview: list(csvRow).describe('The first rows.'),
    errors: list(csvRow).describe('The first of the rows with errors.'),
    notes: texts,
  }),
);
export type CsvReply = z.infer<typeof csvReply>;

export const optionsRequest = z.object({
  mapping: z.record(z.string(), z.string()).default({}),
  search: z.string().default(''),
  limit: z.int().min(1).max(500).default(20),
});
export type OptionsRequest = z.input<typeof optionsRequest>;

export interface OptionsReply {
  readonly total: number;
  /** A mapping may give any `value`, so the record's own id stands beside it. */
  readonly options: readonly { readonly id: FormRecord['id']; readonly option: ValueObject }[];
}

/** The script gets `data` as a variable, and can only read. */
export const walkRequest = z.object({ script: z.string(), data: valueObject.default({}) });
export type WalkRequest = z.infer<typeof walkRequest>;

export interface SentQuery {
  readonly sql: string;
  readonly parameters: readonly Value[];
  readonly ms: number;
  readonly rows: number;
}

export interface WalkReply {
  readonly result: Preview | null;
  readonly error: RunFailure | null;
  /** The first ones. */
  readonly queries: readonly SentQuery[];
  readonly log: readonly string[];
}
