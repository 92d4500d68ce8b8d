import { expect, test } from 'vitest';
import { emptyDatabase } from './database.fixture.ts';
import { GroupCommit } from './group-commit.ts';

async function setUp() {
  const { db, observer } = emptyDatabase();
  await db.schema
    .createTable('notes')
    .addColumn('text', 'text', (column) => column.unique())
    .execute();
  const commits = new GroupCommit(db);
  const committed = async () =>
    (await observer.selectFrom('notes').select('text').orderBy('rowid').execute()).map(({ text }) => text);
  /** Gives the transaction that it was part of. */
  const add = (...texts) =>
    commits.write(async (trx) => {
      for (const text of texts) await trx.insertInto('notes').values({ text }).execute();
      return trx;
    });
  return { commits, committed, add };
}

test('writes that arrive together share a transaction, in their order', async () => {
  const { committed, add } = await setUp();
  const together = await Promise.all([add('c'), add('a'), add('b')]);
  expect(new Set(together).size).toBe(1);
  expect(await add('later')).not.toBe(together[0]);
  expect(await committed()).toEqual(['c', 'a', 'b', 'later']);
});

test('a write resolves only when its whole group is committed', async () => {
  const { committed, add } = await setUp();
  const [seen] = await Promise.all([add('first').then(committed), add('second')]);
  expect(seen).toEqual(['first', 'second']);
});

test('a write that fails leaves nothing, and fails no other', async () => {
  const { committed, add } = await setUp();
  const outcomes = await Promise.allSettled([add('a'), add('half', 'a'), add('b')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(await committed()).toEqual(['a', 'b']);
});

test('idle waits also for a write that arrives during a commit', async () => {
  const { commits, committed, add } = await setUp();
  void commits.write(async () => void add('late'));
  await commits.idle();
  expect(await committed()).toEqual(['late']);
});
