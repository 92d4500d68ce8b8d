// Several processes on one PostgreSQL.

import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { card, ECHO, flowOf, hooked, script, threeRequests } from '../flows.fixture.ts';
import { newDatabase } from '../place.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService, startService } from '../service.fixture.ts';
import { testStore } from '../store/database.fixture.ts';
import { ownWorker } from './worker.fixture.ts';

const REPLIES = { status: 'succeeded', output: ['/1', '/2', '/3'] };
const ONLY_ACCEPTS = { FLOWDECK_CONCURRENT_RUNS: '0' };

async function twoServers(env = {}) {
  const shared = { DATABASE_URL: await newDatabase(), FLOWDECK_KEY: 'one key for all', ...env };
  return Promise.all([ownServer(shared).start(), ownServer(shared).start()]);
}

test('a run is accepted by one server, done by a worker, and followed and cancelled through another', async () => {
  const [[one, other], service] = await Promise.all([twoServers(ONLY_ACCEPTS), startService(() => {})]);
  const worker = await ownWorker(one).start();
  await one.publish(hooked('echo', ECHO.cards));
  expect((await other.hook('echo', { body: 'across' })).json).toBe('across');

  let hangUp: Promise<unknown> | undefined;
  const hanging = await startService((response) => {
    hangUp = once(response, 'close');
  });
  const id = await one.submit(
    flowOf(card('ask', 'http.request', { url: hanging.url }), card('next', 'http.request', { url: service.url })),
  );
  await Promise.all([other.untilEvent(id, 'card.started', 'ask'), hanging.received(1)]);
  await other.api('POST', `/runs/${id}/cancel`);
  await hangUp;
  expect((await one.ended(id)).status).toBe('cancelled');
  expect(service.requests).toEqual([]);
  expect(await (await fetch(`${worker.url}/metrics`)).text()).toContain(
    'flowdeck_run_seconds_count{status="succeeded"} 1',
  );
});

test('servers that share a schedule fire each tick once', async () => {
  const [[one], service] = await Promise.all([twoServers(), startService((response) => response.end())]);
  const cards = [card('tell', 'http.request', { url: service.url, method: 'POST', body: '{{trigger.time}}' })];
  await one.publish({ name: 'Tick', trigger: { type: 'schedule', cron: '* * * * * *' }, cards });
  await service.received(4);
  const times = service.requests.map(({ body }) => Date.parse(body));
  expect(new Set(times).size).toBe(times.length);
});

test('the run of a worker that hangs is taken over, and the worker can do no harm when it wakes', async () => {
  const env = { ...ONLY_ACCEPTS, FLOWDECK_TAKEOVER_SECONDS: '3' };
  const [server, service] = await Promise.all([ownServer(env).start(), startHoldingService('/2')]);
  const sleeper = await ownWorker(server).start();
  const id = await server.submit(threeRequests(service.url));
  await service.received(2);
  // Stopped within a transaction, it would keep its locks until the database ends that.
  const { db } = await testStore(server.place);
  const open = sql`select 1 from pg_stat_activity where datname = current_database() and state like 'idle in%'`;
  for await (const { type, cards } of server.events(id))
    if (type === 'progress' && cards['replies/flo/reply'] === 1) break;
  await expect.poll(() => db.selectFrom('workers').select('id').execute()).toHaveLength(1);
  await expect.poll(async () => (await open.execute(db)).rows).toEqual([]);
  process.kill(sleeper.pid, 'SIGSTOP');
  await ownWorker(server).start();
  await service.received(3);
  process.kill(sleeper.pid, 'SIGCONT');
  service.release();
  expect(await server.ended(id)).toMatchObject(REPLIES);
  await expect
    .poll(async () => (await fetch(`${sleeper.url}/metrics`)).text(), { timeout: 10_000 })
    .toContain('flowdeck_runs_under_way 0');
  expect(service.paths()).toEqual(['/1', '/2', '/2', '/3']);
});

test('while the database is away callers get 503, and afterwards all goes on by itself', async () => {
  const url = new URL(await newDatabase());
  const { port } = url;
  const sockets = new Set<Socket>();
  let isCut = false;
  const relay = createServer((near) => {
    if (isCut) return void near.resetAndDestroy();
    const far = connect(Number(port), '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  url.port = relay.address().port;
  const [server, service] = await Promise.all([
    ownServer({ DATABASE_URL: url.href }).start(),
    startHoldingService('/2'),
  ]);
  const id = await server.submit(threeRequests(service.url));
  await service.received(2);

  isCut = true;
  for (const socket of sockets) socket.destroy();
  service.release();
  for (const refused of [
    await server.api('POST', '/runs', { flow: ECHO }),
    await server.api('GET', '/health'),
    await server.hook('any'),
  ]) {
    expect([refused.status, refused.json.error.message]).toEqual([
      503,
      'The database cannot be reached. Try again later.',
    ]);
  }
  isCut = false;
  expect(await server.ended(id)).toMatchObject(REPLIES);
  expect(service.paths()).toEqual(['/1', '/2', '/3']);
  expect((await server.run(ECHO, 'again')).output).toBe('again');
});

test('a bundle carries all from SQLite, and a token is then fetched once for the runs of two processes', async () => {
  let signIns = 0;
  const service = await startService((response, { path }) => {
    if (path === '/token')
      setTimeout(() => response.end(JSON.stringify({ access_token: `token-${++signIns}`, expires_in: 600 })), 300);
    else response.end('me');
  });
  const [small, servers] = await Promise.all([
    ownServer({ DATABASE_URL: '' }).start(),
    twoServers({ FLOWDECK_CONCURRENT_RUNS: '2' }),
  ]);
  const parameters = {
    baseUrl: service.url,
    tokenUrl: `${service.url}/token`,
    clientId: 'app',
    clientSecret: 'hush-hush',
  };
  expect(
    (await small.api('POST', '/connectors', { name: 'crm', type: 'OAuth 2 client credentials', parameters })).status,
  ).toBe(201);
  const { text: bundle } = await small.api('GET', '/export');

  const [one, other] = servers;
  const { err } = await flowdeck(['import', '-', '--data', one.data], { stdin: bundle, env: one.env });
  expect(err).toContain('Enter the passwords of "crm"');
  expect((await other.api('GET', '/export')).text).toBe(bundle);
  await one.api('PUT', '/connectors/crm', { parameters });
  const me = flowOf({ ...card('get', 'http.request', { url: '/me' }), connector: 'crm' }, script('body', '$.get.body'));
  const ended = await Promise.all([one, other, one, other].map((server) => server.run(me)));
  expect([ended.map(({ output }) => output), signIns]).toEqual([Array(4).fill('me'), 1]);
});

test('a database that is not there is named, without its password', async () => {
  const env = { DATABASE_URL: `${process.env.TEST_POSTGRES.replace('@', ':hush@')}absent` };
  const { code, err } = await flowdeck(['worker'], { env });
  expect([code, err]).toEqual([
    1,
    expect.stringMatching(/^Cannot use PostgreSQL at 127.0.0.1:\d+\/absent: .*does not exist.*\n$/),
  ]);
});
