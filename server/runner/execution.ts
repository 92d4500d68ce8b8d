// One attempt at one run. It may begin before the run is stored, and then has no effect until it is told that it is.
import type { Answer } from '#shared/engine/answers.ts';
import { borrowingHost } from '#shared/engine/borrowing.ts';
import type { Host } from '#shared/engine/host.ts';
import { byCall, type Journal } from '#shared/engine/journal.ts';
import { Reporter } from '#shared/engine/reporter.ts';
import { Run, type RunEnd } from '#shared/engine/run.ts';
import type { RecordOutcome } from '#shared/records/request.ts';
import { Halt, messageOf } from '#shared/runtime/errors.ts';
import type { Step } from '#shared/runtime/step.ts';
import { sampleOf } from '#shared/types/specimen.ts';
import type { Settings } from '../settings.ts';
import type { Attempt, Progress } from '../store/run-writer.ts';
import { parseStored } from '../store/stored-json.ts';
import type { Connections } from './connections.ts';
import { endingOf } from './ending.ts';
import { Gate } from './gate.ts';
import type { Job } from './job.ts';
import { Outbox } from './outbox.ts';
import type { ParentCalls } from './protocol.ts';

export interface Surroundings {
  readonly parent: ParentCalls;
  readonly settings: Settings;
  connections(isExposed: boolean): Connections;
}

const LEAST_PROGRESS_INTERVAL_MS = 100;
/** The interval grows with the run's age, so that a long run stores few progress events. */
const PROGRESS_INTERVAL_SHARE = 0.02;
/** A store that takes longer is in trouble, and the time does not count against the run. */
const SLOW_STORE_MS = 2000;
/** The last that both databases and a `Date` can hold with ease. */
const LATEST_TIME = Date.UTC(9999, 0);

export class Execution {
  private readonly run: Run;
  private readonly outbox: Outbox;
  private readonly gate = new Gate((until) => this.rest(until));
  private readonly reporter: Reporter;
  private attempt: Attempt;
  private progressTimer: NodeJS.Timeout | undefined;
  private settle: ((last: Progress) => void) | undefined;

  constructor(
    id: string,
    private readonly job: Job,
    lent: readonly Answer[] | undefined,
    private readonly surroundings: Surroundings,
  ) {
    const { program, input, trigger, events } = job;
    this.attempt = { id, number: 0 };
    this.outbox = new Outbox(events);
    this.reporter = new Reporter((event) => this.outbox.add(event), job.ageMs);
    const { limits } = surroundings.settings;
    this.run = new Run(program, { input, trigger, host: this.hostOf(id, lent), watcher: this.reporter, limits });
  }

  /** Gives the last of its progress, which has an ending or a time to wake. At once, if the run is short and pure. */
  start(): Step<Progress> {
    const { input, events } = this.job;
    this.outbox.add(events.length > 0 ? { type: 'run.resumed' } : { type: 'run.started', input: sampleOf(input) });
    const end = this.run.start();
    if (!(end instanceof Promise)) return this.lastWith(end);
    this.reportProgress();
    return new Promise((resolve, reject) => {
      this.settle = resolve;
      end.then((ended) => this.settle?.(this.lastWith(ended))).catch(reject);
    });
  }

  /** The run is stored, and this is the attempt that may write. */
  allow(attempt: Attempt): void {
    this.attempt = attempt;
    this.outbox.open(async (progress) => {
      if (!(await this.stored(this.surroundings.parent.advance(attempt, progress))))
        throw this.stop('The run has ended.');
    });
    this.gate.open();
  }

  /** It ends what is in flight, and is then put away, to go on at once in whichever process takes it. */
  handOver(): void {
    this.gate.shut();
  }

  stop(message: string): Halt {
    this.run.stop(message);
    this.gate.abandon();
    return new Halt(message);
  }

  private hostOf(id: string, lent: readonly Answer[] | undefined): Host {
    const { job, outbox, surroundings } = this;
    const journal: Journal = { known: byCall(job.journal), write: (entry) => outbox.write(entry) };
    const records: Host['records'] = (call, request) => {
      // Its entry is written by the store, and must come after those before it.
      outbox.flush();
      return this.stored(surroundings.parent.records(request, { attempt: this.attempt, call })).then(
        parseStored<RecordOutcome>,
      );
    };
    const journaled = surroundings.connections(job.isExposed).hostOfRun({ seed: id, records }, journal);
    const real = this.gate.guard(journaled, (call) => journal.known.has(call));
    return lent && job.mode.until ? borrowingHost(real, journal, job.mode.until, lent) : real;
  }

  private async stored<T>(writing: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.run.excuse(writing), SLOW_STORE_MS);
    try {
      return await writing;
    } catch (error) {
      throw this.stop(`The run could not be stored: ${messageOf(error)}`);
    } finally {
      clearTimeout(timer);
    }
  }

  /** A script's own sleep counts against the time limit, which starts afresh at each attempt. So it is sat out here. */
  private rest(until: number | undefined): void {
    const { settle, run } = this;
    const isLong =
      until === undefined || (run.isWaiting && until - Date.now() >= this.surroundings.settings.longWaitSeconds * 1000);
    if (!settle || !isLong || run.isStopped) return;
    this.settle = undefined;
    if (until !== undefined) this.outbox.add({ type: 'run.waiting', until });
    settle({ ...this.last(), wakeAt: Math.ceil(Math.min(until ?? Date.now(), LATEST_TIME)) });
    this.stop('The run was put away.');
  }

  private lastWith(end: RunEnd): Progress {
    this.settle = undefined;
    return { ending: endingOf(end, this.reporter.elapsedMs), ...this.last() };
  }

  private last(): Progress {
    clearTimeout(this.progressTimer);
    this.reporter.reportProgress();
    return this.outbox.close();
  }

  private reportProgress(): void {
    this.reporter.reportProgress();
    const interval = Math.max(
      LEAST_PROGRESS_INTERVAL_MS,
      (this.reporter.elapsedMs - this.job.ageMs) * PROGRESS_INTERVAL_SHARE,
    );
    this.progressTimer = setTimeout(() => this.reportProgress(), interval);
  }
}
