// What a server and a worker both are: a store, runner processes, and a queue that brings them runs.
import type { ChildProcess } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { addExamples } from './examples.ts';
import { createLog, type Log } from './log.ts';
import { Metrics } from './metrics.ts';
import { Dispatcher } from './runs/dispatcher.ts';
import { LocalQueue } from './runs/local-queue.ts';
import { News } from './runs/news.ts';
import { parentCalls } from './runs/parent-calls.ts';
import { RunnerPool } from './runs/pool.ts';
import type { Queue } from './runs/queue.ts';
import { Worker } from './runs/worker.ts';
import type { Settings } from './settings.ts';
import type { Place } from './store/place.ts';
import { openStore, type Store } from './store/store.ts';

export interface Instance {
  readonly settings: Settings;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly store: Store;
  readonly news: News;
  readonly queue: Queue;
  readonly dispatcher: Dispatcher;
  isDraining(): boolean;
  /** Takes no more runs, and gives those that it has time to end. What is left goes on elsewhere, or at the next start. */
  drain(hurry: Promise<unknown>): Promise<void>;
  close(): Promise<void>;
}

/** For a database that does not answer. */
const CLOSING_MS = 5000;
const LAST_REPLIES_MS = 20;

export async function openInstance(place: Place, settings: Settings, firstRunner?: ChildProcess): Promise<Instance> {
  const log = createLog(settings.logLevel);
  const metrics = new Metrics();
  const onOutage = (outage: string | undefined): void =>
    outage ? log.error(outage) : log.info('The database can be written again.');
  const store = await openStore(place, { exclusive: true, furnish: addExamples, onOutage });
  const news = new News();
  const onCrash = (cause: string): void => {
    metrics.runnerCrashed();
    log.warn('A runner died. Its runs go on from their journals.', { cause });
  };
  const pool = new RunnerPool(settings, parentCalls(store, news), onCrash, firstRunner);
  const worker = new Worker({ pool, writer: store.runWriter, news, log, metrics });
  const queue = place.url
    ? new (await import('./cluster/shared-queue.ts')).SharedQueue(place.url, { store, worker, news, settings, log })
    : new LocalQueue(store.runs, worker, settings.concurrentRuns);
  metrics.watch('flowdeck_runs_under_way', 'Runs that this process is carrying out.', () => worker.load);
  metrics.watch('flowdeck_runs_queued', 'Runs that wait for their turn.', () => queue.backlog);
  metrics.watch('flowdeck_database_writable', '0 if the last write met an outage.', () =>
    store.commits.outage ? 0 : 1,
  );
  const dispatcher = new Dispatcher({ store, pool, queue, news, settings, log, metrics });
  const after = (ms: number): Promise<void> => setTimeout(ms, undefined, { ref: false });
  let isDraining = false;

  return {
    settings,
    log,
    metrics,
    store,
    news,
    queue,
    dispatcher,
    isDraining: () => isDraining,
    async drain(hurry): Promise<void> {
      isDraining = true;
      queue.stop();
      const idle = Promise.all([dispatcher.stop(), worker.idle()]);
      const half = (): Promise<unknown> => Promise.race([idle, after(settings.drainSeconds * 500), hurry]);
      await half();
      // From here on no request is begun, so that none is in flight at the end.
      pool.handOver();
      await half();
      dispatcher.dismissCallers();
      await after(LAST_REPLIES_MS);
    },
    async close(): Promise<void> {
      worker.close();
      pool.close();
      await Promise.race([queue.close().finally(() => store.close()), after(CLOSING_MS)]);
    },
  };
}
