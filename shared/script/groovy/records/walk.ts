// A dot walk: a place among the records, from which nothing is fetched until it ends.
import {
  type Form,
  type FormField,
  type FormRecord,
  isReference,
  keyOfForm,
  type RecordId,
  sourceOf,
} from '../../../records/form.ts';
import type { Condition, Hop } from '../../../records/request.ts';
import { Batch, type RecordSource, type Row } from '../../../records/rows.ts';
import { after, type Step } from '../../../runtime/step.ts';
import { getKey, type Value } from '../../../values/value.ts';
import { wrap } from '../sharing/data.ts';
import { Place } from '../sharing/place.ts';
import type { ClassName } from '../values/classes.ts';
import { LazyObject } from '../values/open-objects.ts';
import { type GroovyValue, type Key, keyOf, textOf } from '../values/value.ts';
import { fieldAfter, type Stop, unfinished } from './rules.ts';

/** The way to a walk's records: hops that the database takes, or records that are in memory already. */
export type Reach =
  | { readonly form: Form; readonly id: RecordId; readonly hops: readonly Hop[] }
  | { readonly rows: () => Step<readonly Row[]> };

export function asScriptValue(value: Value): GroovyValue {
  return wrap(value, new Place(), 0);
}

export class Walk extends LazyObject implements Stop {
  /** @param known Its records, once they have been fetched. */
  constructor(
    readonly source: RecordSource,
    readonly form: Form,
    readonly reach: Reach,
    readonly via: FormField | undefined,
    private known?: readonly Row[],
  ) {
    super();
  }

  get type(): ClassName {
    return 'Walk';
  }

  /** For a closure, which follows references in batches. */
  static ofRow(source: RecordSource, row: Row): Walk {
    const rows = [row];
    return new Walk(source, row.batch.form, { rows: () => rows }, undefined, rows);
  }

  get isEntry(): boolean {
    return false;
  }

  property(name: string): Step<GroovyValue> {
    const { source, form, reach } = this;
    const field = fieldAfter(this, name);
    if (!isReference(field))
      return after(this.rows(), ([row]) => asScriptValue((row && getKey(row.record, name)) ?? null));
    const target = sourceOf(source.forms, form, field);
    const followed = (): Step<readonly Row[]> => after(this.rows(), ([row]) => row?.batch.follow(row, field) ?? []);
    const further =
      'hops' in reach
        ? { ...reach, hops: [...reach.hops, { field: name, to: keyOfForm(target) }] }
        : { rows: followed };
    return new Walk(source, target, further, field);
  }

  rows(): Step<readonly Row[]> {
    if (this.known) return this.known;
    const fetched = 'rows' in this.reach ? this.reach.rows() : after(this.query(), (records) => this.batchOf(records));
    return after(fetched, (rows) => {
      this.known = rows;
      return rows;
    });
  }

  /** Only for a reach of hops. */
  query(where?: Condition, limit?: number): Step<readonly FormRecord[]> {
    if ('rows' in this.reach) throw new TypeError('records in memory were queried');
    const { form, id, hops } = this.reach;
    return this.source.read({ kind: 'walk', form: keyOfForm(form), id, hops, where, limit });
  }

  batchOf(records: readonly FormRecord[]): readonly Row[] {
    return new Batch(this.source, this.form, records).rows;
  }

  /** That is so for one record in hand: a closure's, or what `_findOne` gave. */
  settled(): GroovyValue {
    const { via, known, isEntry } = this;
    if (known && !via && !isEntry) return asScriptValue(known[0]?.record ?? null);
    throw unfinished(this);
  }

  override isTrue(): boolean {
    return this.settled() !== null;
  }

  override text(): string {
    return textOf(this.settled());
  }

  override key(): Key {
    return keyOf(this.settled());
  }
}

export class EntryWalk extends Walk {
  override get isEntry(): boolean {
    return true;
  }
}
