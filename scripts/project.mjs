// What the scripts share. They run before anything is installed, so they are JavaScript and use only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = resolve(ROOT, process.env.FLOWDECK_DIST ?? 'dist');
export const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');

/**
 * Runs a command in the project. It prints to standard error, since `npm pack` has a use for standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/**
 * Does nothing where we may not.
 * @param {string} name
 * @returns {void}
 */
export function installFromDebian(name) {
  if (process.getuid?.() !== 0 || !succeeds('apt-get', ['update', '-qq'])) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], { env });
}

/**
 * @param {string} message
 * @returns {never}
 */
export function giveUp(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {void} */
export function installIfStale() {
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  // No dependency needs its install script, and the project's own would start this script again.
  const args = [
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--no-audit',
    '--no-fund',
    '--no-dry-run',
    '--loglevel=error',
  ];
  if (!succeeds('npm', args, { shell: process.platform === 'win32' }))
    giveUp('The dependencies could not be installed.');
}

/** @returns {boolean} */
function isInstalled() {
  /** @type {(path: string) => { version?: string, packages: Record<string, { version?: string, optional?: boolean }> }} */
  const read = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  if (!existsSync(join(ROOT, 'package-lock.json'))) return existsSync(VITE);
  return Object.entries(read('package-lock.json').packages).every(([path, { version, optional }]) => {
    const manifest = join(path, 'package.json');
    return path === '' || optional || (existsSync(join(ROOT, manifest)) && read(manifest).version === version);
  });
}
