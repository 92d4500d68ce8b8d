// The methods that need an order or an index: those of lists, ranges and arrays.

import { after } from '../../../runtime/step.ts';
import { cast } from '../operations/conversion.ts';
import { asList, copyItems } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods } from '../operations/method.ts';
import { indexAmong, makeRange, stretchOf } from '../operations/ranges.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray, ImmutableList, List, SubList } from '../values/lists.ts';
import { compare } from '../values/order.ts';
import { Range } from '../values/range.ts';
import { type GroovyValue, isSame } from '../values/value.ts';
import { outcomes, visit } from './looping.ts';

/** @param bound The first index that is too far. */
function within(index: number, self: List, bound = self.size): number {
  if (index >= 0 && index < bound) return index;
  const type = self instanceof FixedArray ? 'ArrayIndexOutOfBoundsException' : 'IndexOutOfBoundsException';
  return fail(type, `Index ${index} out of bounds for length ${self.size}`);
}

function checkStretch(self: List, from: number, to: number): void {
  if (from < 0 || to > self.size)
    fail('IndexOutOfBoundsException', `toIndex = ${to}, but the list has ${self.size} items`);
  if (from > to) fail('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
}

function pick(self: List, index: GroovyValue): GroovyValue[] {
  if (index instanceof Range) {
    const { from, to, isReversed } = stretchOf(index, self.size);
    if (from === to) return [];
    checkStretch(self, from, to);
    return Array.from({ length: to - from }, (_, at) => self.at(isReversed ? to - 1 - at : from + at));
  }
  if (index instanceof Collection) return index.items().flatMap((inner) => pick(self, inner));
  return [self.at(indexAmong(index, self.size))];
}

function putAt(self: List, call: Call): GroovyValue {
  const index = indexAmong(call.value(0), self.size);
  call.budget.allowItems(index + 1);
  if (self instanceof FixedArray) {
    self.set(within(index, self), cast(call.value(1), self.itemType));
    return call.value(1);
  }
  while (self.size <= index) self.add(null);
  self.set(index, call.value(1));
  return call.value(1);
}

function splice(self: List, from: number, to: number, items: readonly GroovyValue[], call: Call): null {
  call.budget.allowItems(self.size + items.length);
  const [only] = items;
  const own = self.edit();
  if (only !== undefined && items.length === 1) own.splice(from, to - from, only);
  else self.replace([...own.slice(0, from), ...items, ...own.slice(to)]);
  return null;
}

function insert(self: List, index: number, items: readonly GroovyValue[], call: Call): null {
  return splice(self, within(index, self, self.size + 1), index, items, call);
}

function removeAt(self: List, index: number): GroovyValue {
  return self.edit().splice(within(index, self), 1)[0] ?? null;
}

function removeEnd(self: List, index: number): GroovyValue {
  return self.size > 0
    ? removeAt(self, index)
    : fail('NoSuchElementException', 'Cannot remove an item from an empty List');
}

function transpose(self: List): ArrayList {
  const rows = self.items().map(asList);
  const length = rows.reduce((least, row) => Math.min(least, row.size), rows[0]?.size ?? 0);
  return new ArrayList(Array.from({ length }, (_, index) => new ArrayList(rows.map((row) => row.at(index)))));
}

function shuffled(self: List, { execution }: Call): GroovyValue[] {
  const lots = self.items().map((item) => ({ item, lot: execution.effects.random() }));
  return lots.sort((left, right) => left.lot - right.lot).map(({ item }) => item);
}

const LIST = methods('List', instance(List), [
  [
    'get(int index) -> ValueAt<index>',
    'The item at an index. Fails if there is none.',
    (self, call) => self.at(within(call.int(0), self)),
  ],
  [
    'getAt(Number index) -> ValueAt<index>',
    'The item at an index; -1 is the last.',
    (self, call) => self.at(indexAmong(call.value(0), self.size)),
  ],
  [
    'getAt(Collection indexes) -> List<E>',
    'The items at a range or a list of indexes.',
    (self, call) => new ArrayList(pick(self, call.value(0))),
  ],
  [
    'getIndices() -> Range<Number>',
    'The range of its indexes.',
    (self, call) => makeRange({ first: 0, last: self.size, skipsFirst: false, skipsLast: true }, call.budget),
  ],
  [
    'indexOf(Object item) -> Number',
    'The index of the first such item, or -1.',
    (self, call) => self.items().findIndex((item) => isSame(item, call.value(0))),
  ],
  [
    'lastIndexOf(Object item) -> Number',
    'The index of the last such item, or -1.',
    (self, call) => self.items().findLastIndex((item) => isSame(item, call.value(0))),
  ],
  [
    'subList(int from, int to) -> Self|List<E>',
    'The items from one index up to another.',
    (self, call) => {
      checkStretch(self, call.int(0), call.int(1));
      return new SubList(self, call.int(0), call.int(1) - call.int(0));
    },
  ],
  [
    'reverse|asReversed(Boolean inPlace?) -> Self|List<E>; changes',
    'The items, last first.',
    (self, call) => {
      const items = self.items().toReversed();
      if (call.value(0) !== true) return new ArrayList(items);
      self.replace(items);
      return self;
    },
  ],
  ['shuffled() -> List<E>', 'A copy in random order.', (self, call) => new ArrayList(shuffled(self, call))],
  ['transpose() -> List<List<Items<E>>>', 'Turns its rows into columns.', transpose],
  ['asImmutable() -> List<E>', 'A copy that cannot be changed.', (self) => new ImmutableList(copyItems(self))],
  ['putAt(Number index, Object item) -> item; adds item', 'The same as list[index] = item.', putAt],
  [
    'putAt(Range indexes, Object items) -> void; adds items|Items<items>',
    'Replaces a stretch of items.',
    (self, call) => {
      const { from, to } = stretchOf(instance(Range)(call.value(0)), self.size);
      checkStretch(self, from, from);
      return splice(self, from, to, call.value(1) instanceof Collection ? call.items(1) : [call.value(1)], call);
    },
  ],
  [
    'set(int index, Object item) -> E; adds item',
    'Replaces an item, and gives the old one.',
    (self, call) => {
      const old = self.at(within(call.int(0), self));
      self.set(call.int(0), call.value(1));
      return old;
    },
  ],
  [
    'add(int index, Object item) -> void; adds item',
    'Inserts an item.',
    (self, call) => insert(self, call.int(0), [call.value(1)], call),
  ],
  [
    'addAll(int index, Collection items) -> Boolean; adds Items<items>',
    'Inserts items.',
    (self, call) => insert(self, call.int(0), call.items(1), call) ?? call.items(1).length > 0,
  ],
  [
    'push(Object item) -> Boolean; adds item',
    'Inserts an item at the front.',
    (self, call) => insert(self, 0, call.args, call) ?? true,
  ],
  [
    'remove|removeAt(Integer index) -> E; changes',
    'Removes the item at an index, and gives it.',
    (self, call) => removeAt(self, call.int(0)),
  ],
  ['pop() -> E; changes', 'Removes the first item, and gives it.', (self) => removeEnd(self, 0)],
  ['removeLast() -> E; changes', 'Removes the last item, and gives it.', (self) => removeEnd(self, self.size - 1)],
  [
    'swap(int one, int other) -> Self; changes',
    'Exchanges two items.',
    (self, call) => {
      const [one, other] = [self.at(within(call.int(0), self)), self.at(within(call.int(1), self))];
      self.set(call.int(0), other);
      self.set(call.int(1), one);
      return self;
    },
  ],
  [
    'replaceAll(Closure<E> change) -> void; adds R',
    'Replaces each item with what the closure gives.',
    (self, call) =>
      after(outcomes(self, call), (items) => {
        self.replace(items);
        return null;
      }),
  ],
]);

function everyNth(self: Range, step: number): ArrayList {
  if (step === 0) fail('GroovyRuntimeException', 'Infinite loop detected due to step size of 0');
  const items = step > 0 ? self.items() : self.items().toReversed();
  return new ArrayList(items.filter((_, index) => index % step === 0));
}

function lowest(self: Range): GroovyValue {
  return self.size === 0 ? self.bounds.first : self.at(self.isReversed ? self.size - 1 : 0);
}

function highest(self: Range): GroovyValue {
  return self.size === 0 ? self.bounds.first : self.at(self.isReversed ? 0 : self.size - 1);
}

const RANGE = methods('Range', instance(Range), [
  ['getFrom() -> E', 'Its lower end.', lowest],
  ['getTo() -> E', 'Its upper end.', highest],
  ['isReverse() -> Boolean', 'Whether it counts down.', (self) => self.isReversed],
  [
    'containsWithinBounds(Object value) -> Boolean',
    'Whether the value lies between its ends.',
    (self, call) => compare(lowest(self), call.value(0)) <= 0 && compare(call.value(0), highest(self)) <= 0,
  ],
  ['step|by(int step) -> List<E>', 'Every so many items.', (self, call) => everyNth(self, call.int(0))],
  [
    'step(int step, Closure<E> body) -> void',
    'Calls the closure with every so many items.',
    (self, call) =>
      visit(
        everyNth(self, call.int(0)),
        call,
        () => true,
        () => null,
      ),
  ],
]);

const ARRAY = methods('Array', instance(FixedArray), [
  ['length -> Number', 'The number of items.', (self) => self.size],
  [
    'getAt(Number index) -> ValueAt<index>',
    'The item at an index. Fails if there is none.',
    (self, call) => self.at(within(indexAmong(call.value(0), self.size), self)),
  ],
]);

export const LIST_TABLES: readonly MethodTable[] = [LIST, RANGE, ARRAY];
