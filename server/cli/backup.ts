// A backup is a data folder of its own, whichever database it is of. So it can be served as it is, or restored into either.
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { counted } from '#shared/values/text.ts';
import { causeOf } from '../error-code.ts';
import { createFolder } from '../store/folder.ts';
import { outageOf } from '../store/outage.ts';
import { describePlace, hasData, type Place, placeOf, placeWithData } from '../store/place.ts';
import { KEY_FILE } from '../store/sealer.ts';
import { openStore, withStore } from '../store/store.ts';
import { copyDatabase } from '../upkeep/copy-database.ts';
import { WrongCall } from '../wrong-call.ts';
import { tell } from './failure.ts';

export interface BackupOptions {
  readonly data: string;
}

export async function backup(target: string, { data }: BackupOptions): Promise<void> {
  const from = placeWithData(data);
  const folder = resolve(target);
  if (existsSync(folder) && !isEmptyFolder(folder))
    throw new WrongCall(`${folder} exists already. Name a new folder for the backup.`);
  // Under its own name, a backup is whole.
  const unfinished = `${folder}.unfinished-${process.pid}`;
  try {
    const counts = await copy(from, { folder: unfinished });
    renameSync(unfinished, folder);
    tell(`Backed up ${counts} to ${folder}.`);
  } catch (error) {
    rmSync(unfinished, { recursive: true, force: true });
    throw new Error(`The backup failed: ${outageOf(error) ?? causeOf(error)}`);
  }
  if (process.env.FLOWDECK_KEY) tell('Its secrets open only with the same FLOWDECK_KEY.');
}

export async function restore(source: string, { data }: BackupOptions): Promise<void> {
  const from = { folder: resolve(source) };
  const to = placeOf(data);
  if (!hasData(from)) throw new WrongCall(`${from.folder} is no backup of Flowdeck's.`);
  if (!to.url && to.folder === from.folder)
    throw new WrongCall('A backup cannot be restored into itself. Name a new folder with --data.');
  const [key, present] = [from, to].map(keyIn);
  if (key && present && key !== present) {
    throw new WrongCall(`${to.folder} has another ${KEY_FILE} than the backup. Name a new folder with --data.`);
  }
  tell(`Restored ${await copy(from, to)} to ${describePlace(to)}.`);
}

/** Says what it has copied. */
async function copy(from: Place, to: Place): Promise<string> {
  const {
    flows = 0,
    records = 0,
    runs = 0,
  } = await withStore(from, async (source) => {
    const target = await openStore(to, { exclusive: true });
    return copyDatabase(source.db, target.db).finally(() => target.close());
  });
  if (keyIn(from) && !keyIn(to)) {
    createFolder(to.folder);
    copyFileSync(join(from.folder, KEY_FILE), join(to.folder, KEY_FILE));
  }
  return `${counted(flows, 'flow')}, ${counted(records, 'record')} and ${counted(runs, 'run')}`;
}

function keyIn({ folder }: Place): string | undefined {
  const file = join(folder, KEY_FILE);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

function isEmptyFolder(path: string): boolean {
  try {
    return readdirSync(path).length === 0;
  } catch {
    return false;
  }
}
