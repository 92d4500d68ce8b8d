import type { Kysely } from 'kysely';
import type { Tables } from './tables.ts';

/** All that differs between SQLite and PostgreSQL. */
export interface Database {
  readonly db: Kysely<Tables>;
  /** Comes first in the transaction that migrates. */
  prepare?(trx: Kysely<Tables>): Promise<void>;
  /** Puts runs in a queue that is apart from their own table, in the transaction that stores them. */
  enqueue?(trx: Kysely<Tables>, ids: readonly string[], at?: number): Promise<void>;
  close(): Promise<void>;
}
