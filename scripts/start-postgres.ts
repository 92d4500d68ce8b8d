// Starts a PostgreSQL of its own, on loopback, for tests and benchmarks.
import { spawnSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPostgres } from './find-postgres.mjs';
import { freePort } from './free-port.ts';

export interface Postgres {
  /** Without the name of a database. */
  readonly url: string;
  stop(): void;
}

/** PostgreSQL refuses to run as root. */
const NOBODY = 65_534;

/** @param isDurable Tests kill only Flowdeck, and need not wait for the disk. */
export async function startPostgres(isDurable = false): Promise<Postgres> {
  const programs = findPostgres();
  if (!programs) throw new Error('There is no PostgreSQL. Run: node scripts/install-postgres.mjs');
  const folder = mkdtempSync(join(tmpdir(), 'flowdeck-test-postgres-'));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const data = join(folder, 'data');
  const faultOf = (program: string, ...args: string[]): string | undefined => {
    const { status, stderr, error } = spawnSync(join(programs, program), ['-D', data, ...args], {
      cwd: folder,
      ...user,
    });
    return status === 0 ? undefined : `${program} failed: ${error ?? stderr}`;
  };

  const basics = ['-U', 'flowdeck', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'];
  const port = await freePort();
  const options = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c max_connections=300 -c fsync=${isDurable}`;
  // Where it can, it sorts as a language does, like most real ones. Nothing may depend on that.
  const fault =
    (faultOf('initdb', ...basics, '--locale-provider=icu', '--icu-locale=en') && faultOf('initdb', ...basics)) ??
    faultOf('pg_ctl', 'start', '-w', '-l', join(folder, 'log'), '-o', options);
  if (fault) throw new Error(fault);
  return {
    url: `postgres://flowdeck@127.0.0.1:${port}/`,
    stop(): void {
      faultOf('pg_ctl', 'stop', '-m', 'immediate');
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** As Vitest's global set-up. */
export async function setup(): Promise<() => void> {
  const { url, stop } = await startPostgres();
  process.env.TEST_POSTGRES = url;
  return stop;
}
