// The database's history. A released migration is never changed; a change is a new one at the end.
import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';
import { FormatError } from '#shared/flow/format-error.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import type { Value } from '#shared/values/value.ts';
import { triggerColumns } from './published.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';

export type Migration = (db: Kysely<Tables>) => Promise<void>;

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const primary = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey().notNull();
const ofRun = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('runs.id').onDelete('cascade');

async function flowsAndRuns({ schema }: Kysely<Tables>): Promise<void> {
  const statements = [
    schema
      .createTable('flows')
      .addColumn('name', 'text', primary)
      .addColumn('revision', 'integer', required)
      .addColumn('updated_at', 'bigint', required)
      .addColumn('draft', 'text', required)
      .addColumn('published', 'text')
      .addColumn('test_input', 'text'),
    schema.createTable('versions').addColumn('id', 'text', primary).addColumn('flows', 'text', required),
    schema
      .createTable('inputs')
      .addColumn('id', 'text', primary)
      .addColumn('form', 'text', required)
      .addColumn('file', 'text')
      .addColumn('content', 'blob', required),
    schema
      .createTable('runs')
      .addColumn('id', 'text', primary)
      .addColumn('flow_name', 'text', required)
      .addColumn('version_id', 'text', (column) => column.notNull().references('versions.id'))
      .addColumn('input_id', 'text', (column) => column.notNull().references('inputs.id'))
      .addColumn('status', 'text', required)
      .addColumn('crashes', 'integer', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('finished_at', 'bigint')
      .addColumn('error', 'text')
      .addColumn('output', 'text'),
    schema.createIndex('runs_by_flow').on('runs').columns(['flow_name', 'id']),
    schema.createIndex('runs_unfinished').on('runs').column('finished_at').where('finished_at', 'is', null),
    schema
      .createTable('run_events')
      .addColumn('run_id', 'text', ofRun)
      .addColumn('number', 'integer', required)
      .addColumn('event', 'text', required)
      .addPrimaryKeyConstraint('run_events_key', ['run_id', 'number']),
    schema
      .createTable('journal')
      .addColumn('run_id', 'text', ofRun)
      .addColumn('call', 'text', required)
      .addColumn('entry', 'text', required)
      .addPrimaryKeyConstraint('journal_key', ['run_id', 'call']),
  ];
  for (const statement of statements) await statement.execute();
}

async function connectorsAndFiles(db: Kysely<Tables>): Promise<void> {
  const { schema } = db;
  const statements = [
    schema.alterTable('versions').addColumn('actions', 'text'),
    schema.alterTable('journal').addColumn('kind', 'text', (column) => column.notNull().defaultTo('')),
    schema.alterTable('journal').addColumn('written_at', 'bigint', (column) => column.notNull().defaultTo(0)),
    db.updateTable('journal').set({ kind: 'http' }).where('entry', 'like', '{"call":%,"kind":"http","method":%'),
    schema.createIndex('journal_by_kind').on('journal').columns(['run_id', 'kind', 'written_at', 'call']),
    schema
      .createTable('files')
      .addColumn('id', 'text', primary)
      .addColumn('used_at', 'bigint', required)
      .addColumn('content', 'blob', required),
    schema
      .createTable('connector_types')
      .addColumn('name', 'text', primary)
      .addColumn('revision', 'integer', required)
      .addColumn('head', 'text', required),
    schema
      .createTable('connector_actions')
      .addColumn('type_name', 'text', (column) =>
        column.notNull().references('connector_types.name').onDelete('cascade'),
      )
      .addColumn('name', 'text', required)
      .addColumn('position', 'integer', required)
      .addColumn('kind', 'text', required)
      .addColumn('summary', 'text', required)
      .addColumn('action', 'text', required)
      .addPrimaryKeyConstraint('connector_actions_key', ['type_name', 'name']),
    schema
      .createTable('connectors')
      .addColumn('name', 'text', primary)
      .addColumn('type_name', 'text', required)
      .addColumn('generation', 'text', required)
      .addColumn('lease_holder', 'text')
      .addColumn('lease_until', 'bigint', required)
      .addColumn('parameters', 'text', required)
      .addColumn('passwords', 'text')
      .addColumn('session', 'text')
      .addColumn('instance_json', 'text')
      .addColumn('authorization', 'text'),
  ];
  for (const statement of statements) await statement.execute();
}

async function formsAndRecords({ schema }: Kysely<Tables>): Promise<void> {
  const statements = [
    schema
      .createTable('forms')
      .addColumn('key', 'text', primary)
      .addColumn('revision', 'integer', required)
      .addColumn('last_id', 'bigint', required)
      .addColumn('form', 'text', required),
    schema
      .createTable('records')
      .addColumn('form', 'text', required)
      .addColumn('id', 'bigint', required)
      .addColumn('data', 'json', required)
      .addPrimaryKeyConstraint('records_key', ['form', 'id']),
    schema
      .createTable('record_links')
      .addColumn('form', 'text', required)
      .addColumn('record_id', 'bigint', required)
      .addColumn('field', 'text', required)
      .addColumn('position', 'integer', required)
      .addColumn('target_form', 'text', required)
      .addColumn('target_id', 'bigint', required)
      .addPrimaryKeyConstraint('record_links_key', ['form', 'record_id', 'field', 'position']),
    schema.createIndex('record_links_by_target').on('record_links').columns(['target_form', 'target_id']),
  ];
  for (const statement of statements) await statement.execute();
}

async function modesOfRuns({ schema }: Kysely<Tables>): Promise<void> {
  await schema.alterTable('versions').addColumn('mode', 'text').execute();
}

async function earlierDrafts({ schema }: Kysely<Tables>): Promise<void> {
  const statements = [
    schema.alterTable('flows').addColumn('created_at', 'bigint', (column) => column.notNull().defaultTo(0)),
    schema
      .createTable('earlier_drafts')
      .addColumn('flow_name', 'text', (column) =>
        column.notNull().references('flows.name').onUpdate('cascade').onDelete('cascade'),
      )
      .addColumn('number', 'integer', required)
      .addColumn('saved_at', 'bigint', required)
      .addColumn('reason', 'text', required)
      .addColumn('cards', 'integer', required)
      .addColumn('draft', 'text', required)
      .addPrimaryKeyConstraint('earlier_drafts_key', ['flow_name', 'number']),
    schema.createIndex('runs_by_status').on('runs').columns(['status', 'id']),
  ];
  for (const statement of statements) await statement.execute();
}

async function triggersAndWorkers(db: Kysely<Tables>): Promise<void> {
  const { schema } = db;
  const counter = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().defaultTo(0);
  const statements = [
    schema.alterTable('flows').addColumn('published_at', 'bigint'),
    schema.alterTable('flows').addColumn('hook_path', 'text'),
    schema.alterTable('flows').addColumn('next_tick_at', 'bigint'),
    schema.alterTable('flows').addColumn('webhook_secret', 'text'),
    schema.createIndex('flows_by_hook').unique().on('flows').column('hook_path'),
    schema.createIndex('flows_by_tick').on('flows').columns(['next_tick_at', 'name']),
    schema.alterTable('versions').addColumn('kept_until', 'bigint', counter),
    schema.alterTable('runs').addColumn('started_by', 'text', (column) => column.notNull().defaultTo('request')),
    schema.alterTable('runs').addColumn('attempt', 'integer', counter),
    schema.alterTable('runs').addColumn('wake_at', 'bigint'),
    schema.alterTable('runs').addColumn('timeout_seconds', 'integer'),
    schema.alterTable('runs').addColumn('is_exposed', 'integer', counter),
    schema.alterTable('runs').addColumn('trigger', 'text'),
    // The output moves to the end again: SQLite reads through all that stands before a column.
    schema.alterTable('runs').renameColumn('output', 'moving'),
    schema.alterTable('runs').addColumn('output', 'text'),
    db.updateTable('runs').set({ output: sql`moving` }),
    schema.alterTable('runs').dropColumn('moving'),
    schema.createIndex('runs_waiting').on('runs').column('wake_at').where('wake_at', 'is not', null),
    schema.createIndex('runs_by_input').on('runs').column('input_id'),
    schema.createIndex('runs_by_version').on('runs').column('version_id'),
    schema.createTable('changes').addColumn('count', 'bigint', required),
    db.insertInto('changes').values({ count: 0 }),
    schema
      .createTable('listeners')
      .addColumn('path', 'text', primary)
      .addColumn('flow_name', 'text', (column) =>
        column.notNull().references('flows.name').onUpdate('cascade').onDelete('cascade'),
      )
      .addColumn('until', 'bigint', required)
      .addColumn('refusal', 'text')
      .addColumn('heard', 'text'),
    schema
      .createTable('workers')
      .addColumn('id', 'text', primary)
      .addColumn('connection', 'integer', required)
      .addColumn('seen_at', 'bigint', required),
  ];
  for (const statement of statements) await statement.execute();
  await armTriggers(db);
}

/** A faulty trigger stays without effect until it is mended and published. Of two with one path, the first has it. */
async function armTriggers(db: Kysely<Tables>): Promise<void> {
  const paths = new Set<string | null>();
  for (const { name, published } of await db
    .selectFrom('flows')
    .select(['name', 'published'])
    .orderBy('name')
    .execute()) {
    try {
      const columns = triggerColumns(triggerOf(parseStored<{ trigger?: Value }>(published ?? '{}')));
      if (columns.hook_path !== null && paths.has(columns.hook_path)) continue;
      paths.add(columns.hook_path);
      await db.updateTable('flows').set(columns).where('name', '=', name).execute();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }
}

async function accounts({ schema }: Kysely<Tables>): Promise<void> {
  const statements = [
    schema
      .createTable('accounts')
      .addColumn('name', 'text', primary)
      .addColumn('role', 'text', required)
      .addColumn('password', 'text', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('signed_in_at', 'bigint'),
    schema
      .createTable('credentials')
      .addColumn('id', 'text', primary)
      .addColumn('digest', 'text', (column) => column.notNull().unique())
      .addColumn('kind', 'text', required)
      .addColumn('account', 'text', (column) => column.notNull().references('accounts.name').onDelete('cascade'))
      .addColumn('label', 'text', required)
      .addColumn('ceiling', 'text')
      .addColumn('address', 'text', required)
      .addColumn('issued_at', 'bigint', required)
      .addColumn('used_at', 'bigint')
      .addColumn('expires_at', 'bigint'),
    schema.createIndex('credentials_by_account').on('credentials').column('account'),
    schema.createTable('set_up_codes').addColumn('digest', 'text', primary),
    schema
      .createTable('sign_in_attempts')
      .addColumn('name', 'text', required)
      .addColumn('address', 'text', required)
      .addColumn('failures', 'integer', required)
      .addColumn('failed_at', 'bigint', required)
      .addColumn('held_until', 'bigint', required)
      .addColumn('familiar_until', 'bigint', required)
      .addColumn('kept_until', 'bigint', required)
      .addPrimaryKeyConstraint('sign_in_attempts_key', ['name', 'address']),
    schema.createIndex('sign_in_attempts_by_age').on('sign_in_attempts').column('kept_until'),
  ];
  for (const statement of statements) await statement.execute();
}

export const MIGRATIONS: readonly Migration[] = [
  flowsAndRuns,
  connectorsAndFiles,
  formsAndRecords,
  modesOfRuns,
  earlierDrafts,
  triggersAndWorkers,
  accounts,
];
