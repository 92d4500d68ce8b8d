// Sees each accepted run through to its end, across runner crashes and restarts.
import { EventEmitter } from 'node:events';
import type { RunSummary } from '#shared/api/runs.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '#shared/runtime/limits.ts';
import { Refusal } from '../refusal.ts';
import { endingWithoutResult } from '../runner/ending.ts';
import type { Admitted, ParentCalls, StoredRun } from '../runner/protocol.ts';
import type { Settings } from '../settings.ts';
import type { Ending } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { readVersion } from '../store/stored-json.ts';
import { RunnerPool } from './pool.ts';
import { newRunId } from './run-id.ts';
import { RunnerDied, type RunnerProcess } from './runner-process.ts';

interface Attempt {
  runner?: RunnerProcess;
  readonly startedAt: number;
  readonly timeoutSeconds: number | undefined;
  /** Lets go those who wait for the run's end. */
  readonly release: () => void;
}

export interface Started {
  readonly id: string;
  readonly ended: Promise<void>;
}

export class Dispatcher {
  readonly pool: RunnerPool;
  private readonly underWay = new Map<string, Attempt>();
  /** Emits a run's id when it has new events. */
  private readonly news = new EventEmitter().setMaxListeners(0);
  private isClosed = false;

  constructor(
    private readonly store: Store,
    settings: Settings,
    private readonly warn: (line: string) => void,
  ) {
    this.pool = new RunnerPool(settings, this.parentCalls());
  }

  /** Takes up the runs that an earlier server left unfinished. */
  async resume(): Promise<void> {
    for (const { id, crashes } of await this.store.runs.unfinished()) {
      void this.see(id, crashes === 0 ? this.pool.leastBusy() : undefined);
    }
  }

  /**
   * Resolves when the run is stored; `ended` does when its end is, or the server closes.
   * @throws Refusal
   */
  async submit(body: Uint8Array): Promise<Started> {
    const id = newRunId();
    const { runner, admitted } = await this.admit(id, body);
    const { flowName, version, inputId } = admitted;
    try {
      await this.store.runs.add({ id, flowName, version, input: inputId ?? body });
    } catch (error) {
      runner.stopRun(id);
      throw error;
    }
    return { id, ended: this.see(id, runner, admitted.timeoutSeconds) };
  }

  /** As `submit`, with the version and the input of an earlier run. */
  async repeat(earlier: RunSummary): Promise<Started> {
    const { version, inputId } = await this.store.runs.origin(earlier.id);
    const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = readVersion(version).flow;
    const id = newRunId();
    await this.store.runs.add({ id, flowName: earlier.flowName, version, input: inputId });
    return { id, ended: this.see(id, this.pool.leastBusy(), timeoutSeconds) };
  }

  async cancel(id: string): Promise<void> {
    const attempt = this.underWay.get(id);
    const ms = attempt ? performance.now() - attempt.startedAt : 0;
    this.underWay.delete(id);
    // In this order, so that the failure which the runner answers with comes second, and is dropped.
    const stored = this.finish(id, endingWithoutResult('cancelled', null, ms));
    attempt?.runner?.stopRun(id);
    await stored.finally(attempt?.release);
  }

  /** Resolves when more events of the run have been stored, or the time is up. */
  nextNews(id: string, withinMs: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.news.off(id, wake);
        resolve();
      };
      const timer = setTimeout(wake, withinMs).unref();
      this.news.on(id, wake);
    });
  }

  /** Runs that are under way stay so in the store, and go on at the next start. */
  close(): void {
    this.isClosed = true;
    this.pool.close();
  }

  /** A runner that dies may have been killed by another's run, so the request gets a second chance. */
  private async admit(
    id: string,
    body: Uint8Array,
    isRetry = false,
  ): Promise<{ runner: RunnerProcess; admitted: Admitted }> {
    try {
      const runner = await this.pool.responsive();
      return { runner, admitted: await runner.ask((remote) => remote.admit(id, { kind: 'request', body })) };
    } catch (error) {
      if (!(error instanceof RunnerDied)) throw error;
      if (!isRetry) return this.admit(id, body, true);
      throw new Refusal(503, `The runner ${error.message} while it read the request.`);
    }
  }

  /** Resolves when the run's end is stored. After a cancel, its runner may take much longer to let go of it. */
  private see(id: string, shared: RunnerProcess | undefined, timeoutSeconds?: number): Promise<void> {
    return new Promise((release) => {
      const attempt: Attempt = { startedAt: performance.now(), timeoutSeconds, release };
      this.underWay.set(id, attempt);
      void this.execute(id, attempt, shared);
    });
  }

  /** Without a shared runner, or after that has died, the run goes on alone. If it kills that runner too, it is the cause. */
  private async execute(id: string, attempt: Attempt, shared: RunnerProcess | undefined): Promise<void> {
    const isWanted = (): boolean => this.underWay.has(id) && !this.isClosed;
    const executeOn = async (runner: RunnerProcess): Promise<Ending | RunnerDied | undefined> => {
      attempt.runner = runner;
      return isWanted() ? runner.execute(id, attempt.timeoutSeconds).catch(asDeath) : undefined;
    };
    try {
      let outcome = shared && (await executeOn(shared));
      if (outcome instanceof RunnerDied && outcome.isRunAtFault) outcome = crashEnding(outcome, attempt);
      if (outcome instanceof RunnerDied && isWanted()) {
        this.warn(`The runner of run ${id} ${outcome.message}. The run goes on from its journal.`);
        await this.store.runs.countCrash(id);
      }
      if (!outcome || outcome instanceof RunnerDied)
        outcome = isWanted() ? await this.pool.alone(executeOn) : undefined;
      if (outcome && isWanted())
        await this.finish(id, outcome instanceof RunnerDied ? crashEnding(outcome, attempt) : outcome);
    } catch (error) {
      if (!this.isClosed)
        this.warn(`Run ${id} could not be seen to its end, and goes on at the next start: ${messageOf(error)}`);
    } finally {
      if (this.underWay.delete(id)) attempt.release();
    }
  }

  private async finish(id: string, ending: Ending): Promise<void> {
    await this.store.runs.finish(id, ending);
    this.news.emit(id);
  }

  private parentCalls(): ParentCalls {
    const { answers, drafts, files, inputs, runs, vault } = this.store;
    return {
      ...drafts,
      addFile: (id, bytes) => files.add(id, bytes),
      file: (id) => files.get(id),
      connector: (name) => vault.connector(name),
      claim: (lease, milliseconds) => vault.claim(lease, milliseconds),
      release: (lease, kept) => vault.release(lease, kept),
      records: (request, place) => answers.answer(request, place),
      explainRecords: (request) => answers.explain(request),
      input: (id) => inputs.get(id),
      answers: (id) => runs.answers(id),
      output: (id) => runs.output(id),
      storedRun: (id) => this.load(id),
      writeJournal: (id, name, entry) => runs.addJournalEntry(id, name, entry),
      report: async (id, events) => {
        await runs.addEvents(id, events);
        this.news.emit(id);
      },
    };
  }

  private async load(id: string): Promise<StoredRun> {
    const { inputs, runs } = this.store;
    const journal = await runs.journal(id);
    const { version, inputId } = await runs.origin(id);
    const input = await inputs.get(inputId);
    if (!input) throw new Error(`The input of run ${id} is missing.`);
    return { version, input, journal, events: (await runs.events(id)).map(({ event }) => event) };
  }
}

function asDeath(error: unknown): RunnerDied {
  if (error instanceof RunnerDied) return error;
  throw error;
}

function crashEnding({ message }: RunnerDied, { startedAt }: Attempt): Ending {
  const error = { message: `The process that held this run ${message}.`, card: null };
  return endingWithoutResult('failed', error, performance.now() - startedAt);
}
