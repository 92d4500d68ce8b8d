// Writes runs: as they are accepted, as they go on, and as they end. Each attempt at a run has a number, and only the
// latest may write, so a process that was taken for dead can do no harm when it wakes.

import type { Kysely } from 'kysely';
import type { StartedBy } from '#shared/api/runs.ts';
import type { EndStatus, RunFailure } from '#shared/engine/events.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import { after } from '#shared/runtime/step.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Database } from './database.ts';
import { insertFile, type StoredFile } from './files.ts';
import type { GroupCommit } from './group-commit.ts';
import type { StoredInput } from './inputs.ts';
import { RowInserter } from './insert-rows.ts';
import { outageOf } from './outage.ts';
import { packed } from './packing.ts';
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

const LONGEST_TIMEOUT_SECONDS = 2 ** 31 - 1;

const INPUTS = new RowInserter('inputs', ['id', 'form', 'file', 'content'], 'fail');
const RUNS = new RowInserter(
  'runs',
  // biome-ignore format: a list of columns
  [
    'id', 'flow_name', 'started_by', 'version_id', 'input_id', 'trigger', 'timeout_seconds', 'is_exposed', 'status',
    'attempt', 'wake_at', 'crashes', 'created_at', 'finished_at', 'error', 'output',
  ],
  'fail',
);
const EVENTS = new RowInserter('run_events', ['run_id', 'number', 'event'], 'are left out');
const ENTRIES = new RowInserter('journal', ['run_id', 'call', 'kind', 'written_at', 'entry'], 'are left out');

export class RunWriter {
  /** The runs that the next commit will store, with the same few statements. */
  private arriving: { readonly runs: NewRun[]; readonly stored: Promise<void> } | undefined;

  constructor(
    private readonly commits: GroupCommit,
    private readonly enqueue: Database['enqueue'],
  ) {}

  /** Resolves when the run is durable. */
  async add(run: NewRun): Promise<void> {
    const { input } = run;
    if (typeof input === 'string') return this.addToBatch(run);
    return after(packed(input.content), (content) =>
      this.addToBatch(content === input.content ? run : { ...run, input: { ...input, content } }),
    );
  }

  private addToBatch(run: NewRun): Promise<void> {
    this.arriving ??= this.nextBatch();
    const { runs, stored } = this.arriving;
    runs.push(run);
    // One bad run must not fail the others.
    return stored.catch((error) =>
      runs.length === 1 || outageOf(error)
        ? Promise.reject(error)
        : this.commits.write((trx) => this.insert(trx, [run])),
    );
  }

  /** For runs that must share their commit with something else. */
  async insert(trx: Kysely<Tables>, runs: readonly NewRun[]): Promise<void> {
    const versions = new Map<string, Version>();
    for (const { version, files = [] } of runs) {
      if (typeof version !== 'string') versions.set(version.id, version);
      for (const file of files) await insertFile(trx, file);
    }
    for (const version of versions.values()) await insertVersion(trx, version);
    await INPUTS.insert(
      trx,
      runs.flatMap(({ id, input }) => (typeof input === 'string' ? [] : { id, file: null, ...input })),
    );
    await RUNS.insert(trx, runs.map(rowOf));
    await ENTRIES.insert(
      trx,
      runs.flatMap(({ id, whole }) => entryRows(id, whole?.entries ?? [])),
    );
    await EVENTS.insert(
      trx,
      runs.flatMap(({ id, whole }) => (whole ? eventRows(id, whole) : [])),
    );
    const queued = runs.flatMap(({ id, whole }) => (whole ? [] : id));
    if (queued.length > 0) await this.enqueue?.(trx, queued);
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
      await EVENTS.insert(trx, eventRows(id, progress));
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
      await EVENTS.insert(trx, eventRows(id, { events: [], eventCount: last ?? 0, ending }));
      return true;
    });
  }

  private nextBatch(): NonNullable<RunWriter['arriving']> {
    const runs: NewRun[] = [];
    const close = (): void => {
      if (this.arriving?.runs === runs) this.arriving = undefined;
    };
    const stored = this.commits.write((trx) => {
      close();
      return this.insert(trx, runs);
    });
    return { runs, stored: stored.finally(close) };
  }
}

type State = Pick<Tables['runs'], 'status' | 'output' | 'error' | 'finished_at' | 'wake_at'>;

const QUEUED: State = { status: 'queued', output: null, error: null, finished_at: null, wake_at: null };

/** Whether the attempt may still write. If so, nobody can take the run from it before the transaction ends. */
export async function hold(
  trx: Kysely<Tables>,
  { id, number }: Attempt,
  columns: Partial<State> = {},
): Promise<boolean> {
  const { numUpdatedRows } = await trx
    .updateTable('runs')
    .set({ status: 'running', ...columns })
    .where('id', '=', id)
    .where('attempt', '=', number)
    .where('finished_at', 'is', null)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

export function insertEntries(trx: Kysely<Tables>, id: string, entries: readonly NamedEntry[]): Promise<void> {
  return ENTRIES.insert(trx, entryRows(id, entries));
}

function entryRows(id: string, entries: readonly NamedEntry[]): Tables['journal'][] {
  return entries.map(({ call, kind, entry }) => ({ run_id: id, call, kind, entry, written_at: Date.now() }));
}

function eventRows(id: string, { events, eventCount, ending }: Omit<Progress, 'entries'>): Tables['run_events'][] {
  const all = ending ? [...events, ending.event] : events;
  return all.length === 0 ? [] : [{ run_id: id, number: eventCount + (ending ? 1 : 0), event: all.join('\n') }];
}

function rowOf(run: NewRun): Tables['runs'] {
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
    attempt: 0,
    crashes: 0,
    created_at: timeOfRunId(id),
    ...(whole?.ending ? columnsOf(whole.ending) : QUEUED),
  };
}

function columnsOf({ status, output, error }: Ending): State {
  return { status, output, error: error && stringifyJson(error), finished_at: Date.now(), wake_at: null };
}
