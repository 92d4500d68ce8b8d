// Accepts runs: each is parsed by a runner, stored, and only then answered for and handed to the queue.

import { setTimeout } from 'node:timers/promises';
import type { RunSummary } from '#shared/api/runs.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '#shared/runtime/limits.ts';
import type { Call } from '#shared/triggers/trigger.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Log } from '../log.ts';
import type { Metrics } from '../metrics.ts';
import { Refusal } from '../refusal.ts';
import { endingWithoutResult } from '../runner/ending.ts';
import type { Verdict } from '../runner/protocol.ts';
import type { Settings } from '../settings.ts';
import { persist } from '../store/outage.ts';
import { newRunId, timeOfRunId } from '../store/run-id.ts';
import type { Ending, NewRun } from '../store/run-writer.ts';
import type { Store } from '../store/store.ts';
import { readVersion } from '../store/stored-json.ts';
import type { Startable } from '../triggers/startable.ts';
import type { News } from './news.ts';
import type { RunnerPool } from './pool.ts';
import type { Queue } from './queue.ts';
import { type Runner, RunnerDied, type RunnerProcess } from './runner-process.ts';
import { noteEnding } from './worker.ts';

export type Ended = Omit<Ending, 'event'>;

export interface Started {
  readonly id: string;
  /** If it has ended already. */
  readonly ended?: Ended;
}

interface Surroundings {
  readonly store: Store;
  readonly pool: RunnerPool;
  readonly queue: Queue;
  readonly news: News;
  readonly settings: Settings;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** News from another process can be lost with it. */
const LOOK_AGAIN_MS = 2000;
const IDLE_POLL_MS = 20;

export class Dispatcher {
  readonly pool: RunnerPool;
  /** Those between their admission and the queue. */
  private arriving = 0;
  /** Each lets one caller go who waits for a run's end. */
  private readonly waiting = new Set<(ended: undefined) => void>();
  private isClosed = false;

  constructor(private readonly surroundings: Surroundings) {
    this.pool = surroundings.pool;
  }

  get isOverloaded(): boolean {
    const { queue, settings } = this.surroundings;
    return queue.backlog + (queue.hasRoom && queue.backlog === 0 ? 0 : this.arriving) >= settings.queuedRuns;
  }

  /**
   * Takes the body of a `POST /api/runs`. Resolves when the run is stored, as the next two do.
   * @throws Refusal
   */
  submit(body: Uint8Array): Promise<Started> {
    return this.accept(async (id) => {
      const { runner, admitted } = await this.admit((remote) => remote.admit(id, { kind: 'request', body }));
      const { flowName, version, inputId, trigger, timeoutSeconds } = admitted;
      const input = inputId ?? ({ form: 'request', content: body } as const);
      return { runner, run: { startedBy: 'request', flowName, version, input, trigger, timeoutSeconds } };
    });
  }

  /** With the version, the input and the trigger of an earlier run. */
  repeat({ id: earlier, flowName }: RunSummary): Promise<Started> {
    return this.accept(async () => {
      const { version, inputId, trigger } = await this.surroundings.store.runs.origin(earlier);
      const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = readVersion(version).flow;
      return { run: { startedBy: 'request', flowName, version, input: inputId, trigger, timeoutSeconds } };
    });
  }

  /** @param waits The caller waits for the result. A short run without effects is then stored once, when it has ended. */
  call(
    { flowName, versionId, timeoutSeconds }: Startable,
    trigger: Call,
    body: Uint8Array,
    waits: boolean,
  ): Promise<Started> {
    return this.accept(async (id) => {
      const mayStart = waits && this.surroundings.queue.hasRoom;
      const { runner, admitted } = await this.admit((remote, isRetry) =>
        remote.admitCall(id, { versionId, trigger, body, startsAtOnce: mayStart && !isRetry }),
      );
      const { json = body, files, whole } = admitted;
      const input = { form: 'json', content: json } as const;
      const run = {
        flowName,
        version: versionId,
        input,
        trigger: stringifyJson(trigger),
        files,
        timeoutSeconds,
        whole,
      };
      return { runner, run: { startedBy: 'webhook', ...run } };
    });
  }

  async cancel(id: string): Promise<void> {
    const { store, news } = this.surroundings;
    const ending = endingWithoutResult('cancelled', null, Date.now() - timeOfRunId(id));
    if (!(await store.runWriter.finish(id, ending))) return;
    news.tell({ id, hasEnded: true, ending });
    noteEnding(id, ending, this.surroundings);
  }

  /** To be called in the turn in which the run was started. `undefined` if the caller or the server leaves first. */
  untilEnded({ id, ended }: Started, isWanted: () => boolean): Ended | Promise<Ended | undefined> {
    if (ended) return ended;
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      this.watch(id, () => this.waiting.has(resolve) && isWanted())
        .then(resolve, reject)
        .finally(() => this.waiting.delete(resolve));
    });
  }

  /** Accepts no more. Resolves once each caller has been answered. */
  async stop(): Promise<void> {
    this.isClosed = true;
    while (this.arriving + this.waiting.size > 0) await setTimeout(IDLE_POLL_MS);
  }

  dismissCallers(): void {
    for (const dismiss of this.waiting) dismiss(undefined);
    this.waiting.clear();
  }

  private async watch(id: string, isWanted: () => boolean): Promise<Ended | undefined> {
    const { store, news } = this.surroundings;
    const listen = (): ReturnType<News['next']> => news.next(id, LOOK_AGAIN_MS, ({ hasEnded }) => hasEnded);
    for (let heard = listen(); ; ) {
      const item = await heard;
      if (item?.ending) return item.ending;
      heard = listen();
      const summary = await persist(async () => (isWanted() ? store.runs.summary(id) : undefined));
      if (!summary) return undefined;
      const { status, error } = summary;
      if (status !== 'queued' && status !== 'running') return { status, error, output: await store.runs.output(id) };
    }
  }

  private async accept(
    prepare: (
      id: string,
    ) => Promise<{ readonly runner?: RunnerProcess; readonly run: Omit<NewRun, 'id' | 'isExposed'> }>,
  ): Promise<Started> {
    const { store, queue, settings } = this.surroundings;
    if (this.isClosed) throw new Refusal(503, 'This server is stopping, and accepts no more runs.');
    if (this.isOverloaded) {
      throw new Refusal(
        429,
        `The limit of ${settings.queuedRuns.toLocaleString('en')} runs that wait for their turn is reached. Try again later.`,
      );
    }
    const id = newRunId();
    let holder: RunnerProcess | undefined;
    this.arriving++;
    try {
      const { runner, run } = await prepare(id);
      holder = runner;
      await store.runWriter.add({ id, isExposed: settings.isExposed, ...run });
      const ended = run.whole?.ending;
      if (ended) noteEnding(id, ended, this.surroundings);
      else queue.offer(id, runner && { runner, timeoutSeconds: run.timeoutSeconds });
      return { id, ended };
    } catch (error) {
      holder?.stopRun(id);
      throw error;
    } finally {
      this.arriving--;
    }
  }

  /** A runner that dies may have been killed by another's run, so the request gets a second chance. */
  private async admit<T>(
    ask: (remote: Runner, isRetry: boolean) => Promise<Verdict<T>>,
    isRetry = false,
  ): Promise<{ readonly runner: RunnerProcess; readonly admitted: T }> {
    try {
      const runner = await this.pool.responsive();
      return { runner, admitted: await runner.ask((remote) => ask(remote, isRetry)) };
    } catch (error) {
      if (!(error instanceof RunnerDied)) throw error;
      if (!isRetry) return this.admit(ask, true);
      throw new Refusal(503, `The runner ${error.message} while it read the request.`);
    }
  }
}
