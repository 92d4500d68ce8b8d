import { expect, test, vi } from 'vitest';
import { emptyDatabase } from './database.fixture.ts';
import { MIGRATIONS, migrate } from './migrations.ts';

const addTable = (name) => (db) => db.schema.createTable(name).addColumn('id', 'text').execute();
const fail = () => Promise.reject(new Error('No room.'));
const tablesOf = async (db) => (await db.introspection.getTables()).map(({ name }) => name);
const versionsOf = (db) => db.selectFrom('schema_version').select('version').execute();

test('only pending migrations are applied, and only a new database is furnished', async () => {
  const { db, observer } = emptyDatabase();
  const furnish = vi.fn();
  const later = [...MIGRATIONS, addTable('one'), addTable('two')];
  for (const migrations of [MIGRATIONS, later, later]) await migrate(db, furnish, migrations);
  expect(await tablesOf(observer)).toEqual(expect.arrayContaining(['flows', 'one', 'two']));
  expect(await versionsOf(observer)).toEqual([{ version: later.length }]);
  expect(furnish).toHaveBeenCalledOnce();
});

test('when one migration fails, none is applied', async () => {
  const { db } = emptyDatabase();
  await migrate(db);
  const before = await tablesOf(db);
  await expect(migrate(db, undefined, [...MIGRATIONS, addTable('one'), fail])).rejects.toThrow('No room.');
  expect(await tablesOf(db)).toEqual(before);
  expect(await versionsOf(db)).toEqual([{ version: MIGRATIONS.length }]);
});

test('a database that could not be furnished stays new', async () => {
  const { db } = emptyDatabase();
  await expect(migrate(db, fail)).rejects.toThrow('No room.');
  expect(await tablesOf(db)).toEqual([]);
});

test('a database of a later release is refused, and left as it is', async () => {
  const { db } = emptyDatabase();
  const version = MIGRATIONS.length + 1;
  await migrate(db, undefined, [...MIGRATIONS, addTable('one')]);
  await expect(migrate(db)).rejects.toThrow(`it has version ${version}, and this Flowdeck knows up to ${version - 1}`);
  expect(await versionsOf(db)).toEqual([{ version }]);
});
