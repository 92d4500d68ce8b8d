// Writes records, within a transaction. Beside each go its references, a row each, which walks follow by index.
import { type Kysely, sql } from 'kysely';
import { fitData, idsIn } from '#shared/records/fit.ts';
import {
  type Form,
  type FormRecord,
  type Forms,
  formNamed,
  isReference,
  keyOfForm,
  keyOfSource,
  type RecordId,
} from '#shared/records/form.ts';
import type { RecordWrite } from '#shared/records/request.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { fromBigInt, getKey, isList } from '#shared/values/value.ts';
import { inChunks } from '../chunks.ts';
import type { Tables } from '../tables.ts';
import { FormStore } from './forms.ts';
import { RecordReader } from './reader.ts';
import { idOf } from './sql.ts';

const ROWS_PER_STATEMENT = 500;

/** A reference that names no record. */
export interface Dangling {
  readonly record: FormRecord;
  readonly error: RunError;
}

export interface Referrers {
  readonly form: Form;
  readonly field: string;
  readonly ids: readonly RecordId[];
}

export class RecordWriter {
  private readonly reader: RecordReader;
  private readonly formStore: FormStore;

  constructor(private readonly db: Kysely<Tables>) {
    this.reader = new RecordReader(db);
    this.formStore = new FormStore(db);
  }

  /** @throws RunError, before anything is written. */
  async write(request: RecordWrite): Promise<FormRecord> {
    const forms = await this.formStore.all();
    const form = formNamed(forms, request.pbcToken, request.formEntityToken);
    const before = request.kind === 'create' ? undefined : await this.reader.one(keyOfForm(form), request.id);
    if (request.kind === 'delete') {
      await this.delete(forms, form, request.id, request.force);
      return before ?? { id: request.id };
    }
    const data = fitData(form, request.data);
    const [dangling] = await this.dangling(form, [{ ...data, id: 0 }]);
    if (dangling) throw dangling.error;
    const record = {
      id: before?.id ?? fromBigInt(await this.formStore.takeIds(keyOfForm(form), 1)),
      ...before,
      ...data,
    };
    await this.put(form, [record]);
    return record;
  }

  /** Creates or replaces them. They must fit the form. */
  async put(form: Form, records: readonly FormRecord[]): Promise<void> {
    const key = keyOfForm(form);
    const references = form.fields.filter(isReference);
    for (const chunk of inChunks(records, ROWS_PER_STATEMENT)) {
      await this.db
        .insertInto('records')
        .values(chunk.map((record) => ({ form: key, id: idOf(record.id), data: stringifyJson(record) })))
        .onConflict((conflict) =>
          conflict.columns(['form', 'id']).doUpdateSet((row) => ({ data: row.ref('excluded.data') })),
        )
        .execute();
      const ids = chunk.map(({ id }) => idOf(id));
      await this.db.deleteFrom('record_links').where('form', '=', key).where('record_id', 'in', ids).execute();
      const links = chunk.flatMap((record) =>
        references.flatMap((field) =>
          idsIn(getKey(record, field.token)).map((target, position) => ({
            form: key,
            record_id: idOf(record.id),
            field: field.token,
            position,
            target_form: keyOfSource(form, field),
            target_id: idOf(target),
          })),
        ),
      );
      for (const some of inChunks(links, ROWS_PER_STATEMENT))
        await this.db.insertInto('record_links').values(some).execute();
    }
    let highest: RecordId = 0;
    for (const { id } of records) if (id > highest) highest = id;
    await this.formStore.keepIdsAbove(key, highest);
  }

  /** @param coming The ids of this very form that are about to be stored. */
  async dangling(
    form: Form,
    records: readonly FormRecord[],
    coming: ReadonlySet<RecordId> = new Set(),
  ): Promise<readonly Dangling[]> {
    const found: Dangling[] = [];
    for (const field of form.fields.filter(isReference)) {
      const { token, source } = field;
      const wanted = new Set(records.flatMap((record) => idsIn(getKey(record, token))));
      if (source === form.token) for (const id of coming) wanted.delete(id);
      for (const id of await this.existing(keyOfSource(form, field), [...wanted])) wanted.delete(id);
      for (const record of wanted.size > 0 ? records : []) {
        const id = idsIn(getKey(record, token)).find((each) => wanted.has(each));
        if (id === undefined) continue;
        found.push({
          record,
          error: new RunError(
            `The field "${token}" refers to ${id}, but "${source}" has no record with that id.`,
          ).inField(token),
        });
      }
    }
    return found;
  }

  /** The other records that refer to one. */
  async referrers(forms: Forms, target: Form, id: RecordId): Promise<readonly Referrers[]> {
    const links = await this.db
      .selectFrom('record_links')
      .select(['form', 'field', sql<string>`cast(record_id as text)`.as('from')])
      .where((row) => row.and({ target_form: keyOfForm(target), target_id: idOf(id) }))
      .execute();
    const grouped = new Map<string, Referrers & { readonly ids: RecordId[] }>();
    for (const { form: key, field, from } of links) {
      const form = forms.get(key);
      if (!form || (form === target && from === idOf(id))) continue;
      const group = grouped.get(`${key} ${field}`) ?? { form, field, ids: [] };
      group.ids.push(fromBigInt(BigInt(from)));
      grouped.set(`${key} ${field}`, group);
    }
    return [...grouped.values()];
  }

  private async delete(forms: Forms, form: Form, id: RecordId, force: boolean): Promise<void> {
    const referrers = await this.referrers(forms, form, id);
    if (referrers.length > 0 && !force) {
      throw new RunError(`${referrers.map(describeReferrers).join(' ')} Clear those references first, or set "force".`);
    }
    for (const { form: holder, field: token, ids } of referrers) {
      const cleared = (await this.reader.records({ kind: 'list', form: keyOfForm(holder), ids })).map((record) => {
        const held = getKey(record, token);
        return { ...record, [token]: isList(held) ? held.filter((each) => each !== id) : null };
      });
      await this.put(holder, cleared);
    }
    const key = keyOfForm(form);
    await this.db
      .deleteFrom('record_links')
      .where((row) => row.and({ form: key, record_id: idOf(id) }))
      .execute();
    await this.db
      .deleteFrom('records')
      .where((row) => row.and({ form: key, id: idOf(id) }))
      .execute();
  }

  private async existing(form: string, ids: readonly RecordId[]): Promise<readonly RecordId[]> {
    const found: RecordId[] = [];
    for (const chunk of inChunks(ids, ROWS_PER_STATEMENT)) {
      const ofForm = this.db
        .selectFrom('records')
        .select(sql<string>`cast(id as text)`.as('id'))
        .where('form', '=', form);
      for (const { id } of await ofForm.where('records.id', 'in', chunk.map(idOf)).execute())
        found.push(fromBigInt(BigInt(id)));
    }
    return found;
  }
}

export function describeReferrers({ form, field, ids }: Referrers): string {
  return `It is the "${field}" of ${counted(ids.length, 'record')} of "${form.token}" (${shorten(ids.slice(0, 30).join(', '), 60)}).`;
}
