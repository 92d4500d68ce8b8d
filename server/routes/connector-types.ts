import type { FastifyInstance } from 'fastify';
import { type SavedReply, saveRequest } from '#shared/api/flows.ts';
import { readConnectorType } from '#shared/connectors/read.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { readStep } from '#shared/values/path.ts';
import { quoted, Refusal } from '../refusal.ts';
import { noSuchType, type TypeStore } from '../store/connector-types.ts';
import { putType } from '../store/definitions.ts';
import { jsonOf } from './body.ts';
import type { Named, Services } from './services.ts';

export function connectorTypeRoutes(app: FastifyInstance, { store, settings: { limits } }: Services): void {
  app.get('/api/connector-types', async () => ({ types: await store.types.list() }));

  app.post('/api/connector-types', async (request, reply) => {
    const type = readConnectorType(jsonOf(request, limits), '', limits);
    await store.change(async (definitions) => {
      if (await definitions.types.head(type.name))
        throw new Refusal(409, `There already is a connector type named "${type.name}".`);
      await putType(definitions, type);
    });
    return reply.code(201).send({ revision: 1 });
  });

  app.get<Named>('/api/connector-types/:name', (request) => store.types.record(request.params.name));

  app.put<Named>('/api/connector-types/:name', (request): Promise<SavedReply> => {
    const { name } = request.params;
    const body = jsonOf(request, limits);
    const { revision } = parseWith(saveRequest, body);
    const type = readConnectorType(readStep(body, 'type'), 'type', limits);
    if (type.name !== name)
      throw new Refusal(400, 'A connector type keeps its name, since its connectors go by it. Make a copy.');
    return store.change(async (definitions) => {
      if ((await storedRevision(definitions.types, name)) !== revision) {
        throw new Refusal(409, `The connector type "${name}" has been changed elsewhere.`);
      }
      await putType(definitions, type);
      return { revision: revision + 1 };
    });
  });

  app.delete<Named>('/api/connector-types/:name', async (request, reply) => {
    const { name } = request.params;
    await store.change(async ({ types, connectors }) => {
      await storedRevision(types, name);
      const users = (await connectors.list()).filter(({ type }) => type === name).map((each) => each.name);
      if (users.length > 0)
        throw new Refusal(409, `"${name}" is the type of ${quoted(users)}. Delete its connectors first.`);
      await types.delete(name);
    });
    return reply.code(204).send();
  });
}

async function storedRevision(types: TypeStore, name: string): Promise<number> {
  const revision = await types.revision(name);
  if (revision > 0) return revision;
  throw (await types.head(name))
    ? new Refusal(409, `"${name}" is built in, and cannot be changed. Make a copy.`)
    : noSuchType(name);
}
