import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { removeFolder, scratchFolder } from '../program.fixture.ts';
import { openSqlite } from './sqlite.ts';

/** Two connections to a new database. The second sees only what the first has committed. */
export function emptyDatabase() {
  const folder = scratchFolder();
  const db = openSqlite(join(folder, 'test.db'));
  const observer = openSqlite(join(folder, 'test.db'));
  onTestFinished(async () => {
    await Promise.all([db.destroy(), observer.destroy()]);
    removeFolder(folder);
  });
  return { db, observer };
}
