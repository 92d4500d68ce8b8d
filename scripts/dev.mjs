// Serves the designer with hot reloading, beside a server that is rebuilt and restarted when its source changes.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { DIST, installIfStale, ROOT } from './project.mjs';

installIfStale();
const { build, createServer } = await import('vite');
process.chdir(ROOT);

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;
const news = new EventEmitter();
const serverIsReady = once(news, 'ready');

/** @returns {Promise<void>} */
async function restartServer() {
  if (server?.exitCode === null && server.kill()) await once(server, 'exit');
  server = spawn(process.execPath, [join(DIST, 'server/flowdeck.js'), 'serve'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server.stdout?.on('data', () => news.emit('ready'));
}

process.on('exit', () => server?.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

await build({
  configFile: 'vite.server.config.ts',
  logLevel: 'warn',
  build: { watch: {} },
  plugins: [{ name: 'restart-server', writeBundle: restartServer }],
});
// A server that cannot start says why, and is started again at the next change.
await serverIsReady;
const designer = await createServer();
await designer.listen();
designer.printUrls();
