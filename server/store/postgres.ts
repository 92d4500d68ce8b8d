// Opens PostgreSQL for Kysely, and teaches it the few words of SQLite's that the store uses.
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { Database } from './database.ts';
import type { Tables } from './tables.ts';

export const RUN_TASK = 'flowdeck_run';

/** For the store. The queue and the relay of news have a few of their own. */
const CONNECTIONS = 8;
const PREPARING_LOCK = 4380;

export function connectionOf(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'flowdeck',
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 5000,
    // A process that hangs must not keep its locks.
    idle_in_transaction_session_timeout: 15_000,
    // Times and counts fit a number. The ids of records, which may not, are read as texts.
    types: {
      getTypeParser: (type, format) =>
        type === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(type, format),
    },
  };
}

export function poolOf(url: string, max: number): pg.Pool {
  const pool = new pg.Pool({ ...connectionOf(url), max });
  // The query that next needs a lost connection is told. Unheard, the event would end the process.
  const ignore = (): void => undefined;
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

export function openPostgres(url: string): Database {
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: poolOf(url, CONNECTIONS) }) });
  return { db, prepare, enqueue, close: () => db.destroy() };
}

/** Processes that start together migrate one after the other. */
async function prepare(trx: Kysely<Tables>): Promise<void> {
  await sql`select pg_advisory_xact_lock(${PREPARING_LOCK})`.execute(trx);
  await sql`do $$ begin
    if to_regtype('blob') is null then
      create domain blob as bytea;
      create collation "binary" from "C";
    end if;
  end $$`.execute(trx);
}

export async function enqueue(trx: Kysely<Tables>, ids: readonly string[], at?: number): Promise<void> {
  const dueAt = at === undefined ? null : new Date(at);
  await sql`select count(*) from graphile_worker.add_jobs(array(
    select (${RUN_TASK}, json_build_object('id', id), null, ${dueAt}, null, id, null, null)::graphile_worker.job_spec
    from unnest(${ids}::text[]) as id
  ))`.execute(trx);
}
