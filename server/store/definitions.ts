// What users define: flows, connectors, forms and records, on one connection or within one transaction.

import type { Kysely } from 'kysely';
import { type ActionSource, findLink } from '#shared/connectors/link.ts';
import type { ConnectorType } from '#shared/connectors/model.ts';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { TypeStore } from './connector-types.ts';
import { ConnectorStore } from './connectors.ts';
import { FlowStore } from './flows.ts';
import { PublishedFlows } from './published.ts';
import { FormStore } from './records/forms.ts';
import { RecordReader } from './records/reader.ts';
import { RecordWriter } from './records/writer.ts';
import type { Sealer } from './sealer.ts';
import type { Tables } from './tables.ts';

export interface Definitions {
  readonly flows: FlowStore;
  readonly published: PublishedFlows;
  readonly types: TypeStore;
  readonly connectors: ConnectorStore;
  readonly forms: FormStore;
  /** Of records. */
  readonly reader: RecordReader;
  readonly writer: RecordWriter;
}

export function definitionsOn(db: Kysely<Tables>, sealer: Sealer): Definitions {
  return {
    flows: new FlowStore(db),
    published: new PublishedFlows(db, sealer),
    types: new TypeStore(db),
    connectors: new ConnectorStore(db, sealer),
    forms: new FormStore(db),
    reader: new RecordReader(db),
    writer: new RecordWriter(db),
  };
}

/** Within a transaction. */
export async function putType({ types, connectors }: Definitions, type: ConnectorType): Promise<void> {
  await types.put(type);
  await connectors.sealNewPasswords(type);
}

/** The names of the flows whose draft or published version passes the test. */
export async function flowsWhere({ flows, published }: Definitions, test: (flow: Flow) => boolean): Promise<string[]> {
  const all = [...(await flows.list()).map(({ flow }) => flow), ...(await published.all())];
  return [...new Set(all.filter(test).map(({ name }) => name))];
}

/** What a draft depends on. */
export function draftSource({ flows, types, connectors, forms }: Definitions): Required<DependencySource> {
  const actions: ActionSource = {
    connectorNames: async () => (await connectors.list()).map(({ name }) => name),
    typeOf: async (name) => (await connectors.get(name))?.type,
    actionNames: async (type) => (await types.summaries(type)).map(({ name }) => name),
    action: (type, name) => types.action(type, name),
  };
  return { flow: (name) => flows.draft(name), action: (name) => findLink(actions, name), forms: () => forms.all() };
}

/** What a published flow depends on. Connectors and forms have no drafts. */
export function publishedSource(definitions: Definitions): Required<DependencySource> {
  return { ...draftSource(definitions), flow: async (name) => (await definitions.published.get(name))?.flow };
}
