// Runs a child flow: once, or for each item of a loop, one at a time or several at once.
import type { ChildFlow, Loop } from '../cards/definition.ts';
import type { Site } from '../runtime/effects.ts';
import { after, attempt, forEachIndex, repeat, type Step } from '../runtime/step.ts';
import type { Editable } from '../values/patch.ts';
import type { ValueObject } from '../values/value.ts';
import type { Evaluator, Scope } from './scope.ts';
import type { Result } from './sequence.ts';
import type { FrameWatch } from './watcher.ts';

const MOST_CONCURRENT_ITEMS = 200;

export interface ChildPlan {
  readonly frameKey: string;
  /** Inside the frame, so in a loop its last index is this loop's. */
  readonly site: Site;
  /** The loop's values as the card names them, and as the flow does. In a loop the latter end with `index`. */
  readonly valueNames: readonly string[];
  readonly loopNames: readonly string[];
  readonly firstSlot: number;
  readonly body: Evaluator<Result>;
}

export class ChildLoop implements ChildFlow<string> {
  constructor(
    private readonly plan: ChildPlan,
    private readonly scope: Scope,
  ) {}

  each(loop: Loop<string>): Step<void> {
    const { plan, scope } = this;
    const watch = this.watchFor(loop.count);
    if (watch.open && scope.isAtSteps(plan.site, plan.site.indexSlots.length - 1)) watch.entered?.(loop.count);

    // A loop's field has one or two values beside its index.
    const [first, second] = plan.valueNames.map((name) => loop.values[name]);
    const { firstSlot } = plan;
    const indexSlot = firstSlot + plan.valueNames.length;
    const runItem = (lane: Scope, index: number): Step<Result> => {
      const { slots } = lane;
      if (first) slots[firstSlot] = first(index);
      if (second) slots[firstSlot + 1] = second(index);
      slots[indexSlot] = index;
      return watch.open && lane.isAtSteps(plan.site) ? this.runWatched(watch, lane) : plan.body(lane);
    };
    const take = (result: Result, index: number): unknown => {
      watch.done++;
      return loop.take(result, index);
    };

    const lanes = Math.min(Math.ceil(loop.concurrency) || MOST_CONCURRENT_ITEMS, MOST_CONCURRENT_ITEMS, loop.count);
    if (lanes > 1) return inLanes(scope, lanes, loop.count, runItem, take);
    return forEachIndex(scope.budget, loop.count, (index) => runItem(scope, index), take);
  }

  once(values: ValueObject): Step<Editable> {
    const { plan, scope } = this;
    const watch = this.watchFor(1);
    for (const [offset, name] of plan.valueNames.entries()) scope.slots[plan.firstSlot + offset] = values[name] ?? null;
    const body = watch.open && scope.isAtSteps(plan.site) ? this.runWatched(watch, scope) : plan.body(scope);
    return after(body, (result) => {
      watch.done++;
      return result ?? null;
    });
  }

  private watchFor(count: number): FrameWatch {
    const { frameKey } = this.plan;
    const { frameWatches, watcher } = this.scope.run;
    const watch = frameWatches.get(frameKey) ?? watcher.frame(frameKey);
    frameWatches.set(frameKey, watch);
    watch.total += count;
    return watch;
  }

  private runWatched(watch: FrameWatch, lane: Scope): Step<Result> {
    const { site, loopNames, firstSlot, body } = this.plan;
    const values = loopNames.map((name, offset) => [name, lane.read(firstSlot + offset)] as const);
    watch.started(lane.itemAt(site), Object.fromEntries(values));
    return after(body(lane), (result) => {
      watch.ended?.();
      return result;
    });
  }
}

/**
 * Each lane takes the next item when it is free. After a failure no item starts, those under way end, and the failure
 * of the lowest index is the loop's: the same one as in a replay, whichever came first.
 */
function inLanes(
  scope: Scope,
  lanes: number,
  count: number,
  runItem: (lane: Scope, index: number) => Step<Result>,
  take: (result: Result, index: number) => unknown,
): Step<void> {
  let next = 0;
  let failure: { readonly index: number; readonly error: unknown } | undefined;

  function runLane(lane: Scope): Step<void> {
    let index = count;
    const takeResult = (result: Result): boolean => {
      if (take(result, index) === false) next = count;
      return true;
    };
    const turn = (): Step<boolean> => {
      if (next >= count) return false;
      index = next++;
      return after(runItem(lane, index), takeResult);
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
