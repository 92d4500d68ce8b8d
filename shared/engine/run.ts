// One run of a program, from its input to its result.
import { FLOW_NAMES } from '../flow/outline.ts';
import { Budget } from '../runtime/budget.ts';
import { Halt, locatedMessage, toRunError } from '../runtime/errors.ts';
import { DEFAULT_LIMITS, DEFAULT_TIMEOUT_SECONDS, type Limits } from '../runtime/limits.ts';
import { after, attempt, type Step } from '../runtime/step.ts';
import { force } from '../values/patch.ts';
import type { Value } from '../values/value.ts';
import type { Program } from './compile.ts';
import type { RunFailure } from './events.ts';
import type { Host } from './host.ts';
import { Scope } from './scope.ts';
import { Reached } from './until.ts';
import { UNWATCHED, type Watcher } from './watcher.ts';

export type RunEnd =
  { readonly status: 'succeeded'; readonly output: Value } | { readonly status: 'failed'; readonly error: RunFailure };

export interface RunOptions {
  readonly input: Value;
  readonly trigger?: Value;
  readonly host: Host;
  readonly watcher?: Watcher;
  readonly limits?: Limits;
}

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** While a run's clock stands still, what remains of its time stays the same, however little that is. */
const LEAST_TIMER_MS = 20;

const TRIGGER_SLOT = FLOW_NAMES.indexOf('trigger');

export class Run {
  /** What it failed with, once it has. */
  cause: unknown;
  private readonly budget: Budget;

  constructor(
    private readonly program: Program,
    private readonly options: RunOptions,
  ) {
    const { host, limits = DEFAULT_LIMITS } = options;
    const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = program.flow;
    this.budget = new Budget({ limits, timeoutSeconds, pause: () => host.pause() });
  }

  /** Never throws or rejects. A run that is short and does not wait has ended when this returns. */
  start(): Step<RunEnd> {
    const { budget } = this;
    const { input, trigger = null, host, watcher = UNWATCHED } = this.options;
    const { root } = this.program;
    const scope = Scope.of({ budget, host, watcher, cardWatches: [], frameWatches: new Map() }, root.size);
    scope.slots[TRIGGER_SLOT] = trigger;
    const end = attempt<RunEnd>(
      () => after(root.run(scope, input), (result) => ({ status: 'succeeded', output: force(result ?? null) })),
      (error) => this.endingOn(error),
    );
    if (!(end instanceof Promise)) return end;
    let timer: ReturnType<typeof setTimeout>;
    const watchClock = (): void => {
      const { remainingMs } = budget;
      if (remainingMs <= 0) budget.timeOut();
      else timer = setTimeout(watchClock, Math.min(Math.max(remainingMs, LEAST_TIMER_MS), LONGEST_TIMER_MS));
    };
    watchClock();
    return end.finally(() => clearTimeout(timer));
  }

  /** By `stop`, or by its time limit. */
  get isStopped(): boolean {
    return this.budget.halt !== undefined;
  }

  /** In a Wait card, or otherwise with its clock standing still. */
  get isWaiting(): boolean {
    return this.budget.isWaiting;
  }

  /** Its clock stands still until this has ended. */
  excuse(wait: Promise<unknown>): void {
    this.budget.uncounted(wait).catch(() => undefined);
  }

  /** Makes it fail with this message, at its next loop turn or wait. */
  stop(message: string): void {
    this.budget.stop(new Halt(message));
  }

  private endingOn(error: unknown): RunEnd {
    const { halt } = this.budget;
    if (halt instanceof Reached) return { status: 'succeeded', output: halt.outputs };
    this.cause = error;
    return { status: 'failed', error: failureOf(error) };
  }
}

export function failureOf(thrown: unknown): RunFailure {
  const error = toRunError(thrown);
  const { card, field, position } = error;
  const place = card && {
    key: card.key,
    field,
    item: card.item,
    ...(card.loops.length > 0 && { loops: card.loops }),
    ...position,
  };
  return { message: locatedMessage(error), card: card?.id ?? null, ...(place ?? (field !== undefined && { field })) };
}
