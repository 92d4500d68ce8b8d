// A stream, and the stages that make one from another. Items are pulled one by one, so nothing runs before it must.

import type { Budget } from '../../../runtime/budget.ts';
import { after, repeat, type Step } from '../../../runtime/step.ts';
import type { WaitingComparison } from '../library/collections/ordering.ts';
import { sortItems } from '../operations/iteration.ts';
import { fail } from '../values/exceptions.ts';
import type { List } from '../values/lists.ts';
import { GroovyObject, type GroovyValue } from '../values/value.ts';

export type StreamType = 'Stream' | 'IntStream' | 'LongStream' | 'DoubleStream';

/** The next item, or undefined at the end. */
export type Pull = () => Step<GroovyValue | undefined>;

export class Stream extends GroovyObject {
  private isUsed = false;

  /** @param size Where it is known without a run. Java's `count` then runs no stage. */
  constructor(
    readonly type: StreamType,
    private readonly pull: Pull,
    readonly size?: number,
  ) {
    super();
  }

  static over(type: StreamType, items: Pick<List, 'size' | 'at'> | readonly GroovyValue[]): Stream {
    const sizeNow = (): number => ('size' in items ? items.size : items.length);
    let [index, size] = [0, 0];
    const pull = (): GroovyValue | undefined => {
      if (index === 0) size = sizeNow();
      if (sizeNow() !== size) fail('ConcurrentModificationException', 'A list changed while a stream read it.');
      return index < size ? (items.at(index++) ?? null) : undefined;
    };
    return new Stream(type, pull, sizeNow());
  }

  open(): Pull {
    if (this.isUsed)
      fail(
        'IllegalStateException',
        'stream has already been operated upon or closed',
        'A stream can be used only once. Keep its items with toList().',
      );
    this.isUsed = true;
    return this.pull;
  }

  map(type: StreamType, change: (item: GroovyValue) => Step<GroovyValue>): Stream {
    const pull = this.open();
    const changed: Pull = () => after(pull(), (item) => (item === undefined ? item : change(item)));
    return new Stream(type, changed, this.size);
  }

  filter(budget: Budget, test: (item: GroovyValue) => Step<boolean>, size?: number): Stream {
    const pull = this.open();
    return new Stream(this.type, () => firstPassing(budget, pull, test), size);
  }

  takeWhile(test: (item: GroovyValue) => Step<boolean>): Stream {
    const pull = this.open();
    const keep = (item: GroovyValue | undefined): Step<GroovyValue | undefined> =>
      item === undefined ? item : after(test(item), (passes) => (passes ? item : undefined));
    return new Stream(this.type, () => after(pull(), keep));
  }

  limit(count: number): Stream {
    const pull = this.open();
    let left = count;
    return new Stream(this.type, () => (left-- > 0 ? pull() : undefined), this.size && Math.min(this.size, count));
  }

  skip(budget: Budget, count: number): Stream {
    let left = count;
    return this.filter(budget, () => left-- <= 0, this.size && Math.max(this.size - count, 0));
  }

  flatMap(budget: Budget, type: StreamType, expand: (item: GroovyValue) => Step<Pull>): Stream {
    const outer = this.open();
    let inner: Pull = () => undefined;
    const pull: Pull = () => {
      let found: GroovyValue | undefined;
      const enter = (next: Pull): boolean => {
        inner = next;
        return true;
      };
      const turn = (item: GroovyValue | undefined): Step<boolean> => {
        found = item;
        return item === undefined && after(outer(), (next) => next !== undefined && after(expand(next), enter));
      };
      return after(
        repeat(budget, () => after(inner(), turn)),
        () => found,
      );
    };
    return new Stream(type, pull);
  }

  sorted(budget: Budget, compare: WaitingComparison): Stream {
    const unsorted = this.open();
    let sorted: Pull | undefined;
    const sortAll = (items: GroovyValue[]): Step<GroovyValue | undefined> =>
      after(sortItems(budget, items, compare), (all) => {
        sorted = Stream.over(this.type, all).open();
        return sorted();
      });
    return new Stream(this.type, () => (sorted ? sorted() : after(drain(budget, unsorted), sortAll)), this.size);
  }
}

/** Pulls until an item passes. */
export function firstPassing(
  budget: Budget,
  pull: Pull,
  test: (item: GroovyValue) => Step<boolean>,
): Step<GroovyValue | undefined> {
  let last: GroovyValue | undefined;
  const turn = (item: GroovyValue | undefined): Step<boolean> => {
    last = item;
    return item !== undefined && after(test(item), (passes) => !passes);
  };
  return after(
    repeat(budget, () => after(pull(), turn)),
    () => last,
  );
}

export function pullEach(budget: Budget, pull: Pull, take: (item: GroovyValue) => Step<unknown>): Step<void> {
  const turn = (item: GroovyValue | undefined): Step<boolean> => item !== undefined && after(take(item), () => true);
  return repeat(budget, () => after(pull(), turn));
}

function drain(budget: Budget, pull: Pull): Step<GroovyValue[]> {
  const items: GroovyValue[] = [];
  return after(
    pullEach(budget, pull, (item) => budget.allowItems(items.push(item))),
    () => items,
  );
}
