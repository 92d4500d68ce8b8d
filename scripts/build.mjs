// Installs what is missing, then builds the server and the designer into dist/, or into FLOWDECK_DIST.

import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, giveUp, installIfStale, ROOT, succeeds, VITE } from './project.mjs';

const SOURCE_FOLDERS = ['shared', 'server', 'web', 'examples', 'scripts'];
const SOURCE_FILES = ['index.html', 'package.json', 'vite.config.ts', 'vite.server.config.ts'];
const stamp = join(DIST, '.built');

/** @returns {boolean} */
function isStale() {
  if (!existsSync(stamp)) return true;
  const builtAt = statSync(stamp).mtimeMs;
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  return [...SOURCE_FILES, ...inFolders].some((path) => statSync(join(ROOT, path)).mtimeMs > builtAt);
}

/**
 * The server sends these to a browser that takes them.
 * @returns {void}
 */
function packAssets() {
  const folder = join(DIST, 'web', 'assets');
  for (const name of readdirSync(folder).filter((each) => /\.(?:js|css)$/.test(each))) {
    writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(folder, name))));
  }
}

installIfStale();
if (!process.argv.includes('--if-stale') || isStale()) {
  console.error('Building Flowdeck…');
  rmSync(stamp, { force: true });
  for (const config of ['vite.server.config.ts', 'vite.config.ts']) {
    if (!succeeds(process.execPath, [VITE, 'build', '--config', config, '--logLevel', 'warn']))
      giveUp('The build failed.');
  }
  packAssets();
  writeFileSync(stamp, '');
}
