import {
  type ConnectorRecord,
  type ConnectorSummary,
  connectorList,
  connectorRecord,
  deleteQuery,
  linkQuery,
  testRequest,
  valuesRequest,
} from '#shared/api/connectors.ts';
import { document } from '#shared/api/parts.ts';
import type { Connector, TypeHead } from '#shared/connectors/model.ts';
import { withPasswords, withSavedPasswords } from '#shared/connectors/passwords.ts';
import { readConnector } from '#shared/connectors/read.ts';
import type { Trial } from '#shared/connectors/trial.ts';
import { actionsIn } from '#shared/flow/dependencies.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { quoted, Refusal } from '../refusal.ts';
import { noSuchType } from '../store/connector-types.ts';
import { noSuchConnector, type StoredConnector, valuesOf } from '../store/connectors.ts';
import { flowsWhere } from '../store/definitions.ts';
import type { Store } from '../store/store.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

/** @throws Refusal if there is no such connector. */
export async function connectorNamed({ connectors }: Store, name: string): Promise<StoredConnector> {
  const stored = await connectors.get(name);
  if (!stored) throw noSuchConnector(name);
  return stored;
}

export function connectorRoutes(route: Route, { store, dispatcher: { pool } }: Services): void {
  function usersOf(name: string): Promise<readonly string[]> {
    return flowsWhere(store, (flow) => actionsIn(flow).some(({ connector }) => connector === name));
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

  route('GET /api/connectors', { who: 'viewer', summary: 'List the connectors', gives: connectorList }, async () => {
    const summaries = (await store.connectors.list()).map(
      async ({ name, type }): Promise<ConnectorSummary> => ({
        name,
        type,
        actions: await store.types.summaries(type),
      }),
    );
    return { connectors: await Promise.all(summaries) };
  });

  route(
    'POST /api/connectors',
    {
      who: 'admin',
      summary: 'Make a connector',
      body: document('`{name, type, parameters}`'),
      status: 201,
      gives: connectorRecord,
    },
    async ({ body }) => {
      const { name, ...sent } = readConnector(body, '');
      const { type, parameters } = await judged(sent, {});
      await store.change(async ({ connectors }) => {
        if (await connectors.get(name)) throw new Refusal(409, `There already is a connector named "${name}".`);
        await connectors.put({ name, parameters }, type);
      });
      return recordOf(name);
    },
  );

  route(
    'GET /api/connectors/:name',
    { who: 'viewer', summary: 'Read a connector', gives: connectorRecord },
    ({ params }) => recordOf(params.name),
  );

  route(
    'PUT /api/connectors/:name',
    { who: 'admin', summary: 'Save a connector’s values', body: valuesRequest, gives: connectorRecord },
    async ({ params, body }) => {
      const stored = await connectorNamed(store, params.name);
      const { type, parameters } = await judged({ ...body, type: stored.type }, valuesOf(stored));
      await store.change(({ connectors }) => connectors.put({ name: stored.name, parameters }, type));
      return recordOf(stored.name);
    },
  );

  route(
    'DELETE /api/connectors/:name',
    { who: 'admin', summary: 'Delete a connector; by force, if flows use it', query: deleteQuery },
    async ({ params, query }) => {
      const { name } = await connectorNamed(store, params.name);
      const users = query.force ? [] : await usersOf(name);
      if (users.length > 0) throw new Refusal(409, `The connector "${name}" is used by ${quoted(users)}.`);
      await store.connectors.delete(name);
    },
  );

  route(
    'GET /api/connectors/:name/link',
    {
      who: 'viewer',
      summary: 'Read what a card needs to know of an action',
      query: linkQuery,
      gives: '`{connector, action, metadata}`, or `{fault}`.',
    },
    ({ params, query }) => store.drafts.action({ connector: params.name, ...query }),
  );

  route(
    'POST /api/connectors/:name/test',
    {
      who: 'editor',
      summary: 'Try the connection or an action, with real requests',
      body: testRequest,
      gives: '`{succeeded, message, result, exchanges, log}`',
    },
    async ({ params, body: asked }): Promise<Trial> => {
      const { name: connector } = await connectorNamed(store, params.name);
      if (asked.of === 'connection') return pool.leastBusy().call((remote) => remote.trial({ ...asked, connector }));
      const action = await store.drafts.action({ connector, action: asked.action });
      if ('fault' in action) throw new Refusal(404, action.fault);
      return pool.leastBusy().call((remote) => remote.trial({ ...asked, action }));
    },
  );
}
