// Changes of flows, connectors, forms and records take turns, on any number of machines, by locking one row.
// The row counts them, which tells a cache of what is published whether it still holds.
import type { Kysely } from 'kysely';
import type { Tables } from './tables.ts';

/** All or nothing. Within another change, it is a part of that. */
export function change<T>(db: Kysely<Tables>, work: (trx: Kysely<Tables>) => Promise<T>): Promise<T> {
  if (db.isTransaction) return work(db);
  return db.transaction().execute(async (trx) => {
    await takeTurn(trx, 1);
    return work(trx);
  });
}

/** Holds other changes off until the transaction ends. */
export async function takeTurn(trx: Kysely<Tables>, counted: 0 | 1 = 0): Promise<void> {
  await trx
    .updateTable('changes')
    .set((row) => ({ count: row('count', '+', counted) }))
    .execute();
}

export async function countOfChanges(db: Kysely<Tables>): Promise<number> {
  return (await db.selectFrom('changes').select('count').executeTakeFirstOrThrow()).count;
}
