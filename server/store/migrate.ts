import { Refusal } from '../refusal.ts';
import type { Database } from './database.ts';
import { MIGRATIONS, type Migration } from './migrations.ts';

/**
 * Applies what is pending, all or nothing. Kysely's own migrator uses no transaction on SQLite.
 * @param furnish Fills a database that was just created, in the same transaction.
 */
export async function migrate({ db, prepare }: Database, furnish?: Migration, migrations = MIGRATIONS): Promise<void> {
  await db.transaction().execute(async (trx) => {
    await prepare?.(trx);
    const table = trx.schema.createTable('schema_version').ifNotExists();
    await table.addColumn('version', 'integer', (column) => column.notNull()).execute();
    const { version = 0 } = (await trx.selectFrom('schema_version').select('version').executeTakeFirst()) ?? {};
    if (version === migrations.length) return;
    if (version > migrations.length) {
      throw new Refusal(
        500,
        `it has version ${version}, and this Flowdeck knows up to ${migrations.length}. Upgrade Flowdeck`,
      );
    }
    for (const migration of migrations.slice(version)) await migration(trx);
    if (version === 0) await furnish?.(trx);
    await trx.deleteFrom('schema_version').execute();
    await trx.insertInto('schema_version').values({ version: migrations.length }).execute();
  });
}
