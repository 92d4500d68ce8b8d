// Writes runs: as they are accepted, as they go on, and as they end. Each attempt at a run has a number, and only the
// latest may write, so a process that was taken for dead can do no harm when it wakes.

import type { Insertable, Kysely } from 'kysely';
import type { StartedBy } from '#shared/api/runs.ts';
import type { EndStatus, RunFailure } from '#shared/engine/events.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { inChunks } from './chunks.ts';
import type { Database } from './database.ts';
import { insertFile, type StoredFile } from './files.ts';
import type { GroupCommit } from './group-commit.ts';
import type { StoredInput } from './inputs.ts';
import { timeOfRunId } from './run-id.ts';
import type { Tables } from './tables.ts';
import { insertVersion, type Version } from './versions.ts';

export interface NewRun {
  readonly id: string;
  readonly flowName: string;
  readonly startedBy: StartedBy;
  /** Its id, if it is stored already. */
  readonly version: Version | string;
  readonly input: StoredInput | string;
  /** JSON */
  readonly trigger: string | null;
  readonly files?: readonly StoredFile[];
  readonly timeoutSeconds: number;
  readonly isExposed: boolean;
  /** Of a run that has ended already, without any effect. */
  readonly whole?: Progress;
}

export interface Ending {
  readonly status: EndStatus;
  /** JSON */
  readonly output: string | null;
  readonly error: RunFailure | null;
  /** The `run.finished` event, as JSON. */
  readonly event: string;
}

export interface NamedEntry {
  readonly call: string;
  /** A borrowed answer is filed apart, since its request is not one that the run sent. */
  readonly kind: JournalEntry['kind'] | 'borrowed';
  /** JSON */
  readonly entry: string;
}

/** What an attempt has done since it last told. It ends the attempt if it has an `ending` or a `wakeAt`. */
export interface Progress {
  readonly entries: readonly NamedEntry[];
  /** Each as JSON. */
  readonly events: readonly string[];
  /** How many the run has with these. */
  readonly eventCount: number;
  readonly ending?: Ending;
  readonly wakeAt?: number;
}

export interface Attempt {
  readonly id: string;
  readonly number: number;
}

export interface Taken extends Attempt {
  readonly crashes: number;
  readonly timeoutSeconds: number | undefined;
}

const ROWS_PER_STATEMENT = 200;
const LONGEST_TIMEOUT_SECONDS = 2 ** 31 - 1;

export class RunWriter {
  constructor(
    private readonly commits: GroupCommit,
    private readonly enqueue: Database['enqueue'],
  ) {}

  add(run: NewRun): Promise<void> {
    return this.commits.write((trx) => this.insert(trx, run));
  }

  /** For a run that must share its commit with something else. */
  async insert(trx: Kysely<Tables>, run: NewRun): Promise<void> {
    const { id, version, input, files = [], whole } = run;
    if (typeof version !== 'string') await insertVersion(trx, version);
    if (typeof input !== 'string')
      await trx
        .insertInto('inputs')
        .values({ id, ...input })
        .execute();
    for (const file of files) await insertFile(trx, file);
    await trx.insertInto('runs').values(rowOf(run)).execute();
    if (whole) await insertEntries(trx, id, whole.entries).then(() => insertEvents(trx, id, whole));
    else await this.enqueue?.(trx, [id]);
  }

  /**
   * Begins a new attempt, and so ends any other. `undefined` if the run has ended.
   * @param crashes To add to its count.
   */
  take(id: string, crashes: number): Promise<Taken | undefined> {
    return this.commits.insist(async (trx) => {
      const row = await trx
        .updateTable('runs')
        .set((run) => ({
          status: 'running',
          wake_at: null,
          attempt: run('attempt', '+', 1),
          crashes: run('crashes', '+', crashes),
        }))
        .where('id', '=', id)
        .where('finished_at', 'is', null)
        .returning(['attempt', 'crashes', 'timeout_seconds'])
        .executeTakeFirst();
      return row && { id, number: row.attempt, crashes: row.crashes, timeoutSeconds: row.timeout_seconds ?? undefined };
    });
  }

  /** False if the attempt is over: the run was cancelled, or another has taken it. */
  advance(attempt: Attempt, progress: Progress): Promise<boolean> {
    const { id } = attempt;
    const { entries, ending, wakeAt } = progress;
    return this.commits.insist(async (trx) => {
      if (!(await hold(trx, attempt, ending ? columnsOf(ending) : { wake_at: wakeAt ?? null }))) return false;
      await insertEntries(trx, id, entries);
      await insertEvents(trx, id, progress);
      if (wakeAt !== undefined) await this.enqueue?.(trx, [id], wakeAt);
      return true;
    });
  }

  /** Ends it from outside. False if it has ended already: the first ending stands. */
  finish(id: string, ending: Ending): Promise<boolean> {
    return this.commits.write(async (trx) => {
      const update = trx.updateTable('runs').set(columnsOf(ending)).where('id', '=', id);
      const { numUpdatedRows } = await update.where('finished_at', 'is', null).executeTakeFirstOrThrow();
      if (!numUpdatedRows) return false;
      const { last } = await trx
        .selectFrom('run_events')
        .select(({ fn }) => fn.max<number | null>('number').as('last'))
        .where('run_id', '=', id)
        .executeTakeFirstOrThrow();
      await insertEvents(trx, id, { entries: [], events: [], eventCount: last ?? 0, ending });
      return true;
    });
  }
}

type Columns = Partial<Tables['runs']>;

/** Whether the attempt may still write. If so, nobody can take the run from it before the transaction ends. */
export async function hold(trx: Kysely<Tables>, { id, number }: Attempt, columns: Columns = {}): Promise<boolean> {
  const { numUpdatedRows } = await trx
    .updateTable('runs')
    .set({ status: 'running', ...columns })
    .where('id', '=', id)
    .where('attempt', '=', number)
    .where('finished_at', 'is', null)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

export async function insertEntries(trx: Kysely<Tables>, id: string, entries: readonly NamedEntry[]): Promise<void> {
  for (const some of inChunks(entries, ROWS_PER_STATEMENT)) {
    await trx
      .insertInto('journal')
      .values(some.map((entry) => ({ run_id: id, ...entry, written_at: Date.now() })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

async function insertEvents(trx: Kysely<Tables>, id: string, { events, eventCount, ending }: Progress): Promise<void> {
  const all = ending ? [...events, ending.event] : events;
  if (all.length === 0) return;
  await trx
    .insertInto('run_events')
    .values({ run_id: id, number: eventCount + (ending ? 1 : 0), event: all.join('\n') })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

function rowOf(run: NewRun): Insertable<Tables['runs']> {
  const { id, version, input, whole } = run;
  return {
    id,
    flow_name: run.flowName,
    started_by: run.startedBy,
    version_id: typeof version === 'string' ? version : version.id,
    input_id: typeof input === 'string' ? input : id,
    trigger: run.trigger,
    timeout_seconds: Math.min(Math.ceil(run.timeoutSeconds), LONGEST_TIMEOUT_SECONDS),
    is_exposed: run.isExposed ? 1 : 0,
    status: 'queued',
    attempt: 0,
    crashes: 0,
    created_at: timeOfRunId(id),
    ...(whole?.ending && columnsOf(whole.ending)),
  };
}

function columnsOf({ status, output, error }: Ending): Columns {
  return { status, output, error: error && stringifyJson(error), finished_at: Date.now(), wake_at: null };
}
