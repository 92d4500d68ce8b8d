import type { FastifyInstance } from 'fastify';
import {
  type ConnectorRecord,
  type ConnectorSummary,
  deleteQuery,
  linkQuery,
  testRequest,
  valuesRequest,
} from '#shared/api/connectors.ts';
import type { Connector, TypeHead } from '#shared/connectors/model.ts';
import { withPasswords, withSavedPasswords } from '#shared/connectors/passwords.ts';
import { readConnector } from '#shared/connectors/read.ts';
import type { Trial } from '#shared/connectors/trial.ts';
import { actionsIn } from '#shared/flow/dependencies.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { quoted, Refusal } from '../refusal.ts';
import { noSuchType } from '../store/connector-types.ts';
import { noSuchConnector, type StoredConnector, valuesOf } from '../store/connectors.ts';
import type { Store } from '../store/store.ts';
import { jsonOf } from './body.ts';
import type { Named, Services } from './services.ts';

/** @throws Refusal if there is no such connector. */
export async function connectorNamed({ connectors }: Store, name: string): Promise<StoredConnector> {
  const stored = await connectors.get(name);
  if (!stored) throw noSuchConnector(name);
  return stored;
}

export function connectorRoutes(
  app: FastifyInstance,
  { store, dispatcher: { pool }, settings: { limits } }: Services,
): void {
  async function usersOf(name: string): Promise<readonly string[]> {
    const flows = [...(await store.flows.list()).map(({ flow }) => flow), ...(await store.published.all())];
    const users = flows.filter((flow) => actionsIn(flow).some(({ connector }) => connector === name));
    return [...new Set(users.map((flow) => flow.name))];
  }

  async function recordOf(name: string): Promise<ConnectorRecord> {
    const { type, open, passwords = [], isConnected } = await connectorNamed(store, name);
    const parameters = withPasswords(
      open,
      passwords.map(([path]) => [path, { _saved: path }]),
    );
    return { connector: { name, type, parameters }, isConnected, usedBy: await usersOf(name) };
  }

  /** The scripts of parameters are the user's, so they run in a runner. */
  async function judged(
    sent: Omit<Connector, 'name'>,
    saved: ValueObject,
  ): Promise<{ type: TypeHead; parameters: ValueObject }> {
    const type = await store.types.head(sent.type);
    if (!type) throw noSuchType(sent.type);
    const values = withSavedPasswords(type.parameters, sent.parameters, saved);
    return { type, parameters: await pool.leastBusy().ask((remote) => remote.fitValues(type.parameters, values)) };
  }

  app.get('/api/connectors', async () => {
    const summaries = (await store.connectors.list()).map(
      async ({ name, type }): Promise<ConnectorSummary> => ({ name, type, actions: await store.types.summaries(type) }),
    );
    return { connectors: await Promise.all(summaries) };
  });

  app.post('/api/connectors', async (request, reply) => {
    const { name, ...sent } = readConnector(jsonOf(request, limits), '');
    const { type, parameters } = await judged(sent, {});
    await store.change(async ({ connectors }) => {
      if (await connectors.get(name)) throw new Refusal(409, `There already is a connector named "${name}".`);
      await connectors.put({ name, parameters }, type);
    });
    return reply.code(201).send(await recordOf(name));
  });

  app.get<Named>('/api/connectors/:name', (request) => recordOf(request.params.name));

  app.put<Named>('/api/connectors/:name', async (request) => {
    const stored = await connectorNamed(store, request.params.name);
    const sent = parseWith(valuesRequest, jsonOf(request, limits));
    const { type, parameters } = await judged({ ...sent, type: stored.type }, valuesOf(stored));
    await store.change(({ connectors }) => connectors.put({ name: stored.name, parameters }, type));
    return recordOf(stored.name);
  });

  app.delete<Named>('/api/connectors/:name', async (request, reply) => {
    const { name } = await connectorNamed(store, request.params.name);
    const users = parseWith(deleteQuery, request.query).force ? [] : await usersOf(name);
    if (users.length > 0) throw new Refusal(409, `The connector "${name}" is used by ${quoted(users)}.`);
    await store.connectors.delete(name);
    return reply.code(204).send();
  });

  app.get<Named>('/api/connectors/:name/link', (request) =>
    store.drafts.action({ connector: request.params.name, ...parseWith(linkQuery, request.query) }),
  );

  app.post<Named>('/api/connectors/:name/test', async (request): Promise<Trial> => {
    const { name: connector } = await connectorNamed(store, request.params.name);
    const asked = parseWith(testRequest, jsonOf(request, limits));
    if (asked.of === 'connection') return pool.leastBusy().call((remote) => remote.trial({ ...asked, connector }));
    const action = await store.drafts.action({ connector, action: asked.action });
    if ('fault' in action) throw new Refusal(404, action.fault);
    return pool.leastBusy().call((remote) => remote.trial({ ...asked, action }));
  });
}
