// Starts a server as a process of its own on loopback, calls it, and watches its memory.
import { deepStrictEqual } from 'node:assert';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Pool } from 'undici';
import { freePort } from '../../scripts/free-port.ts';
import { codeOf } from '../../server/error-code.ts';
import { removeFolder, scratchFolder } from '../../server/place.fixture.ts';
import { childrenOf } from '../../server/processes.fixture.ts';

export interface Engine {
  /** Stores its flows in the folder. Gives the arguments for Node that serve them on the port. */
  prepare(folder: string, port: number): readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface Exchange {
  readonly path: string;
  readonly body: string | Buffer;
  readonly expected: unknown;
}

export const CONNECTIONS = 10;
const START_MS = 60_000;

export class Launched {
  private readonly pool: Pool;

  constructor(
    readonly url: string,
    private readonly child: ChildProcess,
    readonly launchedAt: number,
  ) {
    this.pool = new Pool(url, { connections: CONNECTIONS });
  }

  async post(path: string, body: string | Buffer): Promise<unknown> {
    const reply = await this.pool.request({
      method: 'POST',
      path,
      body,
      headers: { 'content-type': 'application/json' },
    });
    return reply.body.json();
  }

  async exchange({ path, body, expected }: Exchange): Promise<void> {
    deepStrictEqual(await this.post(path, body), expected);
  }

  /** Gives the milliseconds from its launch to its first right reply. */
  async firstReply(exchange: Exchange): Promise<number> {
    for (; ; await setTimeout(5)) {
      try {
        await this.exchange(exchange);
        return performance.now() - this.launchedAt;
      } catch (error) {
        if (this.child.exitCode !== null || performance.now() - this.launchedAt > START_MS) throw error;
        // Node-RED listens before its flows are there.
        if (codeOf(error) !== 'ECONNREFUSED' && !(error instanceof SyntaxError)) throw error;
      }
    }
  }

  /** Summed over it and its children. Only Linux tells it. */
  memoryMb(kind: 'now' | 'peak'): number {
    const field = kind === 'now' ? /VmRSS:\s+(\d+)/ : /VmHWM:\s+(\d+)/;
    const of = (pid: number | undefined): number =>
      Number(field.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
    return process.platform === 'linux'
      ? [this.child.pid, ...childrenOf(this.child.pid)].reduce((sum: number, pid) => sum + of(pid), 0)
      : Number.NaN;
  }

  async stop(): Promise<void> {
    await this.pool.destroy();
    if (this.child.kill()) await once(this.child, 'exit');
  }
}

/** A new process on new data, so that no work pays for an earlier one. */
export async function withLaunched<T>(engine: Engine, work: (server: Launched) => Promise<T>): Promise<T> {
  const folder = scratchFolder();
  const port = await freePort();
  const args = engine.prepare(folder, port);
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    NODE_ENV: 'production',
    FLOWDECK_LOG_LEVEL: 'warn',
    ...engine.env,
  };
  const launchedAt = performance.now();
  const server = new Launched(
    `http://127.0.0.1:${port}`,
    spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'inherit'] }),
    launchedAt,
  );
  try {
    return await work(server);
  } finally {
    await server.stop();
    removeFolder(folder);
  }
}
