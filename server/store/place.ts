// Where the data is, and the way to its database.

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { causeOf } from '../error-code.ts';
import { Refusal } from '../refusal.ts';
import { databaseUrlIn } from '../settings.ts';
import { WrongCall } from '../wrong-call.ts';
import type { Database } from './database.ts';
import { DATABASE_FILE } from './folder.ts';

export interface Place {
  /** It holds the key to the secrets, and the database unless there is a `url`. */
  readonly folder: string;
  readonly url?: string | undefined;
}

export function placeOf(folder: string): Place {
  return { folder: resolve(folder), url: databaseUrlIn(process.env) };
}

export function hasData({ folder, url }: Place): boolean {
  return url !== undefined || existsSync(join(folder, DATABASE_FILE));
}

export function absenceOf({ folder }: Place): string {
  return `There is no Flowdeck data in ${folder}. Name the folder with --data.`;
}

/** For a command that must not make a data folder. @throws WrongCall */
export function placeWithData(folder: string): Place {
  const place = placeOf(folder);
  if (hasData(place)) return place;
  throw new WrongCall(absenceOf(place));
}

/** Without a user or a password. */
export function describePlace({ folder, url }: Place): string {
  if (url === undefined) return folder;
  const { host = '', pathname = '' } = URL.canParse(url) ? new URL(url) : {};
  return `PostgreSQL at ${host + pathname || 'DATABASE_URL'}`;
}

/**
 * Only the driver that is needed is loaded.
 * @param ready If it fails, the database is closed again.
 * @throws Refusal
 */
export async function openDatabase(
  place: Place,
  exclusive: boolean,
  ready: (database: Database) => Promise<void>,
): Promise<Database> {
  const { folder, url } = place;
  let database: Database | undefined;
  try {
    database = url
      ? (await import('./postgres.ts')).openPostgres(url)
      : (await import('./sqlite.ts')).openFolder(folder, exclusive);
    await ready(database);
    return database;
  } catch (error) {
    await database?.close();
    const [what, remedy] = url
      ? [describePlace(place), 'Check DATABASE_URL']
      : [`the data folder ${folder}`, 'Choose another with --data'];
    throw new Refusal(500, `Cannot use ${what}: ${causeOf(error)}. ${remedy}.`);
  }
}
