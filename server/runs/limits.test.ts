// A server that runs short of disk or memory.
import { spawnSync } from 'node:child_process';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { ECHO, hooked, threeRequests } from '../flows.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

test.runIf(hasPrlimit)(
  'while nothing can be written callers get 503, and afterwards all goes on by itself',
  async () => {
    const [server, service] = await Promise.all([ownServer().start(), startHoldingService('/2')]);
    const limitFiles = (size: string) => spawnSync('prlimit', ['--pid', `${server.pid}`, `--fsize=${size}:`]);
    const id = await server.submit(threeRequests(service.url));
    await service.received(2);

    limitFiles('0');
    service.release();
    const refused = await server.api('POST', '/runs', { flow: ECHO });
    expect([refused.status, refused.json.error.message]).toEqual([
      503,
      expect.stringMatching(/cannot be written.*full/),
    ]);
    expect([(await server.api('GET', '/health')).status, (await server.api('GET', '/flows')).status]).toEqual([
      503, 200,
    ]);

    limitFiles('unlimited');
    expect((await server.ended(id)).output).toEqual(['/1', '/2', '/3']);
    expect(service.paths()).toEqual(['/1', '/2', '/3']);
    expect((await server.api('GET', '/health')).status).toBe(200);
    const logged = server.printed.err
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(logged.map(({ level }) => level)).toEqual(['error', 'info']);
  },
);

test('the requests that a server holds take only so much memory', async () => {
  const server = await ownServer({ FLOWDECK_MAX_BODY_MB: '1', FLOWDECK_MAX_BUFFERED_MB: '1' }).start();
  await server.publish(hooked('echo', ECHO.cards));
  const body = 'x'.repeat(600_000);
  const slow = request(`${server.url}/hooks/echo`, { method: 'POST' }).on('error', () => undefined);
  await new Promise((sent) => slow.write(body, sent));
  await server.api('GET', '/health');
  await expect.poll(async () => (await server.hook('echo', { body })).headers.get('retry-after')).toBe('5');
  slow.destroy();
  await expect.poll(async () => (await server.hook('echo', { body })).status).toBe(200);
  expect(await (await fetch(`${server.url}/metrics`)).text()).toMatch(
    /flowdeck_requests_total\{route="\/hooks\/\*",status="503"\} [1-9]/,
  );
});
