// Runs that wait: for a time, for their turn, and for a server that stops.
import { expect, test } from 'vitest';
import { card, ECHO, flowOf, hooked, script, threeRequests } from '../flows.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const wait = (seconds: number) => card('pause', 'control.wait', { seconds });
const summaryOf = async (server, id) => (await server.api('GET', `/runs/${id}`)).json;

test('a long wait takes no place, ends on time after a kill, and repeats no request', async () => {
  const env = { FLOWDECK_LONG_WAIT_SECONDS: '1', FLOWDECK_CONCURRENT_RUNS: '1' };
  const [server, service] = await Promise.all([ownServer(env).start(), startHoldingService('')]);
  const ask = (id) => card(id, 'http.request', { url: `${service.url}/${id}` });
  const forAYear = await server.submit(flowOf(wait(365 * 86_400)));
  const id = await server.submit({
    ...flowOf(ask('before'), wait(3), ask('after'), script('done', '"woken"')),
    timeoutSeconds: 2,
  });
  const { until } = await server.untilEvent(id, 'run.waiting');
  expect(await summaryOf(server, id)).toMatchObject({ status: 'running', wakeAt: until });

  await server.stop('SIGKILL');
  await server.start();
  const ended = await server.ended(id);
  expect(ended).toMatchObject({ output: 'woken', wakeAt: null });
  expect(ended.finishedAt).toBeGreaterThanOrEqual(until);
  expect(service.paths()).toEqual(['/before', '/after']);
  const events = (await server.allEvents(id)).filter(({ type }) => type.startsWith('run.'));
  expect(events.map(({ type }) => type)).toEqual(['run.started', 'run.waiting', 'run.resumed', 'run.finished']);
  expect((await server.api('POST', `/runs/${forAYear}/cancel`)).json.status).toBe('cancelled');
});

test('a run is not put away while one of its items has a request in flight', async () => {
  const [server, service] = await Promise.all([
    ownServer({ FLOWDECK_LONG_WAIT_SECONDS: '1' }).start(),
    startHoldingService('/'),
  ]);
  const either = card('either', 'control.if', {
    condition: '{{item}}',
    // biome-ignore lint/suspicious/noThenProperty: the input has this name in flow files
    then: [wait(3600)],
    else: [card('ask', 'http.request', { url: service.url })],
  });
  const id = await server.submit(
    flowOf(card('both', 'list.forEach', { list: [true, false], concurrency: 2, flo: [either] })),
  );
  await service.received(1);
  await server.run(ECHO);
  expect((await summaryOf(server, id)).wakeAt).toBeNull();
  service.release();
  await server.untilEvent(id, 'run.waiting');
  expect((await server.api('GET', `/runs/${id}/requests`)).json.total).toBe(1);
});

test('with the queue full a run gets 429, and those that were accepted all end', async () => {
  const env = { FLOWDECK_CONCURRENT_RUNS: '1', FLOWDECK_MAX_QUEUED_RUNS: '3' };
  const [server, service] = await Promise.all([ownServer(env).start(), startHoldingService('/')]);
  await server.publish(hooked('slow', [card('ask', 'http.request', { url: service.url })], { respond: 'accepted' }));
  const replies = [];
  while (replies.at(-1)?.status !== 429 && replies.length < 20) replies.push(await server.hook('slow'));
  const refused = replies.pop();
  expect([refused.headers.get('retry-after'), refused.json.error.message]).toEqual([
    '5',
    expect.stringContaining('limit of 3 runs'),
  ]);
  service.release();
  for (const { json } of replies) expect((await server.ended(json.id)).status).toBe('succeeded');
  await expect.poll(async () => (await server.hook('slow')).status, { timeout: 10_000 }).toBe(202);
});

test('SIGTERM lets runs end and their callers hear of it, and accepts no more', async () => {
  const [server, service] = await Promise.all([
    ownServer({ FLOWDECK_DRAIN_SECONDS: '60' }).start(),
    startHoldingService('/2'),
  ]);
  const waited = server.run(threeRequests(service.url));
  await service.received(2);
  const stopped = server.stop();
  await expect.poll(async () => (await server.api('GET', '/health')).status).toBe(503);
  expect((await server.api('POST', '/runs', { flow: ECHO })).status).toBe(503);
  service.release();
  expect((await waited).output).toEqual(['/1', '/2', '/3']);
  await stopped;
});

test('a run that outlasts the draining is left between two requests, so none is sent twice', async () => {
  const [server, service] = await Promise.all([
    ownServer({ FLOWDECK_DRAIN_SECONDS: '4' }).start(),
    startHoldingService(''),
  ]);
  const flo = [card('ask', 'http.request', { url: `${service.url}/{{item}}` }), wait(0.02)];
  const list = Array.from({ length: 5000 }, (_, index) => index);
  const id = await server.submit(flowOf(card('each', 'list.forEach', { list, flo })));
  await service.received(1);
  await server.stop();
  const before = service.requests.length;
  await server.start();
  await service.received(before + 2);
  await server.api('POST', `/runs/${id}/cancel`);
  expect(service.paths()).toEqual(service.paths().map((_, index) => `/${index}`));
});
