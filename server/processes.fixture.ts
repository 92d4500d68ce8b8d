// Finds the runners of a program that a test started.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Empty for a process that has ended, also if nobody has collected its status. */
function parentOf(pid: number | string) {
  try {
    return /\) [^Z] (\d+) /.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))?.[1] ?? '';
  } catch {
    return '';
  }
}

/** Small Linux images have no `ps`. */
const HAS_PROC = process.platform === 'linux';
const printed = (command: string, ...args: string[]) => spawnSync(command, args, { encoding: 'utf8' }).stdout;

export function childrenOf(parent: number | undefined) {
  const found = HAS_PROC
    ? readdirSync('/proc').filter((name) => /^\d+$/.test(name) && parentOf(name) === String(parent))
    : (printed('pgrep', '-P', String(parent)).match(/\d+/g) ?? []);
  return found.map(Number);
}

export function isAlive(pid: number) {
  return HAS_PROC ? parentOf(pid) !== '' : /^[^Z]/.test(printed('ps', '-o', 'state=', '-p', String(pid)));
}
