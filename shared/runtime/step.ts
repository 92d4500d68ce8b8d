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
  for (let index = 0; ; index++) {
    const goOn = takeTurn(budget, turn, index);
    if (goOn === false) return;
    if (goOn !== true) return repeatAfterWaiting(budget, turn, index, goOn);
  }
}

/** One async function for the rest of the loop: a chain of `then` would keep every turn in memory. */
async function repeatAfterWaiting(
  budget: Budget,
  turn: (index: number) => Step<boolean>,
  waitingAt: number,
  waiting: Promise<boolean>,
): Promise<void> {
  let goOn = await waiting;
  for (let index = waitingAt + 1; goOn; index++) {
    const step = takeTurn(budget, turn, index);
    goOn = typeof step === 'boolean' ? step : await step;
  }
}

function takeTurn(budget: Budget, turn: (index: number) => Step<boolean>, index: number): Step<boolean> {
  const pause = budget.tick();
  return pause ? turnAfter(pause, turn, index) : turn(index);
}

/** Apart from `takeTurn`, because a function that holds a closure allocates on every call. */
function turnAfter(pause: Promise<void>, turn: (index: number) => Step<boolean>, index: number): Promise<boolean> {
  return pause.then(() => turn(index));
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
