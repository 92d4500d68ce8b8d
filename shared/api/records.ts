import { z } from 'zod';
import type { RunFailure } from '../engine/events.ts';
import { valueObject } from '../flow/format-error.ts';
import type { CsvRow } from '../records/csv.ts';
import type { Form, FormRecord } from '../records/form.ts';
import type { Preview } from '../values/preview.ts';
import type { Value, ValueObject } from '../values/value.ts';

export interface FormSummary {
  readonly form: Form;
  readonly revision: number;
  readonly recordCount: number;
}

/** A change that would lose values gets 409 without `force`. One with `blockers` always does. */
export const changeQuery = z.object({
  /** Changes nothing, and gives the impact. */
  dryRun: z.stringbool().default(false),
  force: z.stringbool().default(false),
});
export type ChangeQuery = z.infer<typeof changeQuery>;

/** The first two are sentences. */
export interface Impact {
  /** What must be changed first: the references and mappings of other forms. */
  readonly blockers: readonly string[];
  /** The values and records that go. */
  readonly losses: readonly string[];
  /** The flows that use records, and spell the token of something that goes or changes. */
  readonly flows: readonly string[];
}

export const formRequest = z.object({ revision: z.int(), renames: z.record(z.string(), z.string()).default({}) });

export const dataRequest = z.object({ data: valueObject });

const GRID_TESTS = ['contains', '==', '!=', '<', '<=', '>', '>=', 'blank', 'notBlank'] as const;

/** Here `contains` takes letters in either case. On a reference, `==` asks whether it holds that id. */
export const gridFilters = z
  .array(z.object({ field: z.string(), test: z.enum(GRID_TESTS), value: z.custom<Value>().default(null) }))
  .max(50);
export type GridFilter = z.infer<typeof gridFilters>[number];

export const recordsQuery = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(500).default(50),
  /** The token of a basic field. Null comes last either way. */
  sort: z.string().default('id'),
  order: z.enum(['asc', 'desc']).default('asc'),
  /** An id, or a part of any text field. */
  search: z.string().default(''),
  /** JSON: GridFilter[], all of which must hold. */
  filters: z.string().default('[]'),
});
export type RecordsQuery = z.infer<typeof recordsQuery>;

export interface RecordsPage {
  /** Of those that pass. */
  readonly total: number;
  readonly records: readonly FormRecord[];
  /** What the records that these refer to are called: by the reference's token, and then by id. */
  readonly labels: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export const csvQuery = z.object({
  encoding: z.string().optional(),
  dryRun: z.stringbool().default(false),
  /** Without it, a file with any error stores nothing. */
  skipErrors: z.stringbool().default(false),
});

export interface CsvReply {
  readonly isStored: boolean;
  readonly columns: readonly string[];
  /** Of the rows without errors. A row with the id of a stored record changes the fields that the file has. */
  readonly created: number;
  readonly updated: number;
  readonly failed: number;
  /** The first rows, and the first of those with errors. */
  readonly preview: readonly CsvRow[];
  readonly errors: readonly CsvRow[];
  readonly notes: readonly string[];
}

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
