// Graphile Worker leaves a dead worker's jobs locked for four hours. So workers keep a heartbeat, and free each other's.
// All times here are the database's, since the clocks of machines differ.
import { type Kysely, sql } from 'kysely';
import { enqueue } from '../store/postgres.ts';
import type { Tables } from '../store/tables.ts';
import type { Line } from './line.ts';

const NOW = '(extract(epoch from clock_timestamp()) * 1000)::bigint';
/** For a worker whose connection has ended, to open another. */
const RECONNECTING_MS = 2500;
const JOBS_PER_MENDING = 10_000;

export async function beat(line: Line, id: string): Promise<void> {
  await line.query(
    `insert into workers (id, connection, seen_at) values ($1, pg_backend_pid(), ${NOW})
     on conflict (id) do update set connection = excluded.connection, seen_at = excluded.seen_at`,
    [id],
  );
}

export async function leave(line: Line, id: string): Promise<void> {
  await line.query('select graphile_worker.force_unlock_workers($1)', [[id]]);
  await line.query('delete from workers where id = $1', [id]);
}

/** Frees the jobs of workers that have lost their connection, or have been silent for too long. Gives their ids. */
export async function takeOver(line: Line, silenceSeconds: number): Promise<readonly string[]> {
  const gone = await line.query<{ id: string }>(
    `with gone as (
       delete from workers
       where seen_at < ${NOW} - $1::bigint
          or (seen_at < ${NOW} - $2::bigint and connection not in (select pid from pg_stat_activity))
       returning id
     )
     select id, graphile_worker.force_unlock_workers(array[id]) from gone`,
    [silenceSeconds * 1000, RECONNECTING_MS],
  );
  return gone.map(({ id }) => id);
}

/**
 * For what the heartbeat cannot see: the jobs of a worker that died before its first beat, spent jobs that a crash left
 * behind, and runs without a job, such as those of a restored backup.
 */
export async function mendJobs(db: Kysely<Tables>): Promise<void> {
  await sql`select graphile_worker.force_unlock_workers(array(
    select distinct locked_by from graphile_worker.jobs
    where locked_at < now() - interval '10 seconds' and locked_by not in (select id from workers)
  ))`.execute(db);
  await sql`select count(*) from graphile_worker.complete_jobs(array(
    select id from graphile_worker.jobs where attempts >= max_attempts and locked_at is null
  ))`.execute(db);
  await db.transaction().execute(async (trx) => {
    const { rows } = await sql<{ id: string }>`select id from runs
      where finished_at is null and not exists (select 1 from graphile_worker.jobs where key = runs.id)
      order by id limit ${JOBS_PER_MENDING} for update skip locked`.execute(trx);
    if (rows.length > 0)
      await enqueue(
        trx,
        rows.map(({ id }) => id),
      );
  });
}
