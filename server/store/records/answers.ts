// Answers what runs ask of the records, and journals each answer.
import type { Kysely } from 'kysely';
import type { SentQuery } from '#shared/api/records.ts';
import type { RecordRequest, RecordWrite } from '#shared/records/request.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { GroupCommit } from '../group-commit.ts';
import { insertJournalEntry } from '../runs.ts';
import type { Tables } from '../tables.ts';
import { FormStore } from './forms.ts';
import { RecordReader } from './reader.ts';
import { RecordWriter } from './writer.ts';

/** The place in a stored run's journal. */
export interface JournalPlace {
  readonly runId: string;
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
    const journal = async (trx: Kysely<Tables>, outcome: string): Promise<string> => {
      if (!place) return outcome;
      const { runId, call } = place;
      await insertJournalEntry(
        trx,
        runId,
        { call, kind: 'records' },
        `{"call":${stringifyJson(call)},"kind":"records","request":${stringifyJson(request)},"outcome":${outcome}}`,
      );
      return outcome;
    };
    if ('pbcToken' in request) {
      const write = async (trx: Kysely<Tables>): Promise<string> =>
        stringifyJson({ records: [await new RecordWriter(trx).write(request)] });
      return this.commits.write(async (trx) => journal(trx, await write(trx).catch(asOutcome)));
    }
    const outcome = await this.read(request, new RecordReader(this.db));
    // A read does not wait for the disk. Entries are stored in their order, so whatever the run does next comes after it.
    if (place) this.commits.write((trx) => journal(trx, outcome)).catch(() => undefined);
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

function asOutcome(error: unknown): string {
  if (error instanceof RunError) return stringifyJson({ failure: error.message });
  throw error;
}
