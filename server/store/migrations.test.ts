import { expect, test, vi } from 'vitest';
import { emptyDatabase } from './database.fixture.ts';
import { migrate } from './migrate.ts';
import { MIGRATIONS } from './migrations.ts';

const addTable = (name) => (db) => db.schema.createTable(name).addColumn('id', 'text').execute();
const fail = () => Promise.reject(new Error('No room.'));
const tablesOf = async (db) => (await db.introspection.getTables()).map(({ name }) => name);
const versionsOf = (db) => db.selectFrom('schema_version').select('version').execute();

test('only pending migrations are applied, and only a new database is furnished', async () => {
  const { database, observer } = await emptyDatabase();
  const furnish = vi.fn();
  const later = [...MIGRATIONS, addTable('one'), addTable('two')];
  for (const migrations of [MIGRATIONS, later, later]) await migrate(database, furnish, migrations);
  expect(await tablesOf(observer)).toEqual(expect.arrayContaining(['flows', 'one', 'two']));
  expect(await versionsOf(observer)).toEqual([{ version: later.length }]);
  expect(furnish).toHaveBeenCalledOnce();
});

test('when one migration fails, none is applied', async () => {
  const { database, db } = await emptyDatabase();
  await migrate(database);
  const before = await tablesOf(db);
  await expect(migrate(database, undefined, [...MIGRATIONS, addTable('one'), fail])).rejects.toThrow('No room.');
  expect(await tablesOf(db)).toEqual(before);
  expect(await versionsOf(db)).toEqual([{ version: MIGRATIONS.length }]);
});

test('a database that could not be furnished stays new', async () => {
  const { database, db } = await emptyDatabase();
  await expect(migrate(database, fail)).rejects.toThrow('No room.');
  expect(await tablesOf(db)).toEqual([]);
});

test('a database of a later release is refused, and left as it is', async () => {
  const { database, db } = await emptyDatabase();
  const version = MIGRATIONS.length + 1;
  await migrate(database, undefined, [...MIGRATIONS, addTable('one')]);
  await expect(migrate(database)).rejects.toThrow(
    `it has version ${version}, and this Flowdeck knows up to ${version - 1}`,
  );
  expect(await versionsOf(db)).toEqual([{ version }]);
});
