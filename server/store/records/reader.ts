// Reads records. Each is stored as the JSON that a flow sees, so it passes through the server as text.

import { type Kysely, type RawBuilder, sql } from 'kysely';
import type { SentQuery } from '#shared/api/records.ts';
import type { FormRecord, Forms, RecordId } from '#shared/records/form.ts';
import type { RecordRead } from '#shared/records/request.ts';
import type { RecordSource } from '#shared/records/rows.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { inChunks } from '../chunks.ts';
import { parseStored } from '../stored-json.ts';
import type { Tables } from '../tables.ts';
import { idOf, walkSql } from './sql.ts';

const IDS_PER_STATEMENT = 10_000;

function noSuchRecord(form: string, id: RecordId): RunError {
  return new RunError(`The form "${form.slice(form.indexOf('/') + 1)}" has no record with the id ${id}.`);
}

export class RecordReader {
  /** @param onQuery For the console. */
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly onQuery?: (query: SentQuery) => void,
  ) {}

  /**
   * Each record as JSON.
   * @throws RunError if a walk starts at no record.
   */
  async texts(request: RecordRead): Promise<readonly string[]> {
    if (request.kind === 'list') return this.list(request.form, request.ids);
    const { form, id, hops } = request;
    const found = await this.run(walkSql(request));
    if (found.length > 0 || (hops.length > 0 && (await this.list(form, [id])).length > 0)) return found;
    if (hops.length === 0 && request.where) return found;
    throw noSuchRecord(form, id);
  }

  async records(request: RecordRead): Promise<readonly FormRecord[]> {
    return parseStored<FormRecord[]>(`[${(await this.texts(request)).join()}]`);
  }

  /** @throws RunError if there is none. */
  async one(form: string, id: RecordId): Promise<FormRecord> {
    const [record] = await this.records({ kind: 'list', form, ids: [id] });
    if (!record) throw noSuchRecord(form, id);
    return record;
  }

  /** All of a form, by id, so many at a time. */
  async *batches(form: string, size = IDS_PER_STATEMENT): AsyncGenerator<readonly FormRecord[]> {
    for (let after = '-1'; ; ) {
      const texts = await this.run(
        sql`select cast(data as text) as data from records where form = ${form} and id > ${after} order by id limit ${size}`,
      );
      const records = parseStored<FormRecord[]>(`[${texts.join()}]`);
      const last = records.at(-1);
      if (!last) return;
      yield records;
      after = idOf(last.id);
    }
  }

  sourceOf(forms: Forms): RecordSource {
    return { forms, read: (request) => this.records(request) };
  }

  private async list(form: string, ids: readonly RecordId[] | undefined): Promise<readonly string[]> {
    const all = sql`select cast(data as text) as data from records where form = ${form}`;
    if (!ids) return this.run(sql`${all} order by id`);
    const found: (readonly string[])[] = [];
    for (const chunk of inChunks(ids, IDS_PER_STATEMENT))
      found.push(await this.run(sql`${all} and id in (${sql.join(chunk.map(idOf))})`));
    return found.flat();
  }

  private async run(query: RawBuilder<{ data: string }>): Promise<readonly string[]> {
    const compiled = query.compile(this.db);
    const startedAt = performance.now();
    const { rows } = await this.db.executeQuery(compiled);
    const parameters = this.onQuery ? compiled.parameters.map(String) : [];
    this.onQuery?.({
      sql: compiled.sql,
      parameters,
      ms: Math.round((performance.now() - startedAt) * 100) / 100,
      rows: rows.length,
    });
    return rows.map(({ data }) => data);
  }
}
