// Carries out the runs that a runner holds.
import type { Answer } from '#shared/engine/answers.ts';
import { borrowingHost } from '#shared/engine/borrowing.ts';
import type { Host } from '#shared/engine/host.ts';
import { byCall, type JournalEntry } from '#shared/engine/journal.ts';
import { Reporter } from '#shared/engine/reporter.ts';
import { failureOf, Run, type RunEnd } from '#shared/engine/run.ts';
import type { RecordOutcome } from '#shared/records/request.ts';
import { Halt, messageOf } from '#shared/runtime/errors.ts';
import { sampleOf } from '#shared/types/specimen.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Settings } from '../settings.ts';
import type { Ending } from '../store/runs.ts';
import { parseStored } from '../store/stored-json.ts';
import type { Connections } from './connections.ts';
import { endingWithoutResult, endingWithResult } from './ending.ts';
import { EventFeed } from './event-feed.ts';
import { type Job, jobOf } from './job.ts';
import type { Programs } from './programs.ts';
import type { ParentCalls } from './protocol.ts';

const LEAST_PROGRESS_INTERVAL_MS = 100;
/** The interval grows with the run's age, so that a long run stores few progress events. */
const PROGRESS_INTERVAL_SHARE = 0.02;

export class Executor {
  private readonly held = new Map<string, Job>();
  /** `undefined` while the run is being loaded. */
  private readonly running = new Map<string, Run | undefined>();

  constructor(
    private readonly parent: ParentCalls,
    private readonly programs: Programs,
    private readonly connections: Connections,
    private readonly settings: Settings,
  ) {}

  hold(id: string, job: Job): void {
    this.held.set(id, job);
  }

  stop(id: string): void {
    this.running.get(id)?.stop('The run was cancelled.');
    this.running.delete(id);
    this.held.delete(id);
  }

  async execute(id: string): Promise<Ending> {
    const startedAt = performance.now();
    this.running.set(id, undefined);
    try {
      const job = this.held.get(id) ?? jobOf(await this.parent.storedRun(id), this.programs);
      this.held.delete(id);
      const lent = job.mode.answersFrom && (await this.answersOf(job.mode.answersFrom));
      if (!this.running.has(id)) throw new Halt('The run was cancelled.');
      const end = await this.run(id, job, lent);
      const ms = performance.now() - startedAt;
      return end.status === 'succeeded'
        ? endingWithResult(end.output, ms)
        : endingWithoutResult('failed', end.error, ms);
    } catch (error) {
      return endingWithoutResult('failed', failureOf(error), performance.now() - startedAt);
    } finally {
      this.running.delete(id);
    }
  }

  private async answersOf(runIds: readonly string[]): Promise<readonly Answer[]> {
    const ofRun = async (id: string): Promise<Answer[]> =>
      (await this.parent.answers(id)).map((answer) => ({ borrowedFrom: id, ...parseStored<Answer>(answer) }));
    return (await Promise.all(runIds.map(ofRun))).flat();
  }

  private async run(id: string, job: Job, lent: readonly Answer[] | undefined): Promise<RunEnd> {
    const { program, mode, input, events } = job;
    const unstored = (error: unknown): Halt => new Halt(`The run could not be stored: ${messageOf(error)}`);
    const feed = new EventFeed(events, (batch) => {
      this.parent.report(id, batch).catch((error) => run.stop(unstored(error).message));
    });
    const write = (entry: JournalEntry): Promise<void> =>
      this.parent
        .writeJournal(
          id,
          { call: entry.call, kind: entry.borrowedFrom ? 'borrowed' : entry.kind },
          stringifyJson(entry),
        )
        .catch((error) => Promise.reject(unstored(error)));
    const records: Host['records'] = (call, request) =>
      this.parent
        .records(request, { runId: id, call })
        .then(parseStored<RecordOutcome>, (error) => Promise.reject(unstored(error)));
    const reporter = new Reporter((event) => feed.add(event));
    const journal = { known: byCall(job.journal), write };
    const real = this.connections.hostOfRun({ seed: id, records }, journal);
    const host = lent && mode.until ? borrowingHost(real, journal, mode.until, lent) : real;
    const run = new Run(program, { input, host, watcher: reporter, limits: this.settings.limits });
    this.running.set(id, run);

    feed.add(events.length > 0 ? { type: 'run.resumed' } : { type: 'run.started', input: sampleOf(input) });
    let timer: NodeJS.Timeout | undefined;
    const reportProgress = (): void => {
      reporter.reportProgress();
      timer = setTimeout(
        reportProgress,
        Math.max(LEAST_PROGRESS_INTERVAL_MS, reporter.elapsedMs * PROGRESS_INTERVAL_SHARE),
      );
    };
    const step = run.start();
    if (step instanceof Promise) reportProgress();
    const end = await step;
    clearTimeout(timer);
    reporter.reportProgress();
    feed.flush();
    return end;
  }
}
