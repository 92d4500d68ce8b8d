import { type Kysely, sql } from 'kysely';
import type { FormSummary } from '#shared/api/records.ts';
import { type Form, type Forms, formsOf, keyOfForm, type RecordId } from '#shared/records/form.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { parseStored } from '../stored-json.ts';
import type { Tables } from '../tables.ts';
import { idOf } from './sql.ts';

export class FormStore {
  constructor(private readonly db: Kysely<Tables>) {}

  async all(): Promise<Forms> {
    const rows = await this.db.selectFrom('forms').select('form').orderBy('key').execute();
    return formsOf(rows.map(({ form }) => parseStored<Form>(form)));
  }

  async summaries(): Promise<readonly FormSummary[]> {
    const rows = await this.db
      .selectFrom('forms')
      .select((row) => [
        'form',
        'revision',
        row
          .selectFrom('records')
          .select(row.fn.countAll<number>().as('count'))
          .whereRef('records.form', '=', 'forms.key')
          .as('count'),
      ])
      .orderBy('key')
      .execute();
    return rows.map(({ form, revision, count }) => ({
      form: parseStored<Form>(form),
      revision,
      recordCount: Number(count),
    }));
  }

  /** 0 if there is no such form. */
  async revision(key: string): Promise<number> {
    return (
      (await this.db.selectFrom('forms').select('revision').where('key', '=', key).executeTakeFirst())?.revision ?? 0
    );
  }

  async put(definition: Form): Promise<void> {
    const form = stringifyJson(definition);
    await this.db
      .insertInto('forms')
      .values({ key: keyOfForm(definition), form, revision: 1, last_id: '0' })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((row) => ({ form, revision: row('forms.revision', '+', 1) })),
      )
      .execute();
  }

  /** With its records. */
  async delete(key: string): Promise<void> {
    await this.db.deleteFrom('record_links').where('form', '=', key).execute();
    await this.db.deleteFrom('records').where('form', '=', key).execute();
    await this.db.deleteFrom('forms').where('key', '=', key).execute();
  }

  /** Gives the first of so many new ids. None is given twice, also after its record has gone. */
  async takeIds(key: string, count: number): Promise<bigint> {
    const taken = this.db
      .updateTable('forms')
      .set({ last_id: sql`last_id + ${sql.lit(count)}` })
      .where('key', '=', key);
    const { last } = await taken.returning(sql<string>`cast(last_id as text)`.as('last')).executeTakeFirstOrThrow();
    return BigInt(last) - BigInt(count - 1);
  }

  /** For ids that came from outside. */
  async keepIdsAbove(key: string, id: RecordId): Promise<void> {
    await this.db
      .updateTable('forms')
      .set({ last_id: idOf(id) })
      .where('key', '=', key)
      .where('last_id', '<', idOf(id))
      .execute();
  }
}
