// Records in memory. Following a reference from one of them fetches it for all that came with it, in one query.
import { RunError } from '../runtime/errors.ts';
import { after, type Step } from '../runtime/step.ts';
import { getKey } from '../values/value.ts';
import { idsIn } from './fit.ts';
import { type Form, type FormField, type FormRecord, type Forms, keyOfForm, type RecordId, sourceOf } from './form.ts';
import type { RecordOutcome, RecordRead } from './request.ts';

export interface RecordSource {
  readonly forms: Forms;
  read(request: RecordRead): Step<readonly FormRecord[]>;
}

export interface Row {
  readonly record: FormRecord;
  readonly batch: Batch;
}

type RowsById = ReadonlyMap<RecordId, Row>;

/** @throws RunError for a failure. */
export function recordsIn(outcome: RecordOutcome): readonly FormRecord[] {
  if ('failure' in outcome) throw new RunError(outcome.failure);
  return 'records' in outcome ? outcome.records : [];
}

export class Batch {
  private knownRows: readonly Row[] | undefined;
  private readonly followed = new Map<string, Step<RowsById>>();

  constructor(
    private readonly source: RecordSource,
    readonly form: Form,
    readonly records: readonly FormRecord[],
  ) {}

  get rows(): readonly Row[] {
    this.knownRows ??= this.records.map((record) => ({ record, batch: this }));
    return this.knownRows;
  }

  /** The records that one of this batch refers to, in their stored order. */
  follow({ record }: Row, field: FormField): Step<readonly Row[]> {
    const ids = idsIn(getKey(record, field.token));
    if (ids.length === 0) return [];
    const targets = this.followed.get(field.token) ?? this.fetch(field);
    this.followed.set(field.token, targets);
    return after(targets, (byId) => {
      this.followed.set(field.token, byId);
      return ids.flatMap((id) => byId.get(id) ?? []);
    });
  }

  private fetch(field: FormField): Step<RowsById> {
    const { source } = this;
    const form = sourceOf(source.forms, this.form, field);
    const ids = [...new Set(this.records.flatMap((record) => idsIn(getKey(record, field.token))))];
    return after(
      source.read({ kind: 'list', form: keyOfForm(form), ids }),
      (records) => new Map(new Batch(source, form, records).rows.map((row) => [row.record.id, row])),
    );
  }
}
