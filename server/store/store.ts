// Everything that Flowdeck keeps, in one database: a file in the data folder, or PostgreSQL.
import type { Kysely } from 'kysely';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import type { Form } from '#shared/records/form.ts';
import { change, countOfChanges, takeTurn } from './changes.ts';
import type { Database } from './database.ts';
import { type Definitions, definitionsOn, draftSource } from './definitions.ts';
import { FileStore } from './files.ts';
import { GroupCommit } from './group-commit.ts';
import { InputStore } from './inputs.ts';
import { ListeningStore } from './listening.ts';
import { migrate } from './migrate.ts';
import { openDatabase, type Place } from './place.ts';
import { RecordAnswers } from './records/answers.ts';
import { type GridQuery, gridPage } from './records/grid.ts';
import { RunWriter } from './run-writer.ts';
import { RunStore } from './runs.ts';
import { Sealer } from './sealer.ts';
import type { Tables } from './tables.ts';
import { VaultStore } from './vault.ts';

export interface Store extends Definitions {
  /** For work on the database as a whole: copying it, pruning it, and sharing it with other processes. */
  readonly db: Kysely<Tables>;
  readonly commits: GroupCommit;
  readonly drafts: Required<DependencySource>;
  readonly vault: VaultStore;
  readonly files: FileStore;
  readonly answers: RecordAnswers;
  grid(form: Form, query: GridQuery): ReturnType<typeof gridPage>;
  readonly inputs: InputStore;
  readonly runs: RunStore;
  readonly runWriter: RunWriter;
  readonly listening: ListeningStore;
  /** All or nothing. */
  change<T>(work: (definitions: Definitions) => Promise<T>): Promise<T>;
  /** Writes while no change is being made, and without counting as one. */
  steadily<T>(work: (definitions: Definitions, trx: Kysely<Tables>) => Promise<T>): Promise<T>;
  countOfChanges(): Promise<number>;
  close(): Promise<void>;
}

export interface StoreOptions {
  /** For a server: two on one SQLite file would both resume its runs. Other commands may work beside it. */
  readonly exclusive?: boolean;
  /** Called once, when the database is created. */
  readonly furnish?: (definitions: Definitions) => Promise<void>;
  readonly onOutage?: (outage: string | undefined) => void;
}

/** @throws Refusal, in one line that names the place and the cause. */
export async function openStore(place: Place, options: StoreOptions = {}): Promise<Store> {
  const { exclusive = false, furnish, onOutage } = options;
  const sealer = new Sealer(place.folder, process.env.FLOWDECK_KEY);
  const database = await openDatabase(place, exclusive, (opened) =>
    migrate(opened, async (trx) => furnish?.(definitionsOn(trx, sealer))),
  );
  return storeOn(database, sealer, new GroupCommit(database.db, onOutage));
}

export async function withStore<T>(place: Place, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(place);
  return work(store).finally(() => store.close());
}

function storeOn({ db, enqueue, close }: Database, sealer: Sealer, commits: GroupCommit): Store {
  const definitions = definitionsOn(db, sealer);
  return {
    ...definitions,
    db,
    commits,
    drafts: draftSource(definitions),
    vault: new VaultStore(db, commits, sealer),
    files: new FileStore(db, commits),
    answers: new RecordAnswers(db, commits),
    grid: (form, query) => gridPage(db, form, query),
    change: (work) => change(db, (trx) => work(definitionsOn(trx, sealer))),
    steadily: (work) => commits.write((trx) => takeTurn(trx).then(() => work(definitionsOn(trx, sealer), trx))),
    countOfChanges: () => countOfChanges(db),
    inputs: new InputStore(db),
    runs: new RunStore(db),
    runWriter: new RunWriter(commits, enqueue),
    listening: new ListeningStore(db),
    async close(): Promise<void> {
      await commits.close();
      await close();
    },
  };
}
