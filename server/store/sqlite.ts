// Opens the SQLite file through libsql, for Kysely.
import { basename, join } from 'node:path';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  SqliteDialect,
  type SqliteStatement,
  type TransactionSettings,
} from 'kysely';
import Libsql from 'libsql';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import type { Database } from './database.ts';
import { createFolder, DATABASE_FILE } from './folder.ts';
import type { Tables } from './tables.ts';

const LOCK_FILE = 'server.lock';
const CACHED_STATEMENTS = 200;
const NOTHING_DONE = { changes: 0, lastInsertRowid: 0 };

/** @param exclusive Keeps others out that ask the same. */
export function openFolder(folder: string, exclusive: boolean): Database {
  createFolder(folder);
  const unlock = exclusive ? takeLock(join(folder, LOCK_FILE)) : undefined;
  if (exclusive && !unlock) throw new Error('another Flowdeck server is using it');
  try {
    const db = openSqlite(join(folder, DATABASE_FILE));
    return { db, close: () => db.destroy().finally(unlock) };
  } catch (error) {
    unlock?.();
    throw error;
  }
}

function openSqlite(file: string): Kysely<Tables> {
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
  return new Kysely({ dialect: new Dialect({ database: { prepare, close: () => close(database) } }) });
}

class Dialect extends SqliteDialect {
  override createDriver(): Driver {
    // A deferred transaction that reads and then writes fails at once if another process wrote meanwhile.
    const beginTransaction = async (
      connection: DatabaseConnection,
      { accessMode }: TransactionSettings,
    ): Promise<void> =>
      void (await connection.executeQuery(CompiledQuery.raw(accessMode === 'read only' ? 'begin' : 'begin immediate')));
    return Object.assign(super.createDriver(), { beginTransaction });
  }
}

/** libsql says why it cannot open a file only by a number. */
function connect(file: string, options?: Libsql.Options): Libsql.Database {
  try {
    return new Libsql(file, options);
  } catch (cause) {
    throw new Error(`${basename(file)} in it cannot be opened`, { cause });
  }
}

/** libsql stays open for its statements, and would leave the latest writes in the log, outside the database's own file. */
function close(database: Libsql.Database): void {
  try {
    database.exec('pragma wal_checkpoint(passive)');
  } catch {
    // The log loses nothing by staying as it is.
  }
  database.close();
}

function statementOf(database: Libsql.Database, sql: string): SqliteStatement {
  const statement = database.prepare(sql);
  return {
    reader: statement.columns().length > 0,
    all: (parameters) => statement.all(parameters),
    // After some errors, such as a full disk, SQLite has rolled back by itself. A second error would hide the first.
    run: (parameters) => (sql === 'rollback' && !database.inTransaction ? NOTHING_DONE : statement.run(parameters)),
    iterate: (parameters) => statement.iterate(parameters),
  };
}

/**
 * Holds a lock until the returned function is called or the process ends, however it ends.
 * `undefined` if another process holds it.
 */
function takeLock(file: string): (() => void) | undefined {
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
