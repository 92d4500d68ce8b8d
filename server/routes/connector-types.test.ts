import swagger from '@fastify/swagger';
import { fastify } from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { readDescription } from '#shared/connectors/openapi/description.ts';
import { importDescription } from '#shared/connectors/openapi/import.ts';
import { card, flowOf } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';

const server = sharedServer();
const KEY = { key: { type: 'apiKey', in: 'header', name: 'x-key' } };
const object = (properties, required = []) => ({ type: 'object', properties, required });

async function startNotes(options) {
  const app = fastify();
  await app.register(swagger, options);
  const notes = [];
  app.addSchema({
    $id: 'note',
    ...object({ shelf: { type: 'string' }, text: { type: 'string' }, stars: { type: 'integer', default: 3 } }, [
      'text',
    ]),
  });
  app.addHook('onRequest', async ({ headers }, reply) =>
    headers['x-key'] === 'secret-key' ? undefined : reply.code(401).send(),
  );
  const params = object({ shelf: { type: 'string' } });
  app.post(
    '/shelves/:shelf',
    { schema: { operationId: 'add', params, body: { $ref: 'note#' }, response: { 201: { $ref: 'note#' } } } },
    (request, reply) => {
      notes.push({ ...request.body, ...request.params });
      return reply.code(201).send(notes.at(-1));
    },
  );
  const querystring = object({ least: { type: 'integer' } });
  app.get(
    '/notes',
    { schema: { operationId: 'list', querystring, response: { 200: { type: 'array', items: { $ref: 'note#' } } } } },
    ({ query }) => notes.filter(({ stars }) => stars >= (query.least ?? 0)),
  );
  onTestFinished(() => app.close());
  return { baseUrl: await app.listen({ host: '127.0.0.1', port: 0 }), app };
}

test.each([
  ['OpenAPI 3 in YAML', { openapi: { components: { securitySchemes: KEY } } }, (app) => app.swagger({ yaml: true })],
  ['Swagger 2 in JSON', { swagger: { securityDefinitions: KEY } }, (app) => JSON.stringify(app.swagger())],
])('%s works against the service that published it', async (name, options, publish) => {
  const { baseUrl, app } = await startNotes(options);
  const description = readDescription(Buffer.from(publish(app)));
  const { type, notes } = importDescription(description, {
    name,
    operations: ['add', 'list'],
    signIn: description.signIns[0].name,
  });
  expect([notes, (await server.api('POST', '/connector-types', type)).status]).toEqual([[], 201]);
  await server.api('POST', '/connectors', { name, type: name, parameters: { baseUrl, key: 'secret-key' } });

  const act = (id, action, inputs) => ({ ...card(id, 'connector.action', inputs), connector: name, action });
  const flow = flowOf(
    act('plain', 'add', { shelf: 'a/b ü', body: { text: 'Plain' } }),
    act('poor', 'add', { shelf: 'c', body: { text: 'Poor', stars: '1' } }),
    act('good', 'list', { least: '{{plain.data.stars}}' }),
  );
  expect((await server.run(flow)).output.data).toEqual([{ shelf: 'a/b ü', text: 'Plain', stars: 3 }]);
  const { json } = await server.api('POST', '/check', {
    flow: flowOf(act('all', 'list', {}), act('some', 'list', { least: '{{all.data}}' })),
  });
  expect(json.problems).toMatchObject([
    { card: 'some', field: 'least', message: expect.stringContaining('must be a number') },
  ]);
});

test('a built-in type cannot be changed, and a faulty one is refused with its place', async () => {
  expect((await server.api('PUT', '/connector-types/Basic', { type: { name: 'Basic' }, revision: 0 })).status).toBe(
    409,
  );
  const faulty = {
    name: 'Faulty',
    actions: [{ name: 'a', script: '', inputParameters: [{ name: 'n', dataType: 'int' }] }],
  };
  expect((await server.api('POST', '/connector-types', faulty)).json.error.message).toContain(
    '"actions[0].inputParameters[0].dataType" must be one of',
  );
});
