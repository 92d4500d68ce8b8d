// Connector types. Each action has a row, since a run needs one of what may be thousands.

import type { Kysely } from 'kysely';
import type { ActionSummary, TypeRecord, TypeSummary } from '#shared/api/connectors.ts';
import { BUILT_IN_TYPES } from '#shared/connectors/built-in.ts';
import type { Action, ConnectorType, TypeHead } from '#shared/connectors/model.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { shorten } from '#shared/values/text.ts';
import { Refusal } from '../refusal.ts';
import { inChunks } from './chunks.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';

const ACTIONS_PER_STATEMENT = 100;
const SUMMARY_LENGTH = 200;

/** A stored type goes before a built-in one of its name, so that a new built-in type breaks nobody's own. */
export class TypeStore {
  constructor(private readonly db: Kysely<Tables>) {}

  async list(): Promise<readonly TypeSummary[]> {
    const rows = await this.db
      .selectFrom('connector_types')
      .leftJoin('connector_actions', 'type_name', 'connector_types.name')
      .select(({ fn }) => ['head', fn.count<number>('type_name').as('actionCount')])
      .groupBy('connector_types.name')
      .orderBy('connector_types.name')
      .execute();
    const stored = rows.map(({ head, actionCount }) => ({
      ...parseStored<TypeHead>(head),
      isBuiltIn: false,
      actionCount,
    }));
    const builtIn = BUILT_IN_TYPES.filter(({ name }) => !stored.some((type) => type.name === name));
    return [
      ...builtIn.map(({ actions, ...head }) => ({ ...head, isBuiltIn: true, actionCount: actions.length })),
      ...stored,
    ];
  }

  /** Without those that are built in. */
  async names(): Promise<readonly string[]> {
    const rows = await this.db.selectFrom('connector_types').select('name').orderBy('name').execute();
    return rows.map(({ name }) => name);
  }

  async head(name: string): Promise<TypeHead | undefined> {
    const row = await this.db.selectFrom('connector_types').select('head').where('name', '=', name).executeTakeFirst();
    return row ? parseStored<TypeHead>(row.head) : BUILT_IN_TYPES.find((type) => type.name === name);
  }

  /** @throws Refusal if there is no such type. */
  async record(name: string): Promise<TypeRecord> {
    const head = await this.head(name);
    if (!head) throw noSuchType(name);
    const rows = await this.db
      .selectFrom('connector_actions')
      .select('action')
      .where('type_name', '=', name)
      .orderBy('position')
      .execute();
    return {
      type: { ...head, actions: rows.map(({ action }) => parseStored<Action>(action)) },
      revision: await this.revision(name),
    };
  }

  /** 0 if it is not stored. */
  async revision(name: string): Promise<number> {
    const row = await this.db
      .selectFrom('connector_types')
      .select('revision')
      .where('name', '=', name)
      .executeTakeFirst();
    return row?.revision ?? 0;
  }

  async action(type: string, name: string): Promise<Action | undefined> {
    const actions = this.db.selectFrom('connector_actions').select('action').where('type_name', '=', type);
    const row = await actions.where('name', '=', name).executeTakeFirst();
    return row && parseStored<Action>(row.action);
  }

  /** Without the metadata actions. */
  summaries(type: string): Promise<readonly ActionSummary[]> {
    const actions = this.db.selectFrom('connector_actions').select(['name', 'summary as description']);
    return actions.where('type_name', '=', type).where('kind', '=', 'action').orderBy('position').execute();
  }

  /** Within a transaction. */
  async put({ actions, ...type }: ConnectorType): Promise<void> {
    const { db } = this;
    const head = stringifyJson(type);
    await db
      .insertInto('connector_types')
      .values({ name: type.name, head, revision: 1 })
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet((row) => ({ head, revision: row('connector_types.revision', '+', 1) })),
      )
      .execute();
    await db.deleteFrom('connector_actions').where('type_name', '=', type.name).execute();
    const rows = actions.map((action, position) => ({
      type_name: type.name,
      name: action.name,
      position,
      kind: action.kind ?? 'action',
      summary: shorten(action.description?.trim().split('\n')[0] ?? '', SUMMARY_LENGTH),
      action: stringifyJson(action),
    }));
    for (const some of inChunks(rows, ACTIONS_PER_STATEMENT))
      await db.insertInto('connector_actions').values(some).execute();
  }

  async delete(name: string): Promise<void> {
    await this.db.deleteFrom('connector_types').where('name', '=', name).execute();
  }
}

export function noSuchType(name: string): Refusal {
  return new Refusal(404, `There is no connector type named "${name}".`);
}
