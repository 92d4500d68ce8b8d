// Reads runs, with their events and journals.
import { type Expression, type Kysely, type Selectable, type SqlBool, sql } from 'kysely';
import type { RunListQuery, RunSummary } from '#shared/api/runs.ts';
import { isOwnCall } from '#shared/engine/call-name.ts';
import type { RunFailure } from '#shared/engine/events.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';
import { selectVersion, type Version } from './versions.ts';

/** What a run started with. */
export interface Origin {
  readonly version: Version;
  readonly inputId: string;
  /** JSON */
  readonly trigger: string | null;
  readonly isExposed: boolean;
}

export interface NumberedEvent {
  /** From 1, without gaps. */
  readonly number: number;
  readonly event: string;
}

const SUMMARY = ['id', 'flow_name', 'status', 'created_at', 'finished_at', 'error', 'started_by', 'wake_at'] as const;
const LAST_NUMBER = 2 ** 31 - 1;
const MOST_ANSWERS = 20_000;
const MOST_ANSWER_CHARACTERS = 50_000_000;

export class RunStore {
  constructor(private readonly db: Kysely<Tables>) {}

  async summary(id: string): Promise<RunSummary | undefined> {
    const row = await this.db.selectFrom('runs').select(SUMMARY).where('id', '=', id).executeTakeFirst();
    return row && toSummary(row);
  }

  async hasCrashed(id: string): Promise<boolean> {
    return (
      (await this.db.selectFrom('runs').select('crashes').where('id', '=', id).executeTakeFirstOrThrow()).crashes > 0
    );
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

  /** The ids of those that have not ended and are not put away, the oldest first. */
  async unfinished(): Promise<readonly string[]> {
    const runs = this.db.selectFrom('runs').select('id').where('finished_at', 'is', null);
    return (await runs.where('wake_at', 'is', null).execute()).map(({ id }) => id).sort();
  }

  /** The ids of those whose long wait is over. */
  async woken(limit: number): Promise<readonly string[]> {
    const runs = this.db.selectFrom('runs').select('id').where('wake_at', '<=', Date.now());
    return (await runs.orderBy('wake_at').limit(limit).execute()).map(({ id }) => id);
  }

  /** How many wait for their turn. Counting stops at `most`. */
  async countQueued(most: number): Promise<number> {
    const queued = this.db.selectFrom('runs').select('id').where('status', '=', 'queued').limit(most);
    const counted = this.db.selectFrom(queued.as('queued')).select(({ fn }) => fn.countAll<number>().as('count'));
    return (await counted.executeTakeFirstOrThrow()).count;
  }

  /** As JSON; `null` until the run has succeeded. */
  async output(id: string): Promise<string | null> {
    const row = await this.db.selectFrom('runs').select('output').where('id', '=', id).executeTakeFirst();
    return row?.output ?? null;
  }

  async origin(id: string): Promise<Origin> {
    const run = this.db.selectFrom('runs').select(['version_id', 'input_id', 'trigger', 'is_exposed']);
    const { version_id, input_id, trigger, is_exposed } = await run.where('id', '=', id).executeTakeFirstOrThrow();
    return { version: await this.version(version_id), inputId: input_id, trigger, isExposed: is_exposed === 1 };
  }

  version(id: string): Promise<Version> {
    return selectVersion(this.db, id);
  }

  async events(id: string, after = 0): Promise<readonly NumberedEvent[]> {
    const batches = this.db.selectFrom('run_events').select(['number', 'event']).where('run_id', '=', id);
    const rows = await batches.where('number', '>', Math.min(after, LAST_NUMBER)).orderBy('number').execute();
    return rows
      .flatMap(({ number: last, event: lines }) =>
        lines.split('\n').map((event, index, all) => ({ number: last - all.length + 1 + index, event })),
      )
      .filter(({ number }) => number > after);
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
    const rows = this.db.selectFrom('journal').select(['call', 'entry']).where('run_id', '=', id);
    const entries = await rows
      .where('kind', '!=', 'sleep')
      .orderBy('written_at')
      .orderBy('call')
      .limit(MOST_ANSWERS)
      .execute();
    const answers: string[] = [];
    let room = MOST_ANSWER_CHARACTERS;
    for (const { call, entry } of entries) {
      if (!isOwnCall(call) || entry.length > room) continue;
      answers.push(entry);
      room -= entry.length;
    }
    return answers;
  }

  async journal(id: string): Promise<readonly string[]> {
    const rows = await this.db.selectFrom('journal').select('entry').where('run_id', '=', id).execute();
    return rows.map(({ entry }) => entry);
  }
}

/** The user's `%` and `_` are no wildcards. PostgreSQL reads no JSON that has a NUL. */
function errorHolds(text: string): Expression<SqlBool> {
  const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`;
  const tests = ['message', 'card', 'field'].map(
    (part) =>
      sql`lower(json(replace(error, '\\u0000', '\\u0020')) ->> ${sql.lit(part)}) like lower(${pattern}) escape '!'`,
  );
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`;
}

function toSummary(row: Pick<Selectable<Tables['runs']>, (typeof SUMMARY)[number]>): RunSummary {
  return {
    id: row.id,
    flowName: row.flow_name,
    status: row.status,
    startedBy: row.started_by,
    wakeAt: row.wake_at,
    createdAt: row.created_at,
    finishedAt: row.finished_at,
    error: row.error === null ? null : parseStored<RunFailure>(row.error),
  };
}
