// Answers what runs ask of the records, and journals each answer.
import type { Kysely } from 'kysely';
import type { SentQuery } from '#shared/api/records.ts';
import type { RecordRequest, RecordWrite } from '#shared/records/request.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { takeTurn } from '../changes.ts';
import type { GroupCommit } from '../group-commit.ts';
import { persist } from '../outage.ts';
import { type Attempt, hold, insertEntries } from '../run-writer.ts';
import { parseStored } from '../stored-json.ts';
import type { Tables } from '../tables.ts';
import { FormStore } from './forms.ts';
import { RecordReader } from './reader.ts';
import { RecordWriter } from './writer.ts';

/** The place in a stored run's journal. */
export interface JournalPlace {
  readonly attempt: Attempt;
  readonly call: string;
}

export interface Explained {
  readonly outcome: string;
  readonly queries: readonly SentQuery[];
}

type Reading = Exclude<RecordRequest, RecordWrite>;

export class RecordAnswers {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly commits: GroupCommit,
  ) {}

  /** Gives a `RecordOutcome`, as JSON. A write and its entry share a commit, so no crash can make a run repeat it. */
  async answer(request: RecordRequest, place?: JournalPlace): Promise<string> {
    const { commits, db } = this;
    if ('pbcToken' in request) {
      return place
        ? commits.insist((trx) => writeOnce(trx, request, place))
        : commits.write((trx) => takeTurn(trx).then(() => write(trx, request)));
    }
    if (!place) return this.read(request, new RecordReader(db));
    const outcome = await persist(() => this.read(request, new RecordReader(db)));
    // A read does not wait for the disk. Entries are stored in their order, so whatever the run does next comes after it.
    commits
      .insist(async (trx) => (await hold(trx, place.attempt)) && journal(trx, request, place, outcome))
      .catch(() => undefined);
    return outcome;
  }

  async explain(request: Reading): Promise<Explained> {
    const queries: SentQuery[] = [];
    return { outcome: await this.read(request, new RecordReader(this.db, (query) => queries.push(query))), queries };
  }

  private async read(request: Reading, reader: RecordReader): Promise<string> {
    if (request.kind === 'forms') return stringifyJson({ forms: [...(await new FormStore(this.db).all()).values()] });
    return reader.texts(request).then((texts) => `{"records":[${texts.join()}]}`, asOutcome);
  }
}

async function writeOnce(trx: Kysely<Tables>, request: RecordWrite, place: JournalPlace): Promise<string> {
  await takeTurn(trx);
  if (!(await hold(trx, place.attempt))) throw new Error('it has ended, or goes on elsewhere');
  const entries = trx.selectFrom('journal').select('entry').where('run_id', '=', place.attempt.id);
  const done = await entries.where('call', '=', place.call).executeTakeFirst();
  if (done) return stringifyJson(parseStored<{ outcome: unknown }>(done.entry).outcome);
  const outcome = await write(trx, request);
  await journal(trx, request, place, outcome);
  return outcome;
}

function write(trx: Kysely<Tables>, request: RecordWrite): Promise<string> {
  return new RecordWriter(trx).write(request).then((record) => stringifyJson({ records: [record] }), asOutcome);
}

function journal(trx: Kysely<Tables>, request: RecordRequest, place: JournalPlace, outcome: string): Promise<void> {
  const { attempt, call } = place;
  const entry = `{"call":${stringifyJson(call)},"kind":"records","request":${stringifyJson(request)},"outcome":${outcome}}`;
  return insertEntries(trx, attempt.id, [{ call, kind: 'records', entry }]);
}

function asOutcome(error: unknown): string {
  if (error instanceof RunError) return stringifyJson({ failure: error.message });
  throw error;
}
