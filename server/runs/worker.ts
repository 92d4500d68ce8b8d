// Sees stored runs through on this machine's runners, across their crashes.
import { messageOf } from '#shared/runtime/errors.ts';
import type { Log } from '../log.ts';
import type { Metrics } from '../metrics.ts';
import { endingWithoutResult } from '../runner/ending.ts';
import { persist } from '../store/outage.ts';
import { timeOfRunId } from '../store/run-id.ts';
import type { Ending, Progress, RunWriter, Taken } from '../store/run-writer.ts';
import type { News } from './news.ts';
import type { RunnerPool } from './pool.ts';
import { RunnerDied, type RunnerProcess } from './runner-process.ts';

/** A run that was just accepted, and is parsed in a runner already. */
export interface Held {
  readonly runner: RunnerProcess;
  readonly timeoutSeconds: number;
}

interface Surroundings {
  readonly pool: RunnerPool;
  readonly writer: RunWriter;
  readonly news: News;
  readonly log: Log;
  readonly metrics: Metrics;
}

type Outcome = Progress | Ending | RunnerDied | undefined;

/**
 * With this count of crashes a run goes on in a process of its own, and is the cause if it kills that too. A runner that
 * ran out of memory or got stuck counts in full; one that was killed from outside counts 1, as nothing points to a run.
 * It takes many of those, since a process for each of a thousand bystanders would hold them up for minutes.
 */
const SUSPECT = 20;
const HOPELESS = 24;

export class Worker {
  private readonly underWay = new Map<string, Promise<boolean>>();
  private isClosed = false;

  constructor(private readonly surroundings: Surroundings) {}

  get load(): number {
    return this.underWay.size;
  }

  /** Resolves with true when the run has ended or is put away, and with false if this process has had to leave it. */
  see(id: string, held?: Held): Promise<boolean> {
    const seeing = this.underWay.get(id) ?? this.carryOut(id, held).finally(() => this.underWay.delete(id));
    this.underWay.set(id, seeing);
    return seeing;
  }

  async idle(): Promise<void> {
    while (this.underWay.size > 0) await Promise.all(this.underWay.values());
  }

  /** Runs that are under way stay so in the store. */
  close(): void {
    this.isClosed = true;
  }

  private async carryOut(id: string, held: Held | undefined): Promise<boolean> {
    const { writer, news, log } = this.surroundings;
    const startedAt = performance.now();
    try {
      let turn = held ? { id, number: 0, crashes: 0, timeoutSeconds: held.timeoutSeconds } : await writer.take(id, 0);
      for (let runner = held?.runner; turn; runner = undefined) {
        const outcome = await this.attempt(turn, runner);
        if (!outcome) return true;
        if (this.isClosed) return false;
        if (!(outcome instanceof RunnerDied)) return await this.store(turn, outcome);
        if (outcome.isRunAtFault || turn.crashes >= (outcome.isExplained ? SUSPECT : HOPELESS)) {
          const error = { message: `The process that held this run ${outcome.message}.`, card: null };
          return await this.store(turn, endingWithoutResult('failed', error, performance.now() - startedAt));
        }
        log.debug('A run goes on from its journal.', { run: id });
        turn = await writer.take(id, outcome.isExplained ? SUSPECT : 1);
      }
      news.hear({ id, hasEnded: true });
      return true;
    } catch (error) {
      if (!this.isClosed) log.error('A run could not be seen to its end.', { run: id, cause: messageOf(error) });
      return false;
    }
  }

  /** `undefined` if the run has been cancelled. Its runner may take much longer to let go of it. */
  private attempt(turn: Taken, held: RunnerProcess | undefined): Promise<Outcome> {
    const { pool, news } = this.surroundings;
    return new Promise((resolve, reject) => {
      let holder: RunnerProcess | undefined;
      let isCancelled = false;
      const stopFollowing = news.follow(turn.id, ({ hasEnded }) => {
        if (!hasEnded) return;
        isCancelled = true;
        holder?.stopRun(turn.id);
        resolve(undefined);
      });
      const on = async (runner: RunnerProcess): Promise<Outcome> => {
        holder = runner;
        return isCancelled ? undefined : runner.execute(turn, turn.timeoutSeconds);
      };
      const anywhere = async (): Promise<Outcome> =>
        turn.crashes >= SUSPECT ? pool.alone(on) : on(held ?? pool.leastBusy());
      anywhere()
        .finally(stopFollowing)
        .then(resolve, (error) => (error instanceof RunnerDied ? resolve(error) : reject(error)));
    });
  }

  private async store(turn: Taken, last: Progress | Ending): Promise<boolean> {
    const { writer, news, log, metrics } = this.surroundings;
    const { id } = turn;
    const ending = 'status' in last ? last : last.ending;
    const isStored = await ('status' in last ? persist(() => writer.finish(id, last)) : writer.advance(turn, last));
    if (!isStored) return false;
    news.tell({ id, hasEnded: ending !== undefined, ending });
    if (ending) noteEnding(id, ending, { log, metrics });
    return true;
  }
}

/** A failure's message may quote the run's data, and so stays out of the log. */
export function noteEnding(
  id: string,
  { status, error }: Ending,
  { log, metrics }: Pick<Surroundings, 'log' | 'metrics'>,
): void {
  metrics.runEnded(status, Date.now() - timeOfRunId(id));
  log[status === 'failed' ? 'info' : 'debug']('A run ended.', { run: id, status, card: error?.card });
}
