// Runs several items of a loop at once.
import { after, attempt, repeat, type Step } from '../runtime/step.ts';
import type { Scope } from './scope.ts';

interface Items {
  readonly count: number;
  /** Gives whether the loop is to go on. */
  run(lane: Scope, index: number): Step<boolean>;
}

/**
 * Each lane takes the next item when it is free. After a failure no item starts, those under way end, and the failure
 * of the lowest index is the loop's: the same one as in a replay, whichever came first.
 */
export function inLanes(scope: Scope, lanes: number, items: Items): Step<void> {
  const { count } = items;
  let next = 0;
  let failure: { readonly index: number; readonly error: unknown } | undefined;

  function runLane(lane: Scope): Step<void> {
    let index = count;
    const heed = (goesOn: boolean): boolean => {
      if (!goesOn) next = count;
      return goesOn;
    };
    const turn = (): Step<boolean> => {
      if (next >= count) return false;
      index = next++;
      return after(items.run(lane, index), heed);
    };
    return attempt(
      () => repeat(scope.budget, turn),
      (error) => {
        next = count;
        if (!failure || index < failure.index) failure = { index, error };
      },
    );
  }

  const waiting: Promise<void>[] = [];
  while (next < count && waiting.length < lanes) {
    const lane = runLane(scope.fork());
    if (lane instanceof Promise) waiting.push(lane);
  }
  return after(waiting.length > 0 ? Promise.all(waiting) : [], () => {
    if (failure) throw failure.error;
  });
}
