// Stored flows: a draft each, and perhaps a published version.

import type { Kysely, Selectable } from 'kysely';
import type { FlowRecord, SaveRequest, TestInput, VersionSummary } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { noSuchFlow, Refusal } from '../refusal.ts';
import { change } from './changes.ts';
import { cardsIn, EarlierDrafts } from './earlier-drafts.ts';
import { flowIn, parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';
import { isSameMinute } from './thinning.ts';

export interface StoredFlow {
  readonly flow: Flow;
  readonly updatedAt: number;
  readonly published: boolean;
}

const NO_TEST_INPUT: TestInput = { kind: 'text', text: '' };

export class FlowStore {
  constructor(private readonly db: Kysely<Tables>) {}

  async list(): Promise<readonly StoredFlow[]> {
    const rows = await this.db
      .selectFrom('flows')
      .select(['draft', 'published', 'updated_at'])
      .orderBy('name')
      .execute();
    return rows.map((row) => ({
      flow: flowIn(row.draft),
      updatedAt: row.updated_at,
      published: row.published !== null,
    }));
  }

  async draft(name: string): Promise<Flow | undefined> {
    const row = await this.db.selectFrom('flows').select('draft').where('name', '=', name).executeTakeFirst();
    return row && flowIn(row.draft);
  }

  /** @throws Refusal if there is no such flow, as the methods below do. */
  async record(name: string): Promise<FlowRecord> {
    const row = await rowOf(this.db, name);
    const testInput = row.test_input === null ? NO_TEST_INPUT : parseStored<TestInput>(row.test_input);
    const { revision, created_at: createdAt } = row;
    return { flow: flowIn(row.draft), revision, createdAt, published: row.published !== null, testInput };
  }

  async create(flow: Flow, at = Date.now()): Promise<void> {
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto('flows')
      .values({ name: flow.name, draft: stringifyJson(flow), revision: 1, created_at: at, updated_at: at })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (!numInsertedOrUpdatedRows) throw nameTaken(flow.name);
  }

  /** Replaces the draft that `revision` is of, and gives the new revision. A renamed flow keeps its runs and versions. */
  save(name: string, flow: Flow, { revision, createdAt, reason = 'edit' }: SaveRequest): Promise<number> {
    return change(this.db, async (trx) => {
      const row = await rowOf(trx, name);
      if (row.revision !== revision || (createdAt !== undefined && row.created_at !== createdAt)) {
        throw new Refusal(409, `The flow "${name}" has been changed elsewhere.`);
      }
      const before = flowIn(row.draft);
      const isMilestone =
        revision === 1 || !isSameMinute(row.updated_at, Date.now()) || cardsIn(flow) < cardsIn(before);
      if (reason !== 'edit' || isMilestone) await new EarlierDrafts(trx, name).keep(before, row.updated_at, reason);
      let { published } = row;
      if (flow.name !== name) {
        if (await new FlowStore(trx).draft(flow.name)) throw nameTaken(flow.name);
        await trx.updateTable('runs').set({ flow_name: flow.name }).where('flow_name', '=', name).execute();
        published &&= stringifyJson({ ...flowIn(published), name: flow.name });
      }
      await trx
        .updateTable('flows')
        .set({ name: flow.name, draft: stringifyJson(flow), published, revision: revision + 1, updated_at: Date.now() })
        .where('name', '=', name)
        .execute();
      return revision + 1;
    });
  }

  async versions(name: string): Promise<readonly VersionSummary[]> {
    await rowOf(this.db, name);
    return new EarlierDrafts(this.db, name).list();
  }

  async version(name: string, number: number): Promise<Flow> {
    await rowOf(this.db, name);
    return new EarlierDrafts(this.db, name).flow(number);
  }

  /** Keeps edits that were given up among the versions, and leaves the draft as it is. */
  keepDiscarded(name: string, flow: Flow): Promise<void> {
    return change(this.db, async (trx) => {
      await rowOf(trx, name);
      await new EarlierDrafts(trx, name).keep(flow, Date.now(), 'discarded');
    });
  }

  /** Its runs can still be opened by id, but a new flow of the same name does not inherit them. */
  delete(name: string): Promise<void> {
    return change(this.db, async (trx) => {
      await rowOf(trx, name);
      await trx.deleteFrom('flows').where('name', '=', name).execute();
      await trx.updateTable('runs').set({ flow_name: '' }).where('flow_name', '=', name).execute();
    });
  }

  async setTestInput(name: string, input: TestInput): Promise<void> {
    const update = this.db.updateTable('flows').set({ test_input: stringifyJson(input) });
    const { numUpdatedRows } = await update.where('name', '=', name).executeTakeFirstOrThrow();
    if (!numUpdatedRows) throw noSuchFlow(name);
  }

  async names(): Promise<readonly string[]> {
    return (await this.db.selectFrom('flows').select('name').execute()).map(({ name }) => name);
  }

  /** Creates the flow, or replaces its draft. Within a transaction. */
  async put(flow: Flow): Promise<void> {
    const draft = stringifyJson(flow);
    const before = await this.db.selectFrom('flows').selectAll().where('name', '=', flow.name).executeTakeFirst();
    if (before && before.draft !== draft) {
      await new EarlierDrafts(this.db, flow.name).keep(flowIn(before.draft), before.updated_at, 'import');
    }
    const columns = { draft, updated_at: Date.now() };
    await this.db
      .insertInto('flows')
      .values({ name: flow.name, revision: 1, created_at: columns.updated_at, ...columns })
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet((row) => ({ ...columns, revision: row('flows.revision', '+', 1) })),
      )
      .execute();
  }
}

function nameTaken(name: string): Refusal {
  return new Refusal(409, `There already is a flow named "${name}".`);
}

async function rowOf(db: Kysely<Tables>, name: string): Promise<Selectable<Tables['flows']>> {
  const row = await db.selectFrom('flows').selectAll().where('name', '=', name).executeTakeFirst();
  if (!row) throw noSuchFlow(name);
  return row;
}
