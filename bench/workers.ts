// Runs that mostly wait for a service, on PostgreSQL, with more and more workers of one capacity.
import { deepStrictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'undici';
import { startPostgres } from '../scripts/start-postgres.ts';
import { newDatabase } from '../server/place.fixture.ts';
import type { Comparison } from './measure.ts';
import { flowdeck, hooked, PROGRAM, withEcho } from './peers/engines.ts';
import { withLaunched } from './peers/launch.ts';
import { orderAt } from './peers/load.ts';
import { card } from './run-flow.ts';

const CAPACITY = 20;
const WAIT_MS = 1000;
const WARM_UP_MS = 3000;
const COUNTED_MS = 20_000;
/** Twice what four workers can take, so that the queue is never empty. */
const CALLERS = 8 * CAPACITY;

async function startWorker(DATABASE_URL: string): Promise<() => Promise<unknown>> {
  const env = {
    DATABASE_URL,
    FLOWDECK_CONCURRENT_RUNS: `${CAPACITY}`,
    FLOWDECK_RUNNERS: '1',
    FLOWDECK_LOG_LEVEL: 'warn',
  };
  const child = spawn(process.execPath, [PROGRAM, 'worker'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  await once(child.stdout, 'data');
  return async () => child.kill() && once(child, 'exit');
}

async function runsASecond(url: string): Promise<number> {
  const from = performance.now() + WARM_UP_MS;
  let [sent, counted] = [0, 0];
  async function caller(): Promise<void> {
    while (performance.now() < from + COUNTED_MS) {
      const n = sent++;
      const { body } = await request(`${url}/hooks/wait`, { method: 'POST', body: `[${n}]` });
      deepStrictEqual(await body.json(), { n });
      if (performance.now() > from && performance.now() < from + COUNTED_MS) counted++;
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, caller));
  return (counted * 1000) / COUNTED_MS;
}

export async function workers(): Promise<readonly Comparison[]> {
  const postgres = await startPostgres(true);
  const stops: (() => Promise<unknown>)[] = [];
  try {
    const DATABASE_URL = await newDatabase(postgres.url);
    const [one = 0, two = 0, four = 0] = await withEcho((echo) => {
      const ask = card('ask', 'http.request', { url: `${echo}/{{input.0}}?ms=${WAIT_MS}` });
      const wait = hooked('wait', [ask, card('reply', 'control.return', { n: '{{ask.data.n}}' })]);
      return withLaunched(flowdeck([wait], { DATABASE_URL, FLOWDECK_CONCURRENT_RUNS: '0' }), async (server) => {
        const rates: number[] = [];
        for (const count of [1, 2, 4]) {
          while (stops.length < count) stops.push(await startWorker(DATABASE_URL));
          await server.firstReply(orderAt(0));
          rates.push(await runsASecond(server.url));
        }
        return rates;
      });
    });
    const unit = '/s';
    return [
      {
        what: 'Runs that wait, on 1 worker',
        unit,
        figure: one,
        against: 'all that its places allow',
        base: (CAPACITY * 1000) / WAIT_MS,
      },
      { what: '  on 2', unit, figure: two, against: 'on 1', base: one, least: 1.8 },
      { what: '  on 4', unit, figure: four, against: 'on 1', base: one, least: 3.6 },
    ];
  } finally {
    await Promise.all(stops.map((stop) => stop()));
    postgres.stop();
  }
}
