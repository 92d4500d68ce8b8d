// The queue on PostgreSQL. Each run that has not ended has a job in Graphile Worker, which is locked while a worker has it.
import { Logger, runMigrations, runTaskList, type Task, type WorkerPool } from 'graphile-worker';
import type pg from 'pg';
import { z } from 'zod';
import { messageOf } from '#shared/runtime/errors.ts';
import type { Log } from '../log.ts';
import { repeatedly } from '../repeatedly.ts';
import type { News } from '../runs/news.ts';
import type { Queue } from '../runs/queue.ts';
import type { Held, Worker } from '../runs/worker.ts';
import type { Settings } from '../settings.ts';
import { outageOf } from '../store/outage.ts';
import { poolOf, RUN_TASK } from '../store/postgres.ts';
import type { Store } from '../store/store.ts';
import { Line } from './line.ts';
import { Relay } from './relay.ts';
import { beat, leave, mendJobs, takeOver } from './takeover.ts';

interface Surroundings {
  readonly store: Store;
  readonly worker: Worker;
  readonly news: News;
  readonly settings: Settings;
  readonly log: Log;
}

const CONNECTIONS = 4;
const BEAT_MS = 1000;
const MENDING_MS = 15_000;
/** After an outage, the others get this long to say that they are alive. */
const SETTLING_MS = 2500;
const LARGEST_FETCH = 20;

const payloadSchema = z.object({ id: z.string() });

export class SharedQueue implements Queue {
  backlog = 0;
  private readonly connections: pg.Pool;
  private readonly line: Line;
  private readonly relay: Relay;
  private readonly logger: Logger;
  private jobs: WorkerPool | undefined;
  private stopping: Promise<unknown> | undefined;
  private stops: (() => void)[] = [];

  constructor(
    url: string,
    private readonly surroundings: Surroundings,
  ) {
    const { news, log } = surroundings;
    this.connections = poolOf(url, CONNECTIONS);
    this.line = new Line(url);
    this.relay = new Relay(this.line, news);
    this.logger = new Logger(() => (_level, message) => log.debug('The queue reports.', { detail: message }));
  }

  get hasRoom(): boolean {
    return !this.stopping && this.surroundings.worker.load < this.surroundings.settings.concurrentRuns;
  }

  async start(): Promise<void> {
    const { store, log } = this.surroundings;
    // Within a change, so that processes which start together do it one after the other.
    await store.change(() => runMigrations({ pgPool: this.connections, logger: this.logger }));
    await this.relay.start();
    const complain = (error: unknown): void =>
      log[outageOf(error) ? 'debug' : 'error']('The queue could not be looked after.', { cause: messageOf(error) });
    this.stops = [
      repeatedly(BEAT_MS, () => this.keepUp(), complain),
      repeatedly(MENDING_MS, () => mendJobs(store.db), complain),
    ];
  }

  offer(id: string, held?: Held): void {
    held?.runner.stopRun(id);
    this.backlog++;
  }

  stop(): void {
    this.stopping ??= Promise.resolve(this.jobs?.gracefulShutdown()).catch(() => undefined);
  }

  /** What this process has not finished is free for others at once. */
  async close(): Promise<void> {
    this.stop();
    for (const stop of this.stops) stop();
    await this.stopping;
    if (this.jobs) await leave(this.line, this.jobs.id).catch(() => undefined);
    await this.relay.flush();
    await Promise.allSettled([this.line.close(), this.connections.end()]);
  }

  private async keepUp(): Promise<void> {
    const { store, settings, log } = this.surroundings;
    await this.relay.start();
    if (settings.concurrentRuns > 0 && !this.stopping) this.jobs ??= this.takeJobs();
    if (this.jobs) await beat(this.line, this.jobs.id);
    const gone = this.line.ageMs >= SETTLING_MS ? await takeOver(this.line, settings.takeoverSeconds) : [];
    for (const worker of gone) log.warn('A worker is gone, and its runs go to others.', { worker });
    this.backlog = await store.runs.countQueued(settings.queuedRuns);
  }

  private takeJobs(): WorkerPool {
    const { concurrentRuns } = this.surroundings.settings;
    const worker = {
      concurrentJobs: concurrentRuns,
      pollInterval: BEAT_MS / 2,
      // One query fetches for all the free places. A job that finds none soon goes back for others.
      localQueue: { size: Math.min(Math.ceil(concurrentRuns / 4), LARGEST_FETCH), ttl: BEAT_MS / 2 },
      completeJobBatchDelay: 50,
      failJobBatchDelay: 50,
    };
    const options = { preset: { worker }, logger: this.logger, noHandleSignals: true };
    const jobs = runTaskList(options, { [RUN_TASK]: this.task }, this.connections);
    // It gives up when the database stays away for long. The next beat starts another.
    const forget = (): void => {
      if (!this.stopping) this.jobs = undefined;
    };
    jobs.promise.then(forget, forget);
    return jobs;
  }

  /** A job that fails is left to whoever has it now, while one that succeeds is deleted whoever has it. */
  private readonly task: Task = async (payload) => {
    const isDone = await this.surroundings.worker.see(payloadSchema.parse(payload).id);
    if (!isDone) throw new Error('The run was left unfinished.');
  };
}
