// The methods that need an order or an index: those of lists.

import { after, forEachIndex, type Step } from '../../../../runtime/step.ts';
import { counted } from '../../../../values/text.ts';
import { cast } from '../../operations/conversion.ts';
import { copyItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, type Row } from '../../operations/method.ts';
import { indexAmong, stretchOf } from '../../operations/ranges.ts';
import { fail } from '../../values/exceptions.ts';
import {
  ArrayList,
  Collection,
  FixedArray,
  ImmutableList,
  List,
  ListWithDefault,
  SubList,
  UnmodifiableList,
} from '../../values/lists.ts';
import { Range } from '../../values/range.ts';
import { type GroovyValue, isSame } from '../../values/value.ts';
import { outcomes } from '../looping.ts';

function noIndex(index: number, { size }: List): string {
  return `A list of ${counted(size, 'item')} has no index ${index}.`;
}

export function within(index: number, self: List): number {
  if (index >= 0 && index < self.size) return index;
  const type = self instanceof FixedArray ? 'ArrayIndexOutOfBoundsException' : 'IndexOutOfBoundsException';
  return fail(type, `Index ${index} out of bounds for length ${self.size}`, noIndex(index, self));
}

/** An index before an item, or after the last. */
export function gapIn(index: number, self: List): number {
  if (index >= 0 && index <= self.size) return index;
  return fail('IndexOutOfBoundsException', `Index: ${index}, Size: ${self.size}`, noIndex(index, self));
}

function checkStretch({ size }: List, from: number, to: number): void {
  if (from >= 0 && from <= to && to <= size) return;
  const explanation = `A list of ${counted(size, 'item')} has no stretch from ${from} to ${to}.`;
  if (from < 0) fail('IndexOutOfBoundsException', `fromIndex = ${from}`, explanation);
  if (to > size) fail('IndexOutOfBoundsException', `toIndex = ${to}`, explanation);
  fail('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`, explanation);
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
  return splice(self, gapIn(index, self), index, items, call);
}

/** The end of a `void` method that works out all of a list's new items. */
export function refill(list: GroovyValue, items: readonly GroovyValue[]): null {
  instance(List)(list).replace(items);
  return null;
}

function removeAt(self: List, index: number): GroovyValue {
  return self.edit().splice(within(index, self), 1)[0] ?? null;
}

function removeEnd(self: List, index: number, name: string): GroovyValue {
  return self.size > 0 ? removeAt(self, index) : fail('NoSuchElementException', `Cannot ${name}() an empty List`);
}

export function swap(self: List, one: number, other: number): List {
  const [first, second] = [self.at(within(one, self)), self.at(within(other, self))];
  self.set(one, second);
  self.set(other, first);
  return self;
}

function transpose(self: List): ArrayList {
  const rows = self.items().map((row) => new ArrayList(copyItems(row)));
  const length = rows.reduce((least, row) => Math.min(least, row.size), rows[0]?.size ?? 0);
  return new ArrayList(Array.from({ length }, (_, index) => new ArrayList(rows.map((row) => row.at(index)))));
}

export function shuffled(self: List, { execution }: Call): GroovyValue[] {
  const lots = self.items().map((item) => ({ item, lot: execution.effects.random() }));
  return lots.sort((left, right) => left.lot - right.lot).map(({ item }) => item);
}

export const LIST_ROWS: readonly Row<List>[] = [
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
  ['shuffle() -> void; changes', 'Puts it in random order.', (self, call) => refill(self, shuffled(self, call))],
  ['asUnmodifiable() -> Self', 'A view of it that cannot be changed.', (self) => new UnmodifiableList(self)],
  [
    'withDefault|withLazyDefault(Closure<Number> item) -> Self; adds R',
    'A list that makes an item for each index that it is asked for and lacks.',
    (self, call) => new ListWithDefault(self, call.closure(0), false),
  ],
  [
    'withEagerDefault(Closure<Number> item) -> Self; adds R',
    'Like withDefault, and fills the gap before that index too.',
    (self, call) => new ListWithDefault(self, call.closure(0), true),
  ],
  [
    'plus(int index, Collection items) -> List<E|Items<items>>',
    'A copy with items inserted.',
    (self, call) => {
      const copy = new ArrayList(copyItems(self));
      insert(copy, call.int(0), call.items(1), call);
      return copy;
    },
  ],
  ['transpose() -> List<List<Items<E>>>', 'Turns its rows into columns.', transpose],
  ['asImmutable() -> List<E>', 'A copy that cannot be changed.', (self) => new ImmutableList(copyItems(self))],
  ['putAt(Number index, Object item) -> item; adds item', 'The same as list[index] = item.', putAt],
  [
    'putAt(Range indexes, Object items) -> void; adds items|Items<items>',
    'Replaces a stretch of items.',
    (self, call) => {
      const { from, to } = stretchOf(call.instance(0, Range), self.size);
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
    (self, call) => {
      insert(self, call.int(0), call.items(1), call);
      return call.items(1).length > 0;
    },
  ],
  [
    'push(Object item) -> Boolean; adds item',
    'Inserts an item at the front.',
    (self, call) => {
      insert(self, 0, call.args, call);
      return true;
    },
  ],
  [
    'remove|removeAt(Integer index) -> E; changes',
    'Removes the item at an index, and gives it.',
    (self, call) => removeAt(self, call.int(0)),
  ],
  ['pop() -> E; changes', 'Removes the first item, and gives it.', (self) => removeEnd(self, 0, 'pop')],
  [
    'removeLast() -> E; changes',
    'Removes the last item, and gives it.',
    (self) => removeEnd(self, self.size - 1, 'removeLast'),
  ],
  [
    'swap(int one, int other) -> Self; changes',
    'Exchanges two items.',
    (self, call) => swap(self, call.int(0), call.int(1)),
  ],
  [
    'replaceAll(Closure<E> change) -> void; adds R',
    'Replaces each item with what the closure gives.',
    (self, call) => after(outcomes(self, call), (items) => refill(self, items)),
  ],
];

/** Grows the list up to the index, if it is shorter. */
function itemOrDefault(self: ListWithDefault, index: number, { budget }: Call): Step<GroovyValue> {
  budget.allowItems(index + 1);
  const isMissing = index >= self.size || (!self.isEager && self.at(index) === null);
  if (!isMissing) return self.at(index);
  const from = self.isEager ? self.size : index;
  while (self.size <= index) self.add(null);
  const done = forEachIndex(
    budget,
    index + 1 - from,
    (step) => self.makeDefault.invoke([from + step]),
    (item, step) => self.set(from + step, item),
  );
  return after(done, () => self.at(index));
}

const WITH_DEFAULT = methods('ListWithDefault', instance(ListWithDefault), [
  [
    'get|getAt(int index) -> E',
    'The item at an index, made if there is none.',
    (self, call) => itemOrDefault(self, indexAmong(call.value(0), self.size), call),
  ],
]);

export const LIST_TABLES: readonly MethodTable[] = [methods('List', instance(List), LIST_ROWS), WITH_DEFAULT];
