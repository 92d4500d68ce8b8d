import { expect, test } from 'vitest';
import { card, FAULTY, named } from '../flows.fixture.ts';
import { ownServer, sharedServer } from '../runs.fixture.ts';

const server = sharedServer();
const recordOf = async (name) => (await server.api('GET', `/flows/${name}`)).json;
const caller = (name, flo) => ({ name, cards: [card('each', 'list.map', { list: [1], flo })] });

test('an import replaces by name, and says what it did', async () => {
  await server.load(named('Old'));
  const { json } = await server.api('POST', '/import', { flows: [named('Old', '2'), named('New')] });
  expect(json).toMatchObject({ created: ['New'], replaced: ['Old'] });
  expect(await recordOf('Old')).toMatchObject({ flow: named('Old', '2'), revision: 2, published: false });
});

test.each([
  ['a malformed flow', '', { more: { name: 'Bad', cards: [{ id: 'x' }] } }, 400, /flows\[2\]\.cards\[0\]\.brick/],
  ['a repeated name', '', { more: named('Fresh') }, 400, /second flow named "Fresh"/],
  ['a later format', '', { more: { ...named('Later'), format: 99 } }, 400, /format 99/],
  ['errors in a flow to publish', '?publish=true', { more: FAULTY }, 422, /"Test" has 1 error/],
  ['a name that must not be replaced', '?replace=false', { more: named('Other') }, 409, /replace "Kept"/],
])('an import with %s changes nothing', async (_what, query, { more }, status, message) => {
  await server.load(named('Kept'));
  const before = (await server.api('GET', '/flows')).text;
  const reply = await server.api('POST', `/import${query}`, { flows: [named('Fresh'), named('Kept', '2'), more] });
  expect([reply.status, reply.json.error.message]).toEqual([status, expect.stringMatching(message)]);
  expect((await server.api('GET', '/flows')).text).toBe(before);
  expect(await server.draft('Kept')).toMatchObject(named('Kept'));
});

test('a draft may have errors', async () => {
  expect((await server.api('POST', '/import', { ...FAULTY, name: 'Unfinished' })).status).toBe(200);
});

test('a flow stays published when a draft is imported over it', async () => {
  await server.api('POST', '/import?publish=true', named('Live'));
  await server.load(named('Live', '2'));
  expect(await recordOf('Live')).toMatchObject({ flow: named('Live', '2'), published: true });
});

test('a flow to publish may call what is published or comes with it, but no mere draft', async () => {
  const publish = async (...flows) => (await server.api('POST', '/import?publish=true', { flows })).status;
  await server.load(named('Child'));
  expect(await publish(caller('Parent', 'Child'))).toBe(422);
  expect(await publish(caller('Parent', 'Child'), named('Child'))).toBe(200);
  expect(await publish(caller('Aunt', 'Child'))).toBe(200);
});

test('a child flow that uses loop names is published on the strength of its caller', async () => {
  const publish = (...flows) => server.api('POST', '/import?publish=true', { flows });
  expect((await publish(named('Step', '$.item'))).status).toBe(422);
  expect((await publish(named('Step', '$.item'), caller('Loop', 'Step'))).status).toBe(200);
  expect((await publish(named('Step', '$.item + $.index'))).status).toBe(200);
  const { status, json } = await publish(named('Step', '$.item + $.nothing'));
  expect([status, json.problems]).toMatchObject([422, [{ message: expect.stringContaining('"nothing"') }]]);
  expect((await publish(named('Step', '$.item'), { ...FAULTY, name: 'Stranger' })).text).toContain('Stranger');
});

test('an export keeps unknown keys and long whole numbers, also through another server', async () => {
  const file = `{"format":1,"name":"Exact","owner":{"__proto__":{"team":7}},"cards":[
    {"id":"ids","brick":"object.construct","note":"Keep me","inputs":{"id":123456789012345678901234567890}}]}`;
  await server.api('POST', '/import', file);
  const single = (await server.api('GET', '/export?flow=Exact')).text;
  expect(JSON.parse(single)).toEqual(JSON.parse(file));
  expect(single).toContain('"id": 123456789012345678901234567890');

  const bundle = (await server.api('GET', '/export')).text;
  const other = await ownServer().start();
  await other.api('POST', '/import', bundle);
  expect((await other.api('GET', '/export')).text).toBe(bundle);
  const { output } = (await other.api('POST', '/runs?wait=true', { flowName: 'Exact' })).json;
  expect(output).toEqual({ id: 123456789012345678901234567890n });
});
