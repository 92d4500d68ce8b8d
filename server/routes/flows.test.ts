import { expect, test } from 'vitest';
import { ECHO, FAULTY, named } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';

const server = sharedServer();
const at = (name) => `/flows/${encodeURIComponent(name)}`;
const create = (flow) => server.api('POST', '/flows', { flow });
const save = (name, flow, revision) => server.api('PUT', at(name), { flow, revision });
const runDraft = async (flowName, more = {}) =>
  (await server.api('POST', '/runs?wait=true', { flowName, ...more })).json;
const runsOf = async (name) => (await server.api('GET', `/runs?flow=${name}`)).json.runs.map(({ id }) => id);

test('a new data folder has examples that run, each on its test input', async () => {
  const { flows } = (await server.api('GET', '/flows')).json;
  expect(flows.length).toBeGreaterThan(0);
  for (const { name } of flows) {
    const { testInput } = (await server.api('GET', at(name))).json;
    const input = JSON.parse(testInput.text || 'null');
    expect(await runDraft(name, { input })).toMatchObject({ status: 'succeeded', error: null });
  }
});

test('each save makes a revision, and a save of an old one is refused', async () => {
  expect(await create(named('Revised'))).toMatchObject({ status: 201, json: { revision: 1, published: false } });
  expect((await save('Revised', named('Revised', '2'), 1)).json).toEqual({ revision: 2 });
  const stale = await save('Revised', named('Revised', '3'), 1);
  expect([stale.status, stale.json.error.message]).toEqual([409, 'The flow "Revised" has been changed elsewhere.']);
  expect((await runDraft('Revised')).output).toBe(2);
});

test('a save is refused if the flow was deleted and made anew, though the revision is the same', async () => {
  const { createdAt } = (await create(named('Reborn'))).json;
  const saveOver = (born) => server.api('PUT', at('Reborn'), { flow: named('Reborn'), revision: 1, createdAt: born });
  expect((await saveOver(createdAt - 1)).status).toBe(409);
  expect((await saveOver(createdAt)).status).toBe(200);
});

test('what a conflict, a restore or an import replaces is kept, follows a rename, and goes with the flow', async () => {
  const versionsOf = async (name) => (await server.api('GET', `${at(name)}/versions`)).json.versions;
  await create(named('Kept', '1'));
  await save('Kept', named('Kept', '2'), 1);
  await server.api('PUT', at('Kept'), { flow: named('Kept', '3'), revision: 2, reason: 'conflict' });
  await server.load(named('Kept', '4'));
  await server.api('POST', `${at('Kept')}/versions`, { flow: named('Kept', '5') });
  await server.api('PUT', at('Kept'), { flow: named('Moved', '6'), revision: 4, reason: 'restore' });

  const versions = await versionsOf('Moved');
  expect(versions.map(({ reason }) => reason)).toEqual(['restore', 'discarded', 'import', 'conflict', 'edit']);
  const read = async ({ number }) => (await server.api('GET', `${at('Moved')}/versions/${number}`)).json.flow;
  expect(await Promise.all(versions.map(read))).toMatchObject([4, 5, 3, 2, 1].map((n) => named('Moved', `${n}`)));
  for (const [path, status] of [
    ['Moved/versions/9', 404],
    ['Moved/versions/last', 400],
    ['Kept/versions', 404],
  ]) {
    expect((await server.api('GET', `/flows/${path}`)).status).toBe(status);
  }

  await server.api('DELETE', at('Moved'));
  await create(named('Moved'));
  expect(await versionsOf('Moved')).toEqual([]);
});

test('of saves at the same moment, one wins', async () => {
  await create(named('Contested'));
  const replies = await Promise.all([0, 1, 2, 3].map((n) => save('Contested', named('Contested', `${n}`), 1)));
  const statuses = replies.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([200, 409, 409, 409]);
  expect((await runDraft('Contested')).output).toBe(statuses.indexOf(200));
});

test('a name that is taken is refused, for a new flow and for a rename', async () => {
  await server.load(named('First', '1'), named('Second', '2'));
  expect((await create(named('First', '3'))).status).toBe(409);
  expect((await save('Second', named('First', '4'), 1)).status).toBe(409);
  expect([(await runDraft('First')).output, (await runDraft('Second')).output]).toEqual([1, 2]);
});

test('a renamed flow keeps its runs and its test input, and stays published', async () => {
  await server.api('POST', '/import?publish=true', named('Before'));
  const testInput = { kind: 'text', text: '{"half' };
  await server.api('PUT', '/flows/Before/test-input', testInput);
  const { id } = await runDraft('Before');
  await save('Before', named('After'), 1);
  expect((await server.api('GET', at('Before'))).status).toBe(404);
  expect((await server.api('GET', at('After'))).json).toMatchObject({ revision: 2, published: true, testInput });
  expect(await runsOf('After')).toEqual([id]);
});

test("a deleted flow's runs can be opened, and are not inherited", async () => {
  await create(named('Gone'));
  const { id } = await runDraft('Gone');
  expect((await server.api('DELETE', at('Gone'))).status).toBe(204);
  await create(named('Gone', '2'));
  expect(await runsOf('Gone')).toEqual([]);
  expect((await server.api('GET', `/runs/${id}/flow`)).json.flow).toMatchObject(named('Gone'));
});

test('the list tells of each flow and its last run', async () => {
  await create({ ...named('Listed'), description: 'Gives one.' });
  await runDraft('Listed');
  const { id } = await runDraft('Listed');
  expect((await server.api('GET', '/flows')).json.flows.find(({ name }) => name === 'Listed')).toMatchObject({
    description: 'Gives one.',
    bricks: ['script.run'],
    lastRun: { id, status: 'succeeded' },
  });
});

test.each([
  'a/b',
  '../up',
  'x/test-input',
  '100%',
  '%2F',
  'a?b#c;d',
  ' Zoë 🌍 ',
  '__proto__',
  "'; --",
  '語'.repeat(200),
])('a flow may be named %j', async (name) => {
  expect((await create(named(name))).status).toBe(201);
  expect((await save(name, named(name, '2'), 1)).status).toBe(200);
  expect((await server.draft(name)).name).toBe(name);
  expect((await runDraft(name)).output).toBe(2);
  expect((await server.api('DELETE', at(name))).status).toBe(204);
});

test.each(['', '  ', '..', 'a\nb', 'a\0b', '\ud800', 'x'.repeat(201), 7])(
  'a flow may not be named %j',
  async (name) => {
    const { status, json } = await create(named(name));
    expect([status, json.error.message]).toEqual([400, expect.stringContaining('"flow.name"')]);
  },
);

test.each([
  ['GET', '/flows/Nobody', undefined],
  ['PUT', '/flows/Nobody', { flow: named('Nobody'), revision: 1 }],
  ['DELETE', '/flows/Nobody', undefined],
  ['PUT', '/flows/Nobody/test-input', { kind: 'text', text: '' }],
  ['GET', '/export?flow=Nobody', undefined],
])('%s %s finds no flow', async (method, path, body) => {
  const { status, json } = await server.api(method, path, body);
  expect([status, json]).toEqual([404, { error: { message: 'There is no flow named "Nobody".' } }]);
});

test('an uploaded file is stored once, and serves as test input and as input', async () => {
  const upload = () => server.api('POST', '/inputs?fileName=stock.csv', 'item;price\nInk;1,5\n');
  const [{ status, json: file }, again] = await Promise.all([upload(), upload()]);
  expect([status, again.json.id]).toEqual([201, file.id]);
  await create({ ...ECHO, name: 'Fed' });
  await server.api('PUT', '/flows/Fed/test-input', { kind: 'file', inputId: file.id });
  expect((await server.api('GET', at('Fed'))).json.testInput).toEqual({ kind: 'file', file });
  expect((await runDraft('Fed', { inputId: file.id })).output).toEqual([{ item: 'Ink', price: 1.5 }]);
});

test('an upload that cannot be read is refused with its name and line', async () => {
  const { status, json } = await server.api('POST', '/inputs?fileName=rows.jsonl', '{"a":1}\n{"a":\n');
  expect([status, json.error.message]).toEqual([400, expect.stringMatching(/^rows\.jsonl: .*line 2/)]);
});

test('a check gives the problems of a flow, and none for a sound one', async () => {
  expect((await server.api('POST', '/check', { flow: ECHO })).json).toEqual({ problems: [] });
  const { problems } = (await server.api('POST', '/check', { flow: FAULTY })).json;
  expect(problems).toMatchObject([{ severity: 'error', card: 'early', field: 'value' }]);
});
