// The parent's handle on one runner process.

import type { ChildProcess } from 'node:child_process';
import { type BirpcReturn, createBirpc } from 'birpc';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import { Refusal } from '../refusal.ts';
import { channelOver } from '../runner/channel.ts';
import type { ParentCalls, RunnerCalls, Verdict } from '../runner/protocol.ts';
import type { Settings } from '../settings.ts';
import { STOP_SIGNALS } from '../signals.ts';
import type { Attempt, Ending, Progress } from '../store/run-writer.ts';
import { forkRunner } from './fork-runner.ts';

const KEPT_STDERR_CHARACTERS = 8000;
/** A process that is slow to start, on a busy machine, is not stuck. */
const STARTING_SECONDS = 30;
/** Parsing a large body takes about this long, and may be another run's work. */
const LEAST_SILENCE_SECONDS = 2;
const PROMPT_MS = 50;
/** A runner ignores all but the first, once it has started. */
const KILLS: readonly string[] = ['SIGKILL', ...STOP_SIGNALS];

/** Rejects every call that was open when the process ended. Its message goes on from "The runner ". */
export class RunnerDied extends Error {
  /**
   * @param isExplained It ran out of memory, got stuck or failed. Else it was killed from outside.
   * @param isRunAtFault It got stuck with one run to do and nothing else, so another try would end the same.
   */
  constructor(
    message: string,
    readonly isExplained = true,
    readonly isRunAtFault = false,
  ) {
    super(message);
  }
}

export type Runner = BirpcReturn<RunnerCalls, ParentCalls>;

export class RunnerProcess {
  /** The number of calls that are open. */
  load = 0;
  private readonly remote: Runner;
  private readonly watchdog: NodeJS.Timeout;
  private death: RunnerDied | undefined;
  /** Of the runs that it holds, by id. */
  private readonly timeLimits = new Map<string, number>();
  private heardAt: number | undefined;
  private busySince = 0;
  private stderr = '';
  private silentSeconds = -STARTING_SECONDS;

  constructor(
    private readonly settings: Settings,
    calls: ParentCalls,
    private readonly onCrash?: (cause: string) => void,
    private readonly child: ChildProcess = forkRunner(settings),
  ) {
    const heard = (): void => {
      this.heardAt = performance.now();
    };
    this.remote = createBirpc<RunnerCalls, ParentCalls>(calls, { ...channelOver(child, heard), timeout: -1 });
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(0, KEPT_STDERR_CHARACTERS);
    });
    this.child.on('error', (error) => this.crash(new RunnerDied(`could not be started (${error.message})`, false)));
    this.child.on('close', (code, signal) => this.crash(this.deathBy(signal ?? `exit status ${code}`)));
    this.watchdog = setInterval(() => this.listen(), 1000).unref();
    this.ping();
    if (!child.connected) this.crash(new RunnerDied('ended as it started', false));
  }

  /** It carries out no run, and has nothing to do or has just answered. What it is asked is unlikely to wait. */
  get isPrompt(): boolean {
    if (this.timeLimits.size > 0 || this.heardAt === undefined) return false;
    return this.load === 0 || performance.now() - Math.max(this.heardAt, this.busySince) < PROMPT_MS;
  }

  get isAlive(): boolean {
    return this.death === undefined;
  }

  /** @throws RunnerDied */
  async call<T>(work: (runner: Runner) => Promise<T>): Promise<T> {
    if (this.death) throw this.death;
    if (this.load++ === 0) this.busySince = performance.now();
    try {
      return await work(this.remote);
    } finally {
      this.load--;
    }
  }

  /**
   * @param timeoutSeconds The run's own limit. A process that is stuck for that long is not waited for any further.
   * @throws RunnerDied
   */
  async execute({ id, number }: Attempt, timeoutSeconds = Number.POSITIVE_INFINITY): Promise<Progress | Ending> {
    this.timeLimits.set(id, Math.ceil(timeoutSeconds));
    try {
      return await this.call((remote) => remote.execute({ id, number }));
    } finally {
      this.timeLimits.delete(id);
    }
  }

  /** For a call that may be refused. */
  async ask<T>(work: (runner: Runner) => Promise<Verdict<T>>): Promise<T> {
    const verdict = await this.call(work);
    if ('refused' in verdict) throw Refusal.from(verdict.refused);
    return verdict.accepted;
  }

  /** Resolves once the process has started, and has had a turn between its runs. */
  async whenResponsive(): Promise<this> {
    await this.call((remote) => remote.ping());
    return this;
  }

  stopRun(id: string): void {
    if (this.isAlive) void this.remote.stop.asEvent(id);
  }

  handOver(): void {
    if (this.isAlive) void this.remote.handOver.asEvent();
  }

  kill(): void {
    this.end(new RunnerDied('was stopped'));
  }

  /** Counts turns of the timer, not time, so that a machine that slept kills nothing when it wakes. */
  private listen(): void {
    let seconds = this.settings.runnerSilenceSeconds;
    for (const limit of this.timeLimits.values()) seconds = Math.min(seconds, Math.max(limit, LEAST_SILENCE_SECONDS));
    if (this.silentSeconds++ < seconds) this.ping();
    else
      this.crash(
        new RunnerDied(
          `was stuck for longer than the time limit of ${seconds} s`,
          true,
          this.load === 1 && this.timeLimits.size === 1,
        ),
      );
  }

  private ping(): void {
    const heard = (): void => {
      this.silentSeconds = 0;
    };
    this.remote.ping().then(heard, heard);
  }

  private deathBy(how: string): RunnerDied {
    if (/out of memory|Allocation failed|invalid (?:size|array length|table size)/i.test(this.stderr)) {
      return new RunnerDied(`passed the memory limit of ${this.settings.limits.memoryBytes / MEGABYTE} MB`);
    }
    const said = /^\w*Error\b.*$/m.exec(this.stderr)?.[0];
    return new RunnerDied(`ended unexpectedly (${said ?? how})`, !KILLS.includes(how));
  }

  private crash(death: RunnerDied): void {
    // What an error said may quote a run's data.
    if (!this.death) this.onCrash?.(`It ${death.message.replace(/(Error\b).*/s, '$1)')}.`);
    this.end(death);
  }

  private end(death: RunnerDied): void {
    if (this.death) return;
    this.death = death;
    clearInterval(this.watchdog);
    this.child.kill('SIGKILL');
    this.remote.$rejectPendingCalls(({ reject }) => reject(this.death));
    this.remote.$close();
  }
}
