// Waiting. A step gives its value at once, or a promise when it has to wait. Cards and script methods are written
// once, over the functions here, and work that never waits makes no promise.
import type { Budget } from './budget.ts';

export type Step<T> = T | Promise<T>;

export function after<T, U>(step: Step<T>, next: (value: T) => Step<U>): Step<U> {
  return step instanceof Promise ? step.then(next) : next(step);
}

/** try and catch, for work that may fail at once or later. */
export function attempt<T>(work: () => Step<T>, rescue: (error: unknown) => Step<T>): Step<T> {
  try {
    const step = work();
    return step instanceof Promise ? step.catch(rescue) : step;
  } catch (error) {
    return rescue(error);
  }
}

/** Calls `turn` with 0, 1, 2… until it gives false. Every loop of a run is this one, so every loop can be stopped. */
export function repeat(budget: Budget, turn: (index: number) => Step<boolean>): Step<void> {
  const stop = turnsFrom(0, budget, turn);
  return stop && repeatAfterWaiting(stop, budget, turn);
}

/** Where a loop has had to wait. `waiting` is a turn's answer, or a pause, which gives nothing. */
interface Stop {
  readonly waiting: Promise<unknown>;
  readonly next: number;
}

/** The turns up to the next wait. They stay out of the async function, whose variables are slower to reach. */
function turnsFrom(
  start: number,
  budget: Budget,
  turn: (index: number) => Step<boolean>,
  hasPaused = false,
): Stop | undefined {
  for (let index = start; ; index++) {
    const pause = hasPaused && index === start ? undefined : budget.tick();
    if (pause) return { waiting: pause, next: index };
    const goOn = turn(index);
    if (goOn === false) return undefined;
    if (goOn !== true) return { waiting: goOn, next: index + 1 };
  }
}

/** One async function for the rest of the loop: a chain of `then` would keep every turn in memory. */
async function repeatAfterWaiting(first: Stop, budget: Budget, turn: (index: number) => Step<boolean>): Promise<void> {
  for (let stop: Stop | undefined = first; stop; ) {
    const goOn: unknown = await stop.waiting;
    stop = goOn === false ? undefined : turnsFrom(stop.next, budget, turn, goOn !== true);
  }
}

/** Hands the outcome of `work` for each index below `count` to `take`, in order, until that returns false. */
export function forEachIndex<T>(
  budget: Budget,
  count: number,
  work: (index: number) => Step<T>,
  take: (outcome: T, index: number) => unknown,
): Step<void> {
  const takeLater = async (step: Promise<T>, index: number): Promise<boolean> => take(await step, index) !== false;
  return repeat(budget, (index) => {
    if (index >= count) return false;
    const step = work(index);
    return step instanceof Promise ? takeLater(step, index) : take(step, index) !== false;
  });
}
