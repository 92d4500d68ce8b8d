// What users define: flows, connector types and connectors, on one connection or within one transaction.
import type { Kysely } from 'kysely';
import { type ActionSource, findLink } from '#shared/connectors/link.ts';
import type { ConnectorType } from '#shared/connectors/model.ts';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import { TypeStore } from './connector-types.ts';
import { ConnectorStore } from './connectors.ts';
import { FlowStore } from './flows.ts';
import type { Sealer } from './sealer.ts';
import type { Tables } from './tables.ts';

export interface Definitions {
  readonly flows: FlowStore;
  readonly types: TypeStore;
  readonly connectors: ConnectorStore;
}

export function definitionsOn(db: Kysely<Tables>, sealer: Sealer): Definitions {
  return { flows: new FlowStore(db), types: new TypeStore(db), connectors: new ConnectorStore(db, sealer) };
}

/** Within a transaction. */
export async function putType({ types, connectors }: Definitions, type: ConnectorType): Promise<void> {
  await types.put(type);
  await connectors.sealNewPasswords(type);
}

/** What a draft depends on. */
export function draftSource({ flows, types, connectors }: Definitions): DependencySource {
  const actions: ActionSource = {
    connectorNames: async () => (await connectors.list()).map(({ name }) => name),
    typeOf: async (name) => (await connectors.get(name))?.type,
    actionNames: async (type) => (await types.summaries(type)).map(({ name }) => name),
    action: (type, name) => types.action(type, name),
  };
  return { flow: (name) => flows.draft(name), action: (name) => findLink(actions, name) };
}
