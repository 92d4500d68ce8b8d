// Packages that are too large to be dependencies. Each is installed when a benchmark first needs it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Gives its folder. No install script runs. */
export function installed(name: string, version: string): string {
  const prefix = `node_modules/.cache/bench-packages/${name.replace('/', '-')}-${version}`;
  const folder = resolve(prefix, 'node_modules', name);
  if (!existsSync(folder)) {
    console.error(`Installing ${name} ${version}…`);
    execSync(`npm install --prefix ${prefix} --no-save --ignore-scripts --silent ${name}@${version}`, {
      stdio: 'inherit',
    });
  }
  return folder;
}
