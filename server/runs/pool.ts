// The runner processes of a server. One starts at once, and more when those that there are have work.
import type { ParentCalls } from '../runner/protocol.ts';
import type { Settings } from '../settings.ts';
import { RunnerDied, RunnerProcess } from './runner-process.ts';

const MOST_LONE_RUNNERS = 8;

export class RunnerPool {
  private shared: RunnerProcess[] = [];
  private readonly lone = new Set<RunnerProcess>();
  private readonly waitingToBeAlone: (() => void)[] = [];
  private isClosed = false;

  constructor(
    private readonly settings: Settings,
    private readonly calls: ParentCalls,
  ) {
    this.leastBusy();
  }

  leastBusy(): RunnerProcess {
    this.shared = this.shared.filter(({ isAlive }) => isAlive);
    const [idlest] = this.shared.toSorted((a, b) => a.load - b.load);
    if (idlest && (idlest.load === 0 || this.shared.length >= this.settings.runners)) return idlest;
    const started = this.start(this.settings);
    this.shared.push(started);
    return started;
  }

  /** The same runner for as long as it lives, for work that profits from its caches. */
  steady(): RunnerProcess {
    return this.shared.find(({ isAlive }) => isAlive) ?? this.leastBusy();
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

  close(): void {
    this.isClosed = true;
    for (const runner of [...this.shared, ...this.lone]) runner.kill();
  }

  private start(settings: Settings): RunnerProcess {
    if (this.isClosed) throw new RunnerDied('was stopped');
    return new RunnerProcess(settings, this.calls);
  }
}
