// Any value as something to loop over, and the loop that library methods are built on.
import type { Budget } from '../../../runtime/budget.ts';
import { after, repeat, type Step } from '../../../runtime/step.ts';
import { fail, unsupported } from '../values/exceptions.ts';
import { ArrayList, Collection, Cursor, List } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { Matcher } from '../values/regex.ts';
import { isText } from '../values/texts.ts';
import { type GroovyValue, isInstance, textOf } from '../values/value.ts';

/** A list is itself. `null` has no items, and any other single value is its own only item. */
export function asList(value: GroovyValue): List {
  if (value instanceof List) return value;
  if (value instanceof Cursor) return new Remainder(value);
  return value instanceof MapValue || value instanceof Collection
    ? new Snapshot(value)
    : new ArrayList(copyItems(value));
}

function refuseChange(what: string): never {
  return fail('ConcurrentModificationException', null, `A ${what} changed its size during a loop over it.`);
}

/** The items of a map or a set. As in Java, the next one cannot be had once that has grown or shrunk. */
class Snapshot extends ArrayList {
  constructor(private readonly source: MapValue | Collection) {
    super(copyItems(source));
  }

  override at(index: number): GroovyValue {
    if (this.source.size !== this.size) refuseChange(this.source instanceof MapValue ? 'map' : 'collection');
    return super.at(index);
  }
}

/** What an iterator has left. A loop that ends early uses up only what it has met. */
class Remainder extends ArrayList {
  private readonly start: number;

  constructor(private readonly cursor: Cursor) {
    super(cursor.items.slice(cursor.position));
    this.start = cursor.position;
  }

  override at(index: number): GroovyValue {
    if (this.cursor.position !== this.start + index)
      unsupported('Calls of next() inside a loop over the same iterator');
    this.cursor.position++;
    return super.at(index);
  }
}

export function copyItems(value: GroovyValue): GroovyValue[] {
  if (value instanceof Collection) return [...value.items()];
  if (value instanceof MapValue) return value.entries();
  if (value instanceof Matcher) return value.items();
  if (isText(value)) return textOf(value).split('');
  if (isInstance(value, 'BaseStream')) unsupported('Loops over a stream without toList()');
  if (!(value instanceof Cursor)) return value === null ? [] : [value];
  const rest = value.items.slice(value.position);
  value.position = value.items.length;
  return rest;
}

/** Hands each item, with the outcome of `work` on it, to `take`, until that returns false. */
export function forEachItem<T>(
  budget: Budget,
  list: List,
  work: (item: GroovyValue, index: number) => Step<T>,
  take: (outcome: T, item: GroovyValue, index: number) => unknown,
): Step<void> {
  const { size } = list;
  const takeLater = async (step: Promise<T>, item: GroovyValue, index: number): Promise<boolean> =>
    take(await step, item, index) !== false;
  return repeat(budget, (index) => {
    const sizeNow = list.size;
    if (index === sizeNow) return false;
    if (sizeNow !== size) refuseChange('list');
    const item = list.at(index);
    const step = work(item, index);
    return step instanceof Promise ? takeLater(step, item, index) : take(step, item, index) !== false;
  });
}

/** The outcome of `work` on each item. */
export function mapItems<T>(
  budget: Budget,
  list: List,
  work: (item: GroovyValue, index: number) => Step<T>,
): Step<T[]> {
  budget.allowItems(list.size);
  const outcomes = new Array<T>(list.size);
  let count = 0;
  const done = forEachItem(budget, list, work, (outcome) => {
    outcomes[count++] = outcome;
  });
  // The work may have shortened the list.
  return after(done, () => (count < outcomes.length ? outcomes.slice(0, count) : outcomes));
}

/** A stable merge sort, which can wait in any comparison. */
export function sortItems<T>(
  budget: Budget,
  items: readonly T[],
  order: (left: T, right: T) => Step<number>,
): Step<T[]> {
  let from = [...items];
  let to: T[] = [];
  let width = 1;
  let [left, middle, right, end] = [0, 0, 0, 0];

  /** @param ordering That of the right item against the left one. */
  const take = (ordering: number): boolean => {
    const item = from[ordering < 0 ? right++ : left++];
    if (item !== undefined) to.push(item);
    return true;
  };
  const startNextMerge = (): void => {
    if (end === from.length) [from, to, width, end] = [to, [], width * 2, 0];
    left = end;
    middle = Math.min(left + width, from.length);
    right = middle;
    end = Math.min(middle + width, from.length);
  };
  const done = repeat(budget, () => {
    if (width < from.length && to.length === end) startNextMerge();
    if (width >= from.length) return false;
    const first = left < middle ? from[left] : undefined;
    const second = right < end ? from[right] : undefined;
    if (first === undefined || second === undefined) return take(first === undefined ? -1 : 1);
    // Java asks about the later item first, which matters to a comparator that never answers 0.
    return after(order(second, first), take);
  });
  return after(done, () => from);
}
