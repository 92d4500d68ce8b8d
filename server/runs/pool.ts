// The runner processes of a server. One starts at once, and more when those that there are have work.
import type { ChildProcess } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import type { ParentCalls } from '../runner/protocol.ts';
import type { Settings } from '../settings.ts';
import { RunnerDied, RunnerProcess } from './runner-process.ts';

const MOST_LONE_RUNNERS = 8;
const HEAD_START_MS = 250;

export class RunnerPool {
  private shared: RunnerProcess[] = [];
  private readonly lone = new Set<RunnerProcess>();
  private readonly waitingToBeAlone: (() => void)[] = [];
  private isClosed = false;

  constructor(
    private readonly settings: Settings,
    private readonly calls: ParentCalls,
    private readonly onCrash: (cause: string) => void,
    first?: ChildProcess,
  ) {
    this.shared.push(new RunnerProcess(settings, calls, onCrash, first));
  }

  leastBusy(): RunnerProcess {
    const [idlest] = this.living().toSorted((a, b) => a.load - b.load);
    if (idlest && (idlest.load === 0 || this.shared.length >= this.settings.runners)) return idlest;
    const started = this.start(this.settings);
    this.shared.push(started);
    return started;
  }

  /**
   * The first runner that is prompt, since calls that go to one runner share messages and commits. Else the least busy,
   * unless that is slow to answer, being stuck or still starting: then the first that does.
   */
  async responsive(): Promise<RunnerProcess> {
    const ready = this.shared.find((runner) => runner.isAlive && runner.isPrompt);
    if (ready) return ready;
    const preferred = this.leastBusy().whenResponsive();
    const prompt = await Promise.race([preferred, setTimeout(HEAD_START_MS, undefined, { ref: false })]);
    return prompt ?? Promise.race(this.living().map((runner) => runner.whenResponsive()));
  }

  /** The same runner for as long as it lives, for work that profits from its caches. */
  steady(): RunnerProcess {
    return this.living()[0] ?? this.leastBusy();
  }

  /** Does work in a process of its own, where it harms no run and no run harms it. */
  async alone<T>(work: (runner: RunnerProcess) => Promise<T>, overrides?: Partial<Settings>): Promise<T> {
    while (this.lone.size >= MOST_LONE_RUNNERS) await new Promise<void>((wake) => this.waitingToBeAlone.push(wake));
    const runner = this.start({ ...this.settings, ...overrides });
    this.lone.add(runner);
    try {
      return await work(runner);
    } finally {
      runner.kill();
      this.lone.delete(runner);
      this.waitingToBeAlone.shift()?.();
    }
  }

  handOver(): void {
    for (const runner of [...this.shared, ...this.lone]) runner.handOver();
  }

  close(): void {
    this.isClosed = true;
    for (const runner of [...this.shared, ...this.lone]) runner.kill();
  }

  private living(): readonly RunnerProcess[] {
    this.shared = this.shared.filter(({ isAlive }) => isAlive);
    return this.shared;
  }

  private start(settings: Settings): RunnerProcess {
    if (this.isClosed) throw new RunnerDied('was stopped');
    return new RunnerProcess(settings, this.calls, this.onCrash);
  }
}
