// A run's share of time: loops ask it when to let others work, and when to stop.
import { Halt } from './errors.ts';
import type { Limits } from './limits.ts';

const TICKS_BETWEEN_CLOCK_READS = 32;
const SLICE_MS = 12;
const LONGEST_UNPAUSED_MS = 1000;

export interface BudgetOptions {
  readonly limits: Limits;
  readonly timeoutSeconds: number;
  /** Resolves once other work has had a turn. */
  readonly pause: () => Promise<void>;
}

export class Budget {
  readonly limits: Limits;
  /** Why the run was stopped. */
  halt: Halt | undefined;
  private deadline: number;
  private waits = 0;
  private waitingSince = 0;
  private controller: AbortController | undefined;
  private ticksLeft = TICKS_BETWEEN_CLOCK_READS;
  private sliceEnd: number;
  private pausing: Promise<void> | undefined;

  constructor(private readonly options: BudgetOptions) {
    const now = performance.now();
    this.limits = options.limits;
    this.deadline = now + options.timeoutSeconds * 1000;
    this.sliceEnd = now + SLICE_MS;
  }

  /** Aborts, with the `Halt` as its reason, when the run is stopped. */
  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.halt) this.controller.abort(this.halt);
    return this.controller.signal;
  }

  get isWaiting(): boolean {
    return this.waits > 0;
  }

  get remainingMs(): number {
    return this.deadline - (this.waits > 0 ? this.waitingSince : performance.now());
  }

  /** The run's clock stands still until this, and every other such wait, has ended. */
  async uncounted<T>(wait: Promise<T>): Promise<T> {
    if (this.waits++ === 0) this.waitingSince = performance.now();
    try {
      return await wait;
    } finally {
      if (--this.waits === 0) this.deadline += performance.now() - this.waitingSince;
    }
  }

  /** Called at every turn of a loop. Gives a promise to wait for when the run's slice of time is used up. */
  tick(): Promise<void> | undefined {
    return --this.ticksLeft > 0 ? undefined : this.checkpoint();
  }

  stop(halt: Halt): void {
    this.halt ??= halt;
    this.ticksLeft = 0;
    this.controller?.abort(this.halt);
  }

  timeOut(): void {
    this.stop(new Halt(`The run passed its time limit of ${this.options.timeoutSeconds} s (timeoutSeconds).`));
  }

  throwIfStopped(): void {
    if (this.halt) throw this.halt;
  }

  /** For short work that cannot wait. No tick in it asks for a pause, unless it goes on for a second. */
  withoutPausing<T>(work: () => T): T {
    const { sliceEnd } = this;
    this.sliceEnd = performance.now() + LONGEST_UNPAUSED_MS;
    try {
      return work();
    } finally {
      this.sliceEnd = sliceEnd;
    }
  }

  /** Called before a list of this length is made. */
  allowItems(count: number): void {
    if (count <= this.limits.listItems) return;
    throw new Halt(`A list would pass the limit of ${this.limits.listItems.toLocaleString('en')} items.`);
  }

  /** A `tick` that always reads the clock, for use before work that may be long. */
  checkpoint(): Promise<void> | undefined {
    const now = performance.now();
    if (now > this.deadline && this.waits === 0) this.timeOut();
    this.throwIfStopped();
    this.ticksLeft = TICKS_BETWEEN_CLOCK_READS;
    if (now < this.sliceEnd) return undefined;
    // Concurrent items share one pause, or each would get a slice of its own.
    this.pausing ??= this.giveWay();
    return this.pausing;
  }

  private async giveWay(): Promise<void> {
    await this.options.pause();
    this.pausing = undefined;
    this.sliceEnd = performance.now() + SLICE_MS;
    this.throwIfStopped();
  }
}
