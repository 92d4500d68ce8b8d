import { copyFileSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flowdeck } from '../program.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { oneLine, sharedFolder } from './cli.fixture.ts';

const server = sharedServer();
const { file, path } = sharedFolder();
const serve = (data, ...more) => flowdeck(['serve', '--port', '0', '--data', data, ...more]);

test('says where it listens, on loopback, and where its data is', () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(server.printed).toEqual({
    out: `Flowdeck is ready at ${server.url}\nIts data is in ${server.data}\n`,
    err: '',
  });
});

test('a taken port', async () => {
  const { port } = new URL(server.url);
  expect(await serve(path('data'), '--port', port)).toEqual(
    oneLine(1, RegExp(`port ${port} .*already in use.*--port`)),
  );
});

test.concurrent('a data folder that another server is using', async () => {
  expect(await serve(server.data)).toEqual(oneLine(1, /another Flowdeck server is using it.*--data/));
});

// Permissions would not stop a test that runs as root.
test.concurrent('a data folder that cannot be made', async () => {
  expect(await serve(`${file('plain', '')}/data`)).toEqual(oneLine(1, /data folder .*plain\/data: not a directory/));
});

test.concurrent('a database that cannot be opened', async () => {
  mkdirSync(path('blocked', 'flowdeck.db'), { recursive: true });
  expect(await serve(path('blocked'))).toEqual(oneLine(1, /blocked: flowdeck\.db in it cannot be opened/));
});

test.concurrent('a database that is damaged', async () => {
  mkdirSync(path('damaged'));
  file('damaged/flowdeck.db', 'Not a database. '.repeat(100));
  expect(await serve(path('damaged'))).toEqual(oneLine(1, /damaged: file is not a database/));
});

test('a server that has stopped leaves everything in the one database file', async () => {
  const { text: bundle } = await server.api('GET', '/export');
  await server.stop();
  mkdirSync(path('backup'));
  copyFileSync(`${server.data}/flowdeck.db`, path('backup', 'flowdeck.db'));
  const [exported] = await Promise.all([flowdeck(['export', '--data', path('backup')]), server.start()]);
  expect(exported.out).toBe(bundle);
});

test('an example that was deleted stays deleted after a restart', async () => {
  const [first, ...others] = (await server.api('GET', '/flows')).json.flows;
  await server.api('DELETE', `/flows/${encodeURIComponent(first.name)}`);
  await server.stop();
  await server.start();
  expect((await server.api('GET', '/flows')).json.flows).toEqual(others);
});
