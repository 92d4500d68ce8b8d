import { onTestFinished } from 'vitest';
import { newPlace, removeFolder } from '../place.fixture.ts';
import { openDatabase } from './place.ts';
import { openStore } from './store.ts';

/** Two connections to a new database. The second sees only what the first has committed. */
export async function emptyDatabase() {
  const place = await newPlace();
  const database = await openDatabase(place, false, async () => {});
  const other = await openDatabase(place, false, async () => {});
  onTestFinished(async () => {
    await Promise.all([database.close(), other.close()]);
    removeFolder(place.folder);
  });
  return { database, db: database.db, observer: other.db };
}

/** Of a new database, or of a server's. */
export async function testStore(place?: { folder: string; url?: string }) {
  const opened = place ?? (await newPlace());
  const store = await openStore(opened);
  onTestFinished(() => store.close().finally(() => place ?? removeFolder(opened.folder)));
  return store;
}
