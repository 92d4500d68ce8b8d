// Deletes old runs, and what only they had a use for. It works in small steps, between which the server goes on.

import { type Kysely, sql } from 'kysely';
import { messageOf } from '#shared/runtime/errors.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Instance } from '../instance.ts';
import { repeatedly } from '../repeatedly.ts';
import { inChunks } from '../store/chunks.ts';
import { runIdAt } from '../store/run-id.ts';
import type { Store } from '../store/store.ts';
import type { Tables } from '../store/tables.ts';

const HOUR_MS = 3_600_000;
const ROWS_A_STEP = 200;
/** The id of a file or an upload, which is a digest. */
const DIGEST = /[\w-]{43}/g;

/** Where a file or an upload may be named. */
const MENTIONS = [
  ['flows', ['draft', 'published', 'test_input']],
  ['earlier_drafts', ['draft']],
  ['connectors', ['parameters']],
  ['listeners', ['heard']],
] as const;

/** Until the returned function is called. */
export function keepPruning({ store, settings: { keepRunsDays }, log }: Instance): () => void {
  if (keepRunsDays === 0) return () => undefined;
  async function round(): Promise<void> {
    const runs = await prune(store, Date.now() - keepRunsDays * 24 * HOUR_MS);
    if (runs > 0) log.info('Old runs were deleted.', { runs });
  }
  return repeatedly(HOUR_MS, round, (error) =>
    log.error('Old runs could not be deleted.', { cause: messageOf(error) }),
  );
}

/** Gives the number of runs that had ended before this time. */
export async function prune(store: Store, before: number): Promise<number> {
  let count = 0;
  for (let deleted = ROWS_A_STEP; deleted === ROWS_A_STEP; count += deleted) {
    deleted = await store.steadily((_stored, trx) => deleteSomeRuns(trx, before));
  }
  await store.commits.write((trx) =>
    trx
      .deleteFrom('versions')
      .where('kept_until', '<', Date.now())
      .where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom('runs').select('id').whereRef('version_id', '=', 'versions.id'))),
      )
      .execute(),
  );
  await pruneFiles(store, before);
  return count;
}

async function deleteSomeRuns(trx: Kysely<Tables>, before: number): Promise<number> {
  const old = trx.selectFrom('runs').select('id').where('id', '<', runIdAt(before)).where('finished_at', '<', before);
  const runs = await trx
    .deleteFrom('runs')
    .where('id', 'in', old.orderBy('id').limit(ROWS_A_STEP))
    .returning('input_id')
    .execute();
  const tested = await digestsIn(trx, 'flows', ['test_input']);
  const inputs = runs.map(({ input_id: id }) => id).filter((id) => !tested.has(id));
  if (inputs.length > 0) {
    await trx
      .deleteFrom('inputs')
      .where('id', 'in', inputs)
      .where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom('runs').select('runs.id').whereRef('input_id', '=', 'inputs.id'))),
      )
      .execute();
  }
  return runs.length;
}

/** A file that is still named counts as used today, so it is not looked for again until it is old again. */
async function pruneFiles({ db, commits, forms, reader }: Store, before: number): Promise<void> {
  const oldest = await db.selectFrom('runs').select('created_at').orderBy('id').executeTakeFirst();
  const unusedSince = Math.min(before, oldest?.created_at ?? before);
  const rows = await db.selectFrom('files').select('id').where('used_at', '<', unusedSince).execute();
  const old = rows.map(({ id }) => id);
  if (old.length === 0) return;
  const unnamed = new Set(old);
  for (const [table, columns] of MENTIONS) for (const id of await digestsIn(db, table, columns)) unnamed.delete(id);
  for (const [key, { fields }] of await forms.all()) {
    if (!fields.some(({ control }) => control === 'upload')) continue;
    for await (const records of reader.batches(key))
      for (const id of stringifyJson(records).match(DIGEST) ?? []) unnamed.delete(id);
  }
  for (const ids of inChunks(old, ROWS_A_STEP)) {
    await commits.write(async (trx) => {
      for (const id of ids) {
        if (unnamed.has(id))
          await trx.deleteFrom('files').where('id', '=', id).where('used_at', '<', unusedSince).execute();
        else await trx.updateTable('files').set({ used_at: Date.now() }).where('id', '=', id).execute();
      }
    });
  }
}

async function digestsIn(
  db: Kysely<Tables>,
  table: keyof Tables,
  columns: readonly string[],
): Promise<ReadonlySet<string>> {
  const found = new Set<string>();
  for (const column of columns.map(sql.ref)) {
    const naming = sql`from ${sql.table(table)} where ${column} like '%file%' or ${column} like '%contentType%'`;
    const { rows } = await sql<{ text: string }>`select ${column} as text ${naming}`.execute(db);
    for (const { text } of rows) for (const id of text.match(DIGEST) ?? []) found.add(id);
  }
  return found;
}
