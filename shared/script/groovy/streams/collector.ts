// What collectors are made of.
import type { Budget } from '../../../runtime/budget.ts';
import { after, type Step } from '../../../runtime/step.ts';
import { fail } from '../values/exceptions.ts';
import { describe, GroovyObject, type GroovyValue } from '../values/value.ts';
import { type Pull, pullEach, Stream } from './stream.ts';

/** One run of a collector. */
export interface Accumulator {
  add(item: GroovyValue): Step<unknown>;
  finish(): Step<GroovyValue>;
}

export class Collector extends GroovyObject {
  constructor(readonly start: () => Step<Accumulator>) {
    super();
  }

  get type(): 'Collector' {
    return 'Collector';
  }

  collect(budget: Budget, pull: Pull): Step<GroovyValue> {
    return after(this.start(), ({ add, finish }) => after(pullEach(budget, pull, add), finish));
  }

  /** One that has a part of this one's work done another way. */
  adapted(adapt: (inner: Accumulator) => Partial<Accumulator>): Collector {
    return new Collector(() => after(this.start(), (inner) => ({ ...inner, ...adapt(inner) })));
  }
}

/** Keeps the items, and makes its result from all of them. */
export function gathering(budget: Budget, finish: (items: GroovyValue[]) => Step<GroovyValue>): Collector {
  return new Collector(() => {
    const items: GroovyValue[] = [];
    return { add: (item) => budget.allowItems(items.push(item)), finish: () => finish(items) };
  });
}

/** @param start Undefined to start from the first item. `finish` then gets undefined if there was none. */
export function folding(
  start: GroovyValue | undefined,
  combine: (memo: GroovyValue, item: GroovyValue) => Step<GroovyValue>,
  finish: (memo: GroovyValue | undefined) => GroovyValue = (memo) => memo ?? null,
): Collector {
  return new Collector(() => {
    let memo = start;
    const keep = (next: GroovyValue): void => {
      memo = next;
    };
    return { add: (item) => after(memo === undefined ? item : combine(memo, item), keep), finish: () => finish(memo) };
  });
}

/** The items of what a closure of `flatMap` gave. */
export function openInner(inner: GroovyValue): Pull {
  if (inner instanceof Stream) return inner.open();
  if (inner === null) return () => undefined;
  return fail('ClassCastException', `The closure must give a stream, not ${describe(inner)}. Call stream() on it.`);
}
