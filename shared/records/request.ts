// What a run asks of the records, as plain data. Forms go by their keys.
import type { Scalar, ValueObject } from '../values/value.ts';
import type { Form, FormRecord, RecordId } from './form.ts';

/** Through a reference field, to records of its source. */
export type Hop = { readonly field: string; readonly to: string };

export type Test = '==' | '<' | '<=' | '>' | '>=' | 'in' | 'contains' | 'startsWith' | 'endsWith' | 'blank';

/** True or false for every record, and never unknown: a test of `null` is false, except `== null` and `blank`. */
export type Condition =
  | { readonly kind: 'constant'; readonly holds: boolean }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not'; readonly part: Condition }
  | { readonly kind: 'exists'; readonly hops: readonly Hop[]; readonly where: Condition | undefined }
  | {
      readonly kind: 'test';
      /** Single references, which lead to the record that has the field. */
      readonly hops: readonly Hop[];
      readonly field: string;
      readonly test: Test;
      /** All of one type, which is the field's. Only `in` has several, and `blank` has none. */
      readonly operands: readonly Scalar[];
    };

export type RecordRead =
  /** The records at the end of the hops from one record, in their stored order. Fails if there is no such record. */
  | {
      readonly kind: 'walk';
      readonly form: string;
      readonly id: RecordId;
      readonly hops: readonly Hop[];
      readonly where?: Condition;
      readonly limit?: number;
    }
  /** By id. All, without `ids`. */
  | { readonly kind: 'list'; readonly form: string; readonly ids?: readonly RecordId[] };

export type FormName = { readonly pbcToken: string; readonly formEntityToken: string };

export type RecordWrite = FormName &
  (
    | { readonly kind: 'create'; readonly data: ValueObject }
    | { readonly kind: 'update'; readonly id: RecordId; readonly data: ValueObject }
    /** With `force`, the references to it are cleared. */
    | { readonly kind: 'delete'; readonly id: RecordId; readonly force: boolean }
  );

export type RecordRequest = { readonly kind: 'forms' } | RecordRead | RecordWrite;

/** A failure is an answer too, so that a replay fails as the run did. */
export type RecordOutcome =
  { readonly forms: readonly Form[] } | { readonly records: readonly FormRecord[] } | { readonly failure: string };

/** What is blank, beside `null`: a text of these alone. */
export const SPACES = ' \t\r\n\u00a0';
