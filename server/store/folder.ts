import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

export const DATABASE_FILE = 'flowdeck.db';

/** For its owner alone. Node's recursive mkdir never returns where the parent exists and the system says that it does not. */
export function createFolder(path: string): void {
  const parent = resolve(path, '..');
  if (!existsSync(parent) && parent !== path) createFolder(parent);
  if (!existsSync(path)) mkdirSync(path, { mode: 0o700 });
  accessSync(`${path}/`, constants.W_OK);
}
