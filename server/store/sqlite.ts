// Opens the SQLite file through libsql, for Kysely.
import { basename } from 'node:path';
import { Kysely, SqliteDialect, type SqliteStatement } from 'kysely';
import Database from 'libsql';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import type { Tables } from './tables.ts';

const CACHED_STATEMENTS = 200;

export function openSqlite(file: string): Kysely<Tables> {
  const database = connect(file);
  database.exec(`
    pragma busy_timeout = 10000;
    pragma journal_mode = wal;
    pragma synchronous = full;
    pragma foreign_keys = on;
  `);
  const statements = new RecentCache<SqliteStatement>(CACHED_STATEMENTS);
  const prepare = (sql: string): SqliteStatement =>
    statements.get(sql) ?? statements.set(sql, statementOf(database, sql));
  return new Kysely({ dialect: new SqliteDialect({ database: { prepare, close: () => close(database) } }) });
}

/** libsql says why it cannot open a file only by a number. */
function connect(file: string, options?: Database.Options): Database.Database {
  try {
    return new Database(file, options);
  } catch (cause) {
    throw new Error(`${basename(file)} in it cannot be opened`, { cause });
  }
}

/** libsql stays open for its statements, and would leave the latest writes in the log, outside the database's own file. */
function close(database: Database.Database): void {
  try {
    database.exec('pragma wal_checkpoint(passive)');
  } catch {
    // The log loses nothing by staying as it is.
  }
  database.close();
}

function statementOf(database: Database.Database, sql: string): SqliteStatement {
  // A deferred transaction that reads and then writes fails at once if another process wrote meanwhile.
  const statement = database.prepare(sql === 'begin' ? 'begin immediate' : sql);
  return {
    reader: statement.columns().length > 0,
    all: (parameters) => statement.all(parameters),
    run: (parameters) => statement.run(parameters),
    iterate: (parameters) => statement.iterate(parameters),
  };
}

/**
 * Holds a lock until the returned function is called or the process ends, however it ends.
 * `undefined` if another process holds it.
 */
export function takeLock(file: string): (() => void) | undefined {
  const database = connect(file, { timeout: 1000 });
  try {
    database.exec('pragma journal_mode = memory; begin exclusive');
    return () => database.close();
  } catch (error) {
    database.close();
    if (error instanceof Error && /locked/.test(error.message)) return undefined;
    throw error;
  }
}
