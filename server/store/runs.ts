// Runs, with their events and journals.

import { type Expression, type Kysely, type Selectable, type SqlBool, sql } from 'kysely';
import type { RunListQuery, RunSummary } from '#shared/api/runs.ts';
import { isOwnCall } from '#shared/engine/call-name.ts';
import type { EndStatus, RunFailure } from '#shared/engine/events.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { GroupCommit } from './group-commit.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';

export type Version = Tables['versions'];

export interface NewRun {
  readonly id: string;
  readonly flowName: string;
  readonly version: Version;
  /** A stored input's id, or the body of the request that holds the input. */
  readonly input: string | Uint8Array;
}

export interface Ending {
  readonly status: EndStatus;
  /** JSON */
  readonly output: string | null;
  readonly error: RunFailure | null;
  /** The `run.finished` event, as JSON. */
  readonly event: string;
}

/** A borrowed answer is filed apart, since its request is not one that the run sent. */
export type EntryName = { readonly call: string; readonly kind: JournalEntry['kind'] | 'borrowed' };

export interface NumberedEvent {
  /** From 1, without gaps. */
  readonly number: number;
  readonly event: string;
}

const SUMMARY = ['id', 'flow_name', 'status', 'created_at', 'finished_at', 'error'] as const;
const MOST_ANSWERS = 20_000;
const MOST_ANSWER_CHARACTERS = 50_000_000;
const EVENTS_PER_STATEMENT = 100;

export class RunStore {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly commits: GroupCommit,
  ) {}

  add({ id, flowName, version, input }: NewRun): Promise<void> {
    return this.commits.write(async (trx) => {
      await trx
        .insertInto('versions')
        .values(version)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      if (typeof input !== 'string')
        await trx.insertInto('inputs').values({ id, form: 'request', content: input }).execute();
      const references = {
        flow_name: flowName,
        version_id: version.id,
        input_id: typeof input === 'string' ? input : id,
      };
      await trx
        .insertInto('runs')
        .values({ id, ...references, status: 'queued', crashes: 0, created_at: Date.now() })
        .execute();
    });
  }

  /** A run's first event also marks it as running. A run that has ended takes no more. */
  addEvents(id: string, events: readonly string[]): Promise<void> {
    return this.commits.write(async (trx) => {
      const running = trx.updateTable('runs').set({ status: 'running' }).where('id', '=', id);
      const { numUpdatedRows } = await running.where('finished_at', 'is', null).executeTakeFirstOrThrow();
      if (numUpdatedRows) await appendEvents(trx, id, events);
    });
  }

  addJournalEntry(id: string, name: EntryName, entry: string): Promise<void> {
    return this.commits.write((trx) => insertJournalEntry(trx, id, name, entry));
  }

  /** Does nothing to a run that has ended already: the first ending stands. */
  finish(id: string, { status, output, error, event }: Ending): Promise<void> {
    return this.commits.write(async (trx) => {
      const { numUpdatedRows } = await trx
        .updateTable('runs')
        .set({ status, output, error: error && stringifyJson(error), finished_at: Date.now() })
        .where('id', '=', id)
        .where('finished_at', 'is', null)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows) await appendEvents(trx, id, [event]);
    });
  }

  countCrash(id: string): Promise<void> {
    return this.commits.write(async (trx) => {
      await trx
        .updateTable('runs')
        .set((row) => ({ crashes: row('crashes', '+', 1) }))
        .where('id', '=', id)
        .execute();
    });
  }

  async crashes(id: string): Promise<number> {
    return (await this.db.selectFrom('runs').select('crashes').where('id', '=', id).executeTakeFirstOrThrow()).crashes;
  }

  async summary(id: string): Promise<RunSummary | undefined> {
    const row = await this.db.selectFrom('runs').select(SUMMARY).where('id', '=', id).executeTakeFirst();
    return row && toSummary(row);
  }

  /** Newest first: ids grow with time. */
  async list({ flow, status, from, to, error, before, limit }: RunListQuery): Promise<readonly RunSummary[]> {
    let query = this.db.selectFrom('runs').select(SUMMARY).orderBy('id', 'desc').limit(limit);
    if (flow !== undefined) query = query.where('flow_name', '=', flow);
    if (status !== undefined) query = query.where('status', 'in', status);
    if (from !== undefined) query = query.where('created_at', '>=', from);
    if (to !== undefined) query = query.where('created_at', '<', to);
    if (error !== undefined) query = query.where(errorHolds(error));
    if (before !== undefined) query = query.where('id', '<', before);
    return (await query.execute()).map(toSummary);
  }

  unfinished(): Promise<readonly { id: string; crashes: number }[]> {
    return this.db.selectFrom('runs').select(['id', 'crashes']).where('finished_at', 'is', null).execute();
  }

  /** As JSON; `null` until the run has succeeded. */
  async output(id: string): Promise<string | null> {
    const row = await this.db.selectFrom('runs').select('output').where('id', '=', id).executeTakeFirst();
    return row?.output ?? null;
  }

  async origin(id: string): Promise<{ readonly version: Version; readonly inputId: string }> {
    const { inputId, ...version } = await this.db
      .selectFrom('runs')
      .innerJoin('versions', 'versions.id', 'runs.version_id')
      .select(['versions.id', 'versions.flows', 'versions.actions', 'versions.mode', 'runs.input_id as inputId'])
      .where('runs.id', '=', id)
      .executeTakeFirstOrThrow();
    return { version, inputId };
  }

  events(id: string, after = 0): Promise<readonly NumberedEvent[]> {
    const events = this.db.selectFrom('run_events').select(['number', 'event']).where('run_id', '=', id);
    return events.where('number', '>', after).orderBy('number').execute();
  }

  /** The calls of the journal's requests, in the order of their replies. */
  async requestCalls(id: string): Promise<readonly string[]> {
    const requests = this.db.selectFrom('journal').select('call').where('run_id', '=', id).where('kind', '=', 'http');
    return (await requests.orderBy('written_at').orderBy('call').execute()).map(({ call }) => call);
  }

  async journalEntry(id: string, call: string): Promise<string> {
    const entries = this.db.selectFrom('journal').select('entry').where('run_id', '=', id);
    return (await entries.where('call', '=', call).executeTakeFirstOrThrow()).entry;
  }

  /** What the world told the run's own cards, each as JSON. They serve as samples, so there is a most. */
  async answers(id: string): Promise<readonly string[]> {
    const entries = await this.commits.write((trx) => {
      const rows = trx.selectFrom('journal').select(['call', 'entry']).where('run_id', '=', id);
      return rows.where('kind', '!=', 'sleep').orderBy('written_at').orderBy('call').limit(MOST_ANSWERS).execute();
    });
    const answers: string[] = [];
    let room = MOST_ANSWER_CHARACTERS;
    for (const { call, entry } of entries) {
      if (!isOwnCall(call) || entry.length > room) continue;
      answers.push(entry);
      room -= entry.length;
    }
    return answers;
  }

  /** With every entry that has been handed to `addJournalEntry`, also by a runner that has died since. */
  journal(id: string): Promise<readonly string[]> {
    return this.commits.write(async (trx) => {
      const rows = await trx.selectFrom('journal').select('entry').where('run_id', '=', id).execute();
      return rows.map(({ entry }) => entry);
    });
  }
}

export async function insertJournalEntry(
  trx: Kysely<Tables>,
  id: string,
  { call, kind }: EntryName,
  entry: string,
): Promise<void> {
  await trx.insertInto('journal').values({ run_id: id, call, kind, entry, written_at: Date.now() }).execute();
}

async function appendEvents(trx: Kysely<Tables>, id: string, events: readonly string[]): Promise<void> {
  const { last } = await trx
    .selectFrom('run_events')
    .select(({ fn }) => fn.max<number | null>('number').as('last'))
    .where('run_id', '=', id)
    .executeTakeFirstOrThrow();
  const rows = events.map((event, index) => ({ run_id: id, number: (last ?? 0) + index + 1, event }));
  for (let start = 0; start < rows.length; start += EVENTS_PER_STATEMENT) {
    await trx
      .insertInto('run_events')
      .values(rows.slice(start, start + EVENTS_PER_STATEMENT))
      .execute();
  }
}

/** The user's `%` and `_` are no wildcards. */
function errorHolds(text: string): Expression<SqlBool> {
  const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`;
  const tests = ['message', 'card', 'field'].map(
    (part) => sql`lower(error ->> ${sql.lit(part)}) like lower(${pattern}) escape '!'`,
  );
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`;
}

function toSummary(row: Pick<Selectable<Tables['runs']>, (typeof SUMMARY)[number]>): RunSummary {
  return {
    id: row.id,
    flowName: row.flow_name,
    status: row.status,
    createdAt: row.created_at,
    finishedAt: row.finished_at,
    error: row.error === null ? null : parseStored<RunFailure>(row.error),
  };
}
