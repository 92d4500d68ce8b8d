import { beforeAll, expect, test } from 'vitest';
import { ROLES } from '#shared/api/roles.ts';
import { readDescription } from '#shared/connectors/openapi/description.ts';
import { importDescription } from '#shared/connectors/openapi/import.ts';
import { codeOf, EXPOSED, join, setUp, tokenOf } from '../auth/accounts.fixture.ts';
import { card, flowOf, named } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { readSettings } from '../settings.ts';
import { createApp } from './app.ts';

const server = sharedServer(EXPOSED);
const open = sharedServer();
const as = {};
let description: string;
let routes: { method: string; path: string; line: string; role: string }[];
let beforeSetUp: number[];

// These lists are kept apart from the routes' own declarations, so that a slip which opens a route too wide shows.
const PUBLIC = /^(GET \/api\/(health|session)|POST \/api\/(session|set-up)|\w+ \/hooks\/.*|GET \/(?!api|metrics).*)$/;
const FOR_ADMINS = /^\w+ \/api\/accounts|^(?!GET)\w+ \/api\/(oauth|connector(?!s\/\{name\}\/test))/;
const FOR_VIEWERS = /^GET |^\w+ \/api\/(session$|account\/)|^POST .*\/options$/;

const roleOf = (line: string) =>
  PUBLIC.test(line) ? 'public' : FOR_ADMINS.test(line) ? 'admin' : FOR_VIEWERS.test(line) ? 'viewer' : 'editor';
const rankOf = (role: string) => ['public', ...ROLES].indexOf(role);
const guarded = () => routes.filter(({ role }) => role !== 'public');
const anything = new Proxy({}, { get: (_, key) => (key === 'settings' ? readSettings({}) : anything) });
const bareApp = () => createApp(anything);

async function statusOf({ method, path }, headers = {}) {
  const response = await fetch(server.url + path.replace(/\{\w+\}/g, '1'), { method, headers });
  await response.arrayBuffer();
  return response.status;
}

beforeAll(async () => {
  const { json, text } = await open.api('GET', '/openapi.json');
  description = text;
  routes = Object.entries(json.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      return { method, path, line: `${method} ${path}`, role: operation['x-role'] };
    }),
  );
  beforeSetUp = await Promise.all(guarded().map((route) => statusOf(route)));
  as.admin = (await setUp(server, 'ada', codeOf(server))).as;
  [as.editor, as.viewer] = await Promise.all(['editor', 'viewer'].map((role) => join(server, as.admin, role, role)));
});

test('the description names every route that is registered', () => {
  const app = bareApp();
  const registered = app.printRoutes().match(/\b(GET|POST|PUT|PATCH|DELETE|OPTIONS)\b/g);
  expect(routes).toHaveLength(registered.length);
  const urlOf = (path) => path.replace('{path}', '*').replace(/\{(\w+)\}/g, ':$1');
  expect(routes.filter(({ method, path }) => !app.hasRoute({ method, url: urlOf(path) }))).toEqual([]);
});

test('a route that declares nothing is refused', () => {
  expect(() => bareApp().get('/api/secrets', () => 1)).toThrow('GET /api/secrets does not declare who may call it');
});

test('no route asks for less than the role that its kind calls for', () => {
  expect(routes.filter(({ line, role }) => rankOf(role) < rankOf(roleOf(line)))).toEqual([]);
});

test('before the first account, an exposed server refuses all that is not public', () => {
  expect(new Set(beforeSetUp)).toEqual(new Set([401]));
});

test('every route that is not public refuses an anonymous caller, and each role below its own', async () => {
  const token = (await tokenOf(server, as.admin, { role: 'viewer' })).as;
  const tooLow = { viewer: [], editor: [as.viewer, token], admin: [as.viewer, token, as.editor] };
  for (const route of guarded()) {
    const strangers = [{}, { cookie: 'flowdeck_session=made-up' }, { authorization: 'Bearer made-up' }];
    const callers = tooLow[route.role];
    const statuses = await Promise.all([...strangers, ...callers].map((headers) => statusOf(route, headers)));
    expect(statuses, route.line).toEqual([...strangers.map(() => 401), ...callers.map(() => 403)]);
    if (route.method === 'GET') expect(await statusOf({ ...route, method: 'HEAD' }), route.line).toBe(401);
  }
});

test('every route lets its own role in', async () => {
  for (const route of routes.filter(({ line }) => line !== 'DELETE /api/session')) {
    expect([401, 403, 500], route.line).not.toContain(await statusOf(route, as[route.role]));
  }
});

test.each([
  { connectorTypes: [{ name: 'Mine', base: 'http' }] },
  { connectors: [{ name: 'mine', type: 'Bearer token', parameters: {} }], flows: [named('Beside')] },
  { name: 'Alone', base: 'http' },
])('only an admin imports %j', async (bundle) => {
  const { status, json } = await server.api('POST', '/import', bundle, as.editor);
  expect([status, json.error.message]).toEqual([403, expect.stringContaining('takes the role admin')]);
  expect((await server.api('GET', '/flows/Beside', undefined, as.viewer)).status).toBe(404);
  expect((await server.api('POST', '/import', { flows: [named('Plain')] }, as.editor)).status).toBe(200);
});

test('Flowdeck reads its own description, and calls itself through the connector that it makes of it', async () => {
  const read = readDescription(Buffer.from(description));
  const operations = read.operations.map(({ name }) => name);
  expect([operations.length, operations.filter((name) => name.includes(' '))]).toEqual([routes.length, []]);
  const { type } = importDescription(read, { name: 'Flowdeck', operations, signIn: 'token: Bearer token' });
  const { token } = await tokenOf(server, as.editor);
  const connectors = [{ name: 'other', type: 'Flowdeck', parameters: { baseUrl: server.url, token } }];
  expect((await open.api('POST', '/import', { connectorTypes: [type], connectors })).status).toBe(200);

  const act = (id, action, inputs) => ({ ...card(id, 'connector.action', inputs), connector: 'other', action });
  const { output, error } = await open.run(
    flowOf(
      act('make', 'postFlows', { body: { flow: named('Remote', '6 * 7') } }),
      act('run', 'postRuns', { wait: true, body: { flowName: 'Remote' } }),
      act('list', 'getRuns', { flow: 'Remote', status: ['failed', 'succeeded'], limit: 1 }),
      act('read', 'getRunsById', { id: '{{list.data.runs.0.id}}' }),
    ),
  );
  expect(error ?? output.data.output).toBe(42);
  const { output: declared } = type.actions.find(({ name }) => name === 'getRunsById');
  expect(declared.attributes.at(-1).attributes).toContainEqual({ name: 'status', type: 'string' });
});
