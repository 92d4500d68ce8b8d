// Runs a child flow: once, or for each item of a loop, one at a time or several at once.

import type { ChildFlow, Loop, LoopValue } from '../cards/definition.ts';
import type { Site } from '../runtime/effects.ts';
import { after, repeat, type Step } from '../runtime/step.ts';
import type { Editable } from '../values/patch.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { inLanes } from './lanes.ts';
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
    const items = new Items(plan, loop, watch);
    const lanes = Math.min(Math.ceil(loop.concurrency) || MOST_CONCURRENT_ITEMS, MOST_CONCURRENT_ITEMS, loop.count);
    if (lanes > 1) return inLanes(scope, lanes, items);
    return repeat(scope.budget, (index) => index < items.count && items.run(scope, index));
  }

  once(values: ValueObject): Step<Editable> {
    const { plan, scope } = this;
    const watch = this.watchFor(1);
    let slot = plan.firstSlot;
    for (const name of plan.valueNames) scope.slots[slot++] = values[name] ?? null;
    return after(runBody(plan, watch, scope), (result) => {
      watch.done++;
      return result ?? null;
    });
  }

  private watchFor(count: number): FrameWatch {
    const { frameKey } = this.plan;
    const { frameWatches, watcher } = this.scope.run;
    let watch = frameWatches.get(frameKey);
    if (!watch) {
      watch = watcher.frame(frameKey);
      frameWatches.set(frameKey, watch);
    }
    watch.total += count;
    return watch;
  }
}

function runBody(plan: ChildPlan, watch: FrameWatch, scope: Scope): Step<Result> {
  return watch.open && scope.isAtSteps(plan.site) ? runWatched(plan, watch, scope) : plan.body(scope);
}

function runWatched({ site, loopNames, firstSlot, body }: ChildPlan, watch: FrameWatch, scope: Scope): Step<Result> {
  const values = loopNames.map((name, offset) => [name, scope.read(firstSlot + offset)] as const);
  watch.started(scope.itemAt(site), Object.fromEntries(values));
  return after(body(scope), (result) => {
    watch.ended?.();
    return result;
  });
}

function valueAt(source: LoopValue, index: number): Value {
  return typeof source === 'function' ? source() : (source[index] ?? null);
}

class Items {
  readonly count: number;
  /** A loop has one or two values beside its index. */
  private readonly first: LoopValue | undefined;
  private readonly second: LoopValue | undefined;

  constructor(
    private readonly plan: ChildPlan,
    private readonly loop: Loop<string>,
    private readonly watch: FrameWatch,
  ) {
    this.count = loop.count;
    [this.first, this.second] = plan.valueNames.map((name) => loop.values[name]);
  }

  /** Gives whether the loop is to go on. */
  run(lane: Scope, index: number): Step<boolean> {
    const { plan, first, second } = this;
    const { slots } = lane;
    let slot = plan.firstSlot;
    if (first) slots[slot++] = valueAt(first, index);
    if (second) slots[slot++] = valueAt(second, index);
    slots[slot] = index;
    const result = runBody(plan, this.watch, lane);
    return result instanceof Promise ? this.takeLater(result, index) : this.take(result, index);
  }

  private take(result: Result, index: number): boolean {
    this.watch.done++;
    return this.loop.take(result, index) !== false;
  }

  private async takeLater(result: Promise<Result>, index: number): Promise<boolean> {
    return this.take(await result, index);
  }
}
