import { savedReply, saveRequest } from '#shared/api/flows.ts';
import { document } from '#shared/api/parts.ts';
import { readConnectorType } from '#shared/connectors/read.ts';
import { quoted, Refusal } from '../refusal.ts';
import { noSuchType, type TypeStore } from '../store/connector-types.ts';
import { putType } from '../store/definitions.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const TYPE = document('A connector type.');

export function connectorTypeRoutes(route: Route, { store, settings: { limits } }: Services): void {
  route(
    'GET /api/connector-types',
    {
      who: 'viewer',
      summary: 'List the connector types',
      gives: '`{types}`, without their actions, each with `isBuiltIn` and `actionCount`.',
    },
    async () => ({ types: await store.types.list() }),
  );

  route(
    'POST /api/connector-types',
    { who: 'admin', summary: 'Make a connector type', body: TYPE, status: 201, gives: savedReply },
    async ({ body }) => {
      const type = readConnectorType(body, '', limits);
      await store.change(async (definitions) => {
        if (await definitions.types.head(type.name))
          throw new Refusal(409, `There already is a connector type named "${type.name}".`);
        await putType(definitions, type);
      });
      return { revision: 1 };
    },
  );

  route(
    'GET /api/connector-types/:name',
    { who: 'viewer', summary: 'Read a connector type', gives: '`{type, revision}`' },
    ({ params }) => store.types.record(params.name),
  );

  route(
    'PUT /api/connector-types/:name',
    {
      who: 'admin',
      summary: 'Save a connector type, unless it has changed since that revision',
      body: saveRequest.pick({ revision: true }).extend({ type: TYPE }),
      gives: savedReply,
    },
    ({ params: { name }, body: { revision, type: given } }) => {
      const type = readConnectorType(given, 'type', limits);
      if (type.name !== name)
        throw new Refusal(400, 'A connector type keeps its name, since its connectors go by it. Make a copy.');
      return store.change(async (definitions) => {
        if ((await storedRevision(definitions.types, name)) !== revision) {
          throw new Refusal(409, `The connector type "${name}" has been changed elsewhere.`);
        }
        await putType(definitions, type);
        return { revision: revision + 1 };
      });
    },
  );

  route(
    'DELETE /api/connector-types/:name',
    { who: 'admin', summary: 'Delete a connector type that has no connectors' },
    async ({ params: { name } }) => {
      await store.change(async ({ types, connectors }) => {
        await storedRevision(types, name);
        const users = (await connectors.list()).filter(({ type }) => type === name).map((each) => each.name);
        if (users.length > 0)
          throw new Refusal(409, `"${name}" is the type of ${quoted(users)}. Delete its connectors first.`);
        await types.delete(name);
      });
    },
  );
}

async function storedRevision(types: TypeStore, name: string): Promise<number> {
  const revision = await types.revision(name);
  if (revision > 0) return revision;
  throw (await types.head(name))
    ? new Refusal(409, `"${name}" is built in, and cannot be changed. Make a copy.`)
    : noSuchType(name);
}
