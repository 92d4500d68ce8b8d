import { expect, onTestFinished, test } from 'vitest';
import { card, ECHO, flowOf, script, stuckAfter, threeRequests } from '../flows.fixture.ts';
import { childrenOf } from '../processes.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService, startService } from '../service.fixture.ts';

const hoardingAfter = (url) =>
  flowOf(
    card('ask', 'http.request', { url }),
    script('hoard', 'def all = []\nwhile (true) all << (1..50000).toList()'),
  );

test.each([
  ['runs out of memory', { FLOWDECK_MAX_MEMORY_MB: '64' }, hoardingAfter, 'passed the memory limit of 64 MB'],
  ['is stuck', { FLOWDECK_RUNNER_SILENCE_SECONDS: '3' }, stuckAfter, 'was stuck for longer than the time limit of 3 s'],
])('a run that %s fails alone', async (_what, env, harmfulAfter, cause) => {
  const server = await ownServer({ FLOWDECK_RUNNERS: '1', ...env }).start();
  const service = await startHoldingService('/2');
  const bystander = await server.submit(threeRequests(service.url));
  await service.received(2);

  const { status, error } = await server.run(harmfulAfter(`${service.url}/harm`));
  expect([status, error.message]).toEqual(['failed', `The process that held this run ${cause}.`]);
  service.release();
  expect((await server.ended(bystander)).output).toEqual(['/1', '/2', '/3']);
  expect(service.paths().filter((path) => path !== '/2')).toEqual(['/1', '/harm', '/3']);
  expect((await server.run(ECHO, 'next')).output).toBe('next');
});

test('a runner that does not answer gets no new run, and a cancel does not wait for it', async () => {
  const server = await ownServer({ FLOWDECK_RUNNERS: '2', FLOWDECK_RUNNER_SILENCE_SECONDS: '3600' }).start();
  const service = await startService(() => undefined);
  const waiting = server.run(threeRequests(service.url));
  await service.received(1);
  const [frozen] = childrenOf(server.pid);
  process.kill(frozen, 'SIGSTOP');
  onTestFinished(() => void process.kill(frozen, 'SIGCONT'));
  const [{ id }] = (await server.api('GET', '/runs')).json.runs;

  // These make the other runner the busier one.
  await server.submit(threeRequests(service.url));
  await server.submit(threeRequests(service.url));
  expect((await server.run(ECHO, 'beside')).output).toBe('beside');
  await server.api('POST', `/runs/${id}/cancel`);
  expect((await waiting).status).toBe('cancelled');
});

test('a stuck run is waited for no longer than its own time limit, and is not tried again if it was alone', async () => {
  const server = await ownServer({ FLOWDECK_RUNNER_SILENCE_SECONDS: '600' }).start();
  const service = await startService(() => undefined);
  const waiting = server.run({ ...threeRequests(service.url), timeoutSeconds: 4 });
  await service.received(1);
  process.kill(childrenOf(server.pid)[0], 'SIGSTOP');
  const { id, error } = await waiting;
  expect(error.message).toContain('stuck for longer than the time limit of 4 s');
  expect((await server.api('GET', `/runs/${id}/events`)).text).not.toContain('run.resumed');
});
