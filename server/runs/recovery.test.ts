import { expect, test } from 'vitest';
import { card, ECHO, flowOf, named, SPINNING, script, threeRequests } from '../flows.fixture.ts';
import { childrenOf, isAlive } from '../processes.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const REPLIES = { status: 'succeeded', output: ['/1', '/2', '/3'] };

/** A run whose first request has finished, and whose second is in flight. */
async function midRun() {
  const [server, service] = await Promise.all([ownServer().start(), startHoldingService('/2')]);
  const id = await server.submit(threeRequests(service.url));
  await service.received(2);
  return { server, service, id };
}

function signalRunners(server, signal) {
  for (const pid of childrenOf(server.pid)) process.kill(pid, signal);
}

test('a run whose runner is killed goes on, and repeats only the request that was in flight', async () => {
  const { server, service, id } = await midRun();
  signalRunners(server, 'SIGKILL');
  await service.received(3);
  service.release();
  expect(await server.ended(id)).toMatchObject(REPLIES);
  expect(service.paths()).toEqual(['/1', '/2', '/2', '/3']);

  const events = await server.allEvents(id);
  expect(events.map(({ eventId }) => eventId)).toEqual(events.map((_, index) => index + 1));
  expect(events.filter(({ type }) => type.startsWith('run.')).map(({ type }) => type)).toEqual([
    'run.started',
    'run.resumed',
    'run.finished',
  ]);
  expect(events.filter(({ card }) => card === 'post')).toHaveLength(2);
  expect((await server.run(ECHO, 'next')).output).toBe('next');
});

test.each(['SIGKILL', 'SIGTERM'])('a run goes on after its server got %s', async (signal) => {
  const { server, service, id } = await midRun();
  const runners = childrenOf(server.pid);
  await server.stop(signal);
  await expect.poll(() => runners.some(isAlive), { timeout: 30_000 }).toBe(false);
  service.release();
  await server.start();
  expect(await server.ended(id)).toMatchObject(REPLIES);
  expect(service.paths()).toEqual(['/1', '/2', '/2', '/3']);
});

test('a signal to stop that reaches the runners too is no crash', async () => {
  const { server, service, id } = await midRun();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) signalRunners(server, signal);
  service.release();
  expect(await server.ended(id)).toMatchObject(REPLIES);
  expect(service.paths()).toEqual(['/1', '/2', '/3']);
});

test('after a kill, accepted runs end with the flows that they started with, and ended ones stay so', async () => {
  const [server, service] = await Promise.all([ownServer().start(), startHoldingService('/')]);
  await server.load(named('Child', '$.item'));
  const cancelled = await server.submit(SPINNING);
  await server.api('POST', `/runs/${cancelled}/cancel`);
  const flow = flowOf(
    card('ask', 'http.request', { url: service.url }),
    card('each', 'list.map', { list: ['{{input}}'], flo: 'Child' }),
    script('first', "$.each['new list'][0]"),
  );
  const inputs = Array.from({ length: 30 }, (_, index) => index);
  const ids = await Promise.all(inputs.map((input) => server.submit(flow, input)));
  await server.load(named('Child', '"changed"'));
  await server.stop('SIGKILL');
  service.release();
  await server.start();
  expect(await Promise.all(ids.map(async (id) => (await server.ended(id)).output))).toEqual(inputs);
  expect((await server.ended(cancelled)).status).toBe('cancelled');
});

test('runs whose runner is killed again and again still share one', async () => {
  const [server, service] = await Promise.all([
    ownServer({ FLOWDECK_RUNNERS: '1' }).start(),
    startHoldingService('/1'),
  ]);
  const ids = await Promise.all([1, 2, 3].map(() => server.submit(threeRequests(service.url))));
  for (let kills = 0; kills < 4; kills++) {
    await service.received(ids.length * (kills + 1));
    const [runner, ...others] = childrenOf(server.pid);
    expect(others).toEqual([]);
    process.kill(runner, 'SIGKILL');
  }
  service.release();
  for (const id of ids) expect((await server.ended(id)).status).toBe('succeeded');
});
