import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { card, flowOf } from '../flows.fixture.ts';
import { ownServer, sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const server = sharedServer();
const SAVED = { _saved: ['token'] };

const through = (connector) => flowOf({ ...card('get', 'http.request', { url: '/me' }), connector });
const echo = () => startService((response, { headers }) => response.end(`Hello ${headers.authorization}`));
const bearer = (name, baseUrl, token?) => ({ name, type: 'Bearer token', parameters: { baseUrl, token } });

async function tokenSent(on, name, service) {
  const { error } = await on.run(through(name));
  return error?.message ?? service.requests.at(-1).headers.authorization;
}

test('a password is never sent back, and stays when a form leaves it', async () => {
  const service = await echo();
  const created = await server.api('POST', '/connectors', bearer('form', 'http://127.0.0.1:1', 'secret-token'));
  expect(created.json.connector.parameters).toMatchObject({ token: SAVED });
  await server.api('PUT', '/connectors/form', { parameters: { baseUrl: service.url, token: SAVED } });
  expect(await tokenSent(server, 'form', service)).toBe('Bearer secret-token');

  const trial = await server.api('POST', '/connectors/form/test', { of: 'connection' });
  expect(trial.json).toMatchObject({
    succeeded: true,
    message: expect.stringContaining('200 OK: Hello Bearer ********'),
  });
  const files = readdirSync(server.data).map((name) => readFileSync(join(server.data, name), 'latin1'));
  expect([created.text, trial.text, (await server.api('GET', '/export')).text, ...files].join()).not.toContain(
    'secret-token',
  );
});

test('values that do not fit are refused by name', async () => {
  const { status, json } = await server.api('POST', '/connectors', bearer('bad', 'http://127.0.0.1:1'));
  expect([status, json.error.message]).toEqual([422, '"token" is required, but it has no value.']);
});

test('an import keeps stored passwords only beside the same values', async () => {
  const [service, other] = [await echo(), await echo()];
  const load = async (...given) =>
    (await server.api('POST', '/import', { connectors: [bearer('moved', ...given)] })).json;
  await load(service.url, 'first-token');
  expect(await load(service.url)).toMatchObject({ connectors: { replaced: ['moved'] }, withoutPasswords: [] });
  expect(await tokenSent(server, 'moved', service)).toBe('Bearer first-token');
  expect((await load(other.url)).withoutPasswords).toEqual(['moved']);
  expect(await tokenSent(server, 'moved', other)).toContain('"token" is required');
});

test('an import is all or nothing, and an export gives back what came', async () => {
  const type = {
    name: 'Own',
    base: 'http',
    owner: 'kept',
    parameters: [],
    script: '',
    actions: [{ name: 'one', script: '1' }],
  };
  const flow = flowOf({ ...card('a', 'connector.action'), connector: 'own', action: 'two' });
  const bundle = { connectorTypes: [type], connectors: [{ name: 'own', type: 'Own', parameters: {} }], flows: [flow] };
  expect((await server.api('POST', '/import?publish=true', bundle)).json.error.message).toContain(
    'has no action "two"',
  );
  expect((await server.api('GET', '/connector-types/Own')).status).toBe(404);
  await server.api('POST', '/import', bundle);
  expect((await server.api('GET', '/export')).json.connectorTypes).toContainEqual(type);

  expect((await server.api('DELETE', '/connector-types/Own')).json.error.message).toContain('the type of "own"');
  expect((await server.api('DELETE', '/connectors/own')).json.error.message).toContain(`used by "${flow.name}"`);
  expect((await server.api('DELETE', '/connectors/own?force=true')).status).toBe(204);
  expect((await server.api('DELETE', '/connector-types/Own')).status).toBe(204);
});

test('a changed type takes effect at once, seals its new passwords, and leaves past runs as they were', async () => {
  const typeWith = (n, controlType) => ({
    name: 'Edited',
    parameters: [{ name: 'pin', controlType }],
    script: `[n: ${n}, cache: true, expires: 1, timeUnit: 'DAYS']`,
    actions: [{ name: 'n', script: 'connectorInstance.n + connectorInstance.pin.size()' }],
  });
  await server.api('POST', '/connector-types', typeWith(10, 'text'));
  await server.api('POST', '/connectors', { name: 'edited', type: 'Edited', parameters: { pin: '1234' } });
  const flow = flowOf({ ...card('a', 'connector.action'), connector: 'edited', action: 'n' });
  const { id } = await server.run(flow);
  const save = () => server.api('PUT', '/connector-types/Edited', { type: typeWith(20, 'password'), revision: 1 });
  expect([(await save()).status, (await save()).status]).toEqual([200, 409]);
  expect((await server.run(flow)).output).toBe(24);
  expect((await server.api('GET', '/connectors/edited')).text).not.toContain('1234');
  expect((await server.entries(id, { of: 'outputs', key: 'a', path: 'output' })).json.scalar).toBe(14);
});

test('with another key, a connector says so and loses nothing', async () => {
  const env = { FLOWDECK_KEY: 'one key' };
  const [own, service] = [await ownServer(env).start(), await echo()];
  await own.api('POST', '/connectors', bearer('keyed', service.url, 'secret-token'));
  const restartWith = async (key) => {
    await own.stop();
    own.env.FLOWDECK_KEY = key;
    await own.start();
  };
  await restartWith('another');
  expect(await tokenSent(own, 'keyed', service)).toContain('saved with another key');
  await own.api('POST', '/import', (await own.api('GET', '/export')).text);
  await restartWith('one key');
  expect(await tokenSent(own, 'keyed', service)).toBe('Bearer secret-token');
});
