// Serves the designer with hot reloading, beside a server that is rebuilt and restarted when its source changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DIST, installIfStale, ROOT } from './project.mjs';

installIfStale();
const { build, createServer } = await import('vite');
process.chdir(ROOT);

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;

/** @returns {Promise<void>} */
async function restartServer() {
  if (server?.exitCode === null && server.kill()) await once(server, 'exit');
  server = spawn(process.execPath, [join(DIST, 'server/flowdeck.js'), 'serve'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

process.on('exit', () => server?.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

await build({
  configFile: 'vite.server.config.ts',
  logLevel: 'warn',
  build: { watch: {} },
  plugins: [{ name: 'restart-server', writeBundle: restartServer }],
});
const designer = await createServer();
await designer.listen();
designer.printUrls();
