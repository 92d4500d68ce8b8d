// Everything that Flowdeck keeps, in one database in the data folder.

import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Kysely } from 'kysely';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import type { Form } from '#shared/records/form.ts';
import { causeOf } from '../error-code.ts';
import { Refusal } from '../refusal.ts';
import { type Definitions, definitionsOn, draftSource } from './definitions.ts';
import { FileStore } from './files.ts';
import { GroupCommit } from './group-commit.ts';
import { InputStore } from './inputs.ts';
import { migrate } from './migrations.ts';
import { RecordAnswers } from './records/answers.ts';
import { type GridQuery, gridPage } from './records/grid.ts';
import { RunStore } from './runs.ts';
import { Sealer } from './sealer.ts';
import { openSqlite, takeLock } from './sqlite.ts';
import type { Tables } from './tables.ts';
import { VaultStore } from './vault.ts';

export interface Store extends Definitions {
  readonly drafts: Required<DependencySource>;
  readonly vault: VaultStore;
  readonly files: FileStore;
  readonly answers: RecordAnswers;
  grid(form: Form, query: GridQuery): ReturnType<typeof gridPage>;
  readonly inputs: InputStore;
  readonly runs: RunStore;
  /** All or nothing. */
  change<T>(work: (definitions: Definitions) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export interface StoreOptions {
  /** For a server: two on one folder would both resume its runs. Other commands may work beside it. */
  readonly exclusive?: boolean;
  /** Called once, when the database is created. */
  readonly furnish?: (definitions: Definitions) => Promise<void>;
}

const DATABASE_FILE = 'flowdeck.db';
const LOCK_FILE = 'server.lock';

export function hasStore(folder: string): boolean {
  return existsSync(join(folder, DATABASE_FILE));
}

/** @throws Refusal, in one line that names the folder and the cause. */
export async function openStore(folder: string, { exclusive = false, furnish }: StoreOptions = {}): Promise<Store> {
  const path = resolve(folder);
  let unlock: (() => void) | undefined;
  let db: Kysely<Tables> | undefined;
  try {
    createFolder(path);
    unlock = exclusive ? takeLock(join(path, LOCK_FILE)) : undefined;
    if (exclusive && !unlock) throw new Error('another Flowdeck server is using it');
    db = openSqlite(join(path, DATABASE_FILE));
    const sealer = new Sealer(path, process.env.FLOWDECK_KEY);
    await migrate(db, async (trx) => furnish?.(definitionsOn(trx, sealer)));
    return storeOn(db, sealer, unlock);
  } catch (error) {
    await db?.destroy();
    unlock?.();
    throw new Refusal(500, `Cannot use the data folder ${path}: ${causeOf(error)}. Choose another with --data.`);
  }
}

/** Node's recursive mkdir never returns where the parent exists and the system still says that it does not. */
function createFolder(path: string): void {
  const parent = resolve(path, '..');
  if (!existsSync(parent) && parent !== path) createFolder(parent);
  if (!existsSync(path)) mkdirSync(path, { mode: 0o700 });
  accessSync(`${path}/`, constants.W_OK);
}

function storeOn(db: Kysely<Tables>, sealer: Sealer, unlock: (() => void) | undefined): Store {
  const commits = new GroupCommit(db);
  const definitions = definitionsOn(db, sealer);
  return {
    ...definitions,
    drafts: draftSource(definitions),
    vault: new VaultStore(db, commits, sealer),
    files: new FileStore(db, commits),
    answers: new RecordAnswers(db, commits),
    grid: (form, query) => gridPage(db, form, query),
    change: (work) => db.transaction().execute((trx) => work(definitionsOn(trx, sealer))),
    inputs: new InputStore(db),
    runs: new RunStore(db, commits),
    async close(): Promise<void> {
      await commits.idle();
      await db.destroy();
      unlock?.();
    },
  };
}
