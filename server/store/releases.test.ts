// What a release stored must open in every later one. A change of format adds a dump to releases/, and changes none.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bearer, signIn } from '../auth/accounts.fixture.ts';
import { card, flowOf, hooked, script } from '../flows.fixture.ts';
import { ownServer, RunServer } from '../runs.fixture.ts';
import { MIGRATIONS } from './migrations.ts';
import { openStore } from './store.ts';

const dumpOf = (version) => new URL(`releases/schema-${version}.sql`, import.meta.url);

async function restore(server, version, change = '') {
  const database = new Database(join(server.data, 'flowdeck.db'));
  database.exec(readFileSync(dumpOf(version), 'utf8') + change);
  database.close();
  await server.start();
}

test('there is a dump of the present schema', () => {
  expect(existsSync(dumpOf(MIGRATIONS.length))).toBe(true);
});

describe('a database of schema 1', () => {
  const SUCCEEDED = '0hpagppctq042a93d43d19e';
  const FAILED = '0hpagppjxw87a5ebf00f400';
  const UNFINISHED = '0hpagppkltcfd0a25c9faae';
  const server = new RunServer();

  beforeAll(() => restore(server, 1));
  afterAll(() => server.dispose());

  test('has its flows, and no examples beside them', async () => {
    expect((await server.api('GET', '/flows')).json.flows).toMatchObject([
      { name: 'Price', published: true, lastRun: null },
      { name: 'Quote', published: true, lastRun: { id: SUCCEEDED } },
    ]);
    expect((await server.api('GET', '/flows/Price')).json.revision).toBe(2);
    expect((await server.draft('Quote')).owner).toBe(9007199254740993n);
  });

  test('has the published version of a flow whose draft has an error', async () => {
    const caller = flowOf(card('each', 'list.map', { list: [], flo: 'Price' }));
    expect((await server.api('POST', '/runs', { flow: caller })).status).toBe(422);
    expect((await server.api('POST', '/import?publish=true', caller)).status).toBe(200);
    await server.api('DELETE', `/flows/${caller.name}`);
  });

  test('has its uploaded input', async () => {
    const { file } = (await server.api('GET', '/flows/Quote')).json.testInput;
    const flow = flowOf(card('rows', 'object.construct', { last: '{{input.1}}' }));
    const { output } = (await server.api('POST', '/runs?wait=true', { flow, inputId: file.id })).json;
    expect([file.fileName, output]).toEqual(['order.csv', { last: { product: 3, count: 2 } }]);
  });

  test('has its ended runs, with their events', async () => {
    expect(await server.ended(SUCCEEDED)).toMatchObject({ status: 'succeeded', output: [59.97, 9] });
    expect(await server.allEvents(SUCCEEDED)).toHaveLength(13);
    expect((await server.api('GET', `/runs/${SUCCEEDED}/flow`)).json.flow.name).toBe('Quote');
    expect(await server.ended(FAILED)).toMatchObject({ status: 'failed', error: { card: 'divide', line: 1 } });
  });

  test('replays the replies, the time and the random numbers of a run', async () => {
    const replayed = async (key, path) => (await server.entries(SUCCEEDED, { of: 'outputs', key, path })).json.scalar;
    const { output } = (await server.untilEvent(SUCCEEDED, 'card.finished', 'stamp')).outputs;
    expect(await replayed('stamp', 'output.time')).toBe(1797867035692);
    expect(await replayed('stamp', 'output.draw')).toBe(output.draw);
    expect(await replayed('totals', 'new list.1')).toBe(9);
  });

  test('shows the requests of a run', async () => {
    const { requests } = (await server.api('GET', `/runs/${SUCCEEDED}/requests`)).json;
    expect(requests.map(({ key, outcome }) => [key, outcome.status])).toEqual(Array(2).fill(['@Price/product', 200]));
  });

  test('finishes its unfinished run, and asks only for what the journal lacks', async () => {
    const { output } = await server.ended(UNFINISHED);
    expect(output).toEqual([9007199254740993n, 1797867035822, 'Fountain pen', 'Pencil set']);
    const store = await openStore(server.place);
    const journal = await store.runs.journal(UNFINISHED).finally(() => store.close());
    expect(journal.map((entry) => JSON.parse(entry).kind).sort()).toEqual(['http', 'http', 'now', 'sleep', 'sleep']);
  });
});

describe('a database of schema 2', () => {
  const server = new RunServer({ FLOWDECK_KEY: 'the key of schema 2' });
  const firstRun = async () => (await server.api('GET', '/runs')).json.runs.at(-1).id;

  beforeAll(() => restore(server, 2));
  afterAll(() => server.dispose());

  test('has its connector, with its password and its stored token', async () => {
    const { output } = await server.run(
      flowOf({ ...card('it', 'connector.action'), connector: 'shop', action: 'stored' }),
    );
    expect(output).toEqual(['drowssap', 'second']);
  });

  test('replays an action, and has its request and its file', async () => {
    const id = await firstRun();
    const file = (await server.ended(id)).output;
    expect((await server.entries(id, { of: 'outputs', key: 'product', path: 'name' })).json.scalar).toBe('Desk lamp');
    expect((await server.api('GET', `/runs/${id}/requests?key=product`)).json.total).toBe(1);
    expect((await server.api('GET', `/files/${file.id}`)).text).toBe('Zoë');
  });
});

describe('a database of schema 3', () => {
  const server = new RunServer();

  beforeAll(() => restore(server, 3));
  afterAll(() => server.dispose());

  test('has its records and their references, and gives no id twice', async () => {
    const walk = "_([pbcToken: 'shop', formEntityToken: 'part', id: 3]).madeOf._filter { it.price > 1 }*.title";
    expect((await server.run(flowOf(card('it', 'script.run', { script: walk })))).output).toEqual(['Nut', 'Bolt']);
    expect((await server.api('POST', '/forms/shop/part/records', { data: {} })).json.id).toBe(5);
  });

  test('replays a run that made and deleted a record', async () => {
    const { id } = (await server.api('GET', '/runs')).json.runs.at(-1);
    expect((await server.entries(id, { of: 'outputs', key: 'seen', path: 'output' })).json.scalar).toBe('Washer');
  });
});

describe('a database of schema 4', () => {
  const server = new RunServer();

  beforeAll(() => restore(server, 4));
  afterAll(() => server.dispose());

  test('replays a run with its pins', async () => {
    const { id } = (await server.api('GET', '/runs')).json.runs.at(-1);
    expect((await server.entries(id, { of: 'outputs', key: 'twice', path: 'output' })).json.scalar).toBe(42);
  });

  test('has the test of its flow, which passes', async () => {
    const { outcomes } = (await server.api('POST', '/tests', { flow: await server.draft('Pinned') })).json;
    expect(outcomes).toMatchObject([{ name: 'Doubles', fault: null }]);
  });
});

describe('a database of schema 5', () => {
  const server = new RunServer();

  beforeAll(() => restore(server, 5));
  afterAll(() => server.dispose());

  test('has the earlier versions of its flow, which follow a rename', async () => {
    const { flow, revision, createdAt } = (await server.api('GET', '/flows/Revised')).json;
    await server.api('PUT', '/flows/Revised', { flow: { ...flow, name: 'Renamed' }, revision, createdAt });
    const { versions } = (await server.api('GET', '/flows/Renamed/versions')).json;
    expect(versions.slice(-2).map(({ reason }) => reason)).toEqual(['import', 'edit']);
    expect((await server.api('GET', '/flows/Renamed/versions/1')).json.flow).toMatchObject({
      name: 'Renamed',
      cards: [{ inputs: { n: 9007199254740993n } }],
    });
  });
});

test('a trigger that was published before schema 6 works after it', async () => {
  const server = ownServer();
  const published = JSON.stringify(hooked('early', [script('answer', '42')]));
  await restore(server, 5, `update flows set published = '${published}', name = 'early' where name = 'Revised'`);
  expect((await server.hook('early')).json).toBe(42);
});

test('a database of schema 6 has its webhook with its secret, its schedule, and its run that waited', async () => {
  const server = ownServer({ FLOWDECK_KEY: 'the key of schema 6' });
  await restore(
    server,
    6,
    'update flows set next_tick_at = 1 where next_tick_at is not null; update runs set wake_at = 1 where wake_at is not null;' +
      `update journal set entry = json_set(entry, '$.time', 0)`,
  );
  const idsOf = async (flow) => (await server.api('GET', `/runs?flow=${flow}`)).json.runs.map(({ id }) => id);
  const [called] = await idsOf('greet');
  expect((await server.allEvents(called)).map(({ eventId }) => eventId)).toEqual([1, 2, 3, 4]);
  expect((await server.api('POST', `/runs/${called}/again?wait=true`)).json.output).toBe('fr Zoë');
  expect(
    (await server.hook('greet?lang=de', { body: 'Ida', headers: { 'x-webhook-secret': 'open sesame' } })).json,
  ).toBe('de Ida');
  await expect.poll(() => idsOf('Yearly')).toHaveLength(1);
  expect((await server.ended((await idsOf('Later'))[0])).output).toBe('woken');
});

test('a database of schema 7 has its account with its password, and its token with its role', async () => {
  const server = ownServer();
  await restore(server, 7);
  const identity = async (as) => (await server.api('GET', '/session', undefined, as)).json;
  expect(await identity((await signIn(server, 'ada')).as)).toMatchObject({ name: 'ada', role: 'admin' });
  expect(await identity(bearer('flowdeck_ZKHJF3OrW2y2T3xGZSnFXRWBtArJW4pQNvl4oGGd2gk'))).toMatchObject({
    name: 'ada',
    role: 'viewer',
  });
});
