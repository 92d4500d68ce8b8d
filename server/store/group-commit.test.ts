import { expect, test } from 'vitest';
import { emptyDatabase } from './database.fixture.ts';
import { GroupCommit } from './group-commit.ts';

async function setUp() {
  const { db, observer } = await emptyDatabase();
  await db.schema
    .createTable('notes')
    .addColumn('text', 'text', (column) => column.unique())
    .addColumn('place', 'integer')
    .execute();
  const outages = [];
  const commits = new GroupCommit(db, (outage) => outages.push(outage));
  let place = 0;
  const committed = async () =>
    (await observer.selectFrom('notes').select('text').orderBy('place').execute()).map(({ text }) => text);
  /** Gives the transaction that it was part of. */
  const add = (...texts) =>
    commits.write(async (trx) => {
      for (const text of texts) await trx.insertInto('notes').values({ text, place: place++ }).execute();
      return trx;
    });
  return { commits, committed, add, outages };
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

test('closing waits also for a write that arrives during a commit', async () => {
  const { commits, committed, add } = await setUp();
  void commits.write(async () => void add('late'));
  await commits.close();
  expect(await committed()).toEqual(['late']);
});

test('in an outage a write is refused, but those that insist are made after it, in their order', async () => {
  const { commits, committed, add, outages } = await setUp();
  let isFull = true;
  const insist = (text, place) =>
    commits.insist(async (trx) => {
      if (isFull && text === 'first') throw Object.assign(new Error('No room.'), { code: 'SQLITE_FULL' });
      await trx.insertInto('notes').values({ text, place }).execute();
    });
  const insisting = [insist('first', 1), insist('second', 2)];
  await expect(add('refused')).rejects.toThrow('No room.');
  expect(await committed()).toEqual([]);
  isFull = false;
  await Promise.all(insisting);
  expect(await committed()).toEqual(['first', 'second']);
  expect(outages).toEqual([expect.stringContaining('disk is full'), undefined]);
});
