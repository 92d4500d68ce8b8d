// The class Collections.

import { after } from '../../../../runtime/step.ts';
import { type Call, instance, type MethodTable, statics, voidly } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection, ImmutableList, List, UnmodifiableList } from '../../values/lists.ts';
import { ImmutableMap } from '../../values/maps.ts';
import { binarySearch } from '../../values/order.ts';
import { SetValue, TableSet, UnmodifiableSet } from '../../values/sets.ts';
import { type GroovyValue, isSame } from '../../values/value.ts';
import { restOf } from './arrays.ts';
import { addAll } from './editing.ts';
import { mapOfPairs } from './grouping.ts';
import { refill, shuffled, swap } from './lists.ts';
import { extreme, sorted } from './ordering.ts';

function rotated(items: readonly GroovyValue[], distance: number): GroovyValue[] {
  const cut = -distance % items.length;
  return [...items.slice(cut), ...items.slice(0, cut)];
}

function copies(call: Call): ImmutableList {
  if (call.int(0) < 0)
    fail('IllegalArgumentException', `List length = ${call.int(0)}`, `nCopies() cannot make ${call.int(0)} copies.`);
  call.budget.allowItems(call.int(0));
  return new ImmutableList(new Array<GroovyValue>(call.int(0)).fill(call.value(1)));
}

function indexOfSubList(items: readonly GroovyValue[], part: readonly GroovyValue[]): number {
  const standsAt = (from: number): boolean =>
    part.every((item, at) => from + at < items.length && isSame(item, items[from + at] ?? null));
  return part.length === 0 ? 0 : items.findIndex((_, from) => standsAt(from));
}

function unmodifiable(collection: GroovyValue): Collection {
  if (collection instanceof SetValue) return new UnmodifiableSet(collection);
  return new UnmodifiableList(
    collection instanceof List ? collection : new ArrayList([...instance(Collection)(collection).items()]),
  );
}

export const COLLECTIONS: MethodTable = statics('Collections', [
  ['emptySet() -> Set<void>', 'An empty set that cannot be changed.', () => new UnmodifiableSet(TableSet.of([]))],
  [
    'singleton(Object item) -> Set<item>',
    'A set of one item.',
    (_, call) => new UnmodifiableSet(TableSet.of(call.args)),
  ],
  ['nCopies(int count, Object item) -> List<item>', 'A list of one item, so many times.', (_, call) => copies(call)],
  [
    'unmodifiableList|unmodifiableSet|unmodifiableCollection(Collection items) -> Self',
    'A view that cannot be changed.',
    (_, call) => unmodifiable(call.value(0)),
  ],
  [
    'unmodifiableMap(Map entries) -> Self',
    'A view that cannot be changed.',
    (_, call) => new ImmutableMap(call.map(0)),
  ],
  [
    'synchronizedList|synchronizedSet|synchronizedMap(Object items) -> items',
    'The same, since a script has one thread.',
    (_, call) => call.value(0),
  ],
  [
    'addAll(Collection into, Object... items) -> Boolean; adds items|Items<items>',
    'Adds the items.',
    (_, call) => addAll(call.instance(0, Collection), restOf(call, 1), call),
  ],
  [
    'swap(List list, int one, int other) -> void; changes',
    'Exchanges two items.',
    voidly((_, call) => swap(call.instance(0, List), call.int(1), call.int(2))),
  ],
  [
    'rotate(List list, int distance) -> void; changes',
    'Moves the items on, and the last ones to the front.',
    (_, call) => refill(call.value(0), rotated(call.items(0), call.int(1))),
  ],
  [
    'shuffle(List list) -> void; changes',
    'Puts a list in random order.',
    (_, call) => refill(call.value(0), shuffled(call.instance(0, List), call)),
  ],
  [
    'fill(List list, Object item) -> void; adds item',
    'Puts one item at every index.',
    (_, call) =>
      refill(
        call.value(0),
        call.items(0).map(() => call.value(1)),
      ),
  ],
  [
    'replaceAll(List list, Object old, Object fresh) -> Boolean; adds fresh',
    'Replaces every such item.',
    (_, call) => {
      const isOld = (item: GroovyValue): boolean => isSame(item, call.value(1));
      const had = call.items(0).some(isOld);
      refill(
        call.value(0),
        call.items(0).map((item) => (isOld(item) ? call.value(2) : item)),
      );
      return had;
    },
  ],
  [
    'disjoint(Collection one, Collection other) -> Boolean',
    'Whether they share no item.',
    (_, call) => {
      const others = TableSet.of(call.items(1));
      return !call.items(0).some((item) => others.has(item));
    },
  ],
  [
    'binarySearch(List sorted, Object item) -> Number',
    'The index of an item, or a negative number.',
    (_, call) => binarySearch(call.items(0), call.value(1)),
  ],
  [
    'indexOfSubList(List list, List part) -> Number',
    'Where a run of items first stands, or -1.',
    (_, call) => indexOfSubList(call.items(0), call.items(1)),
  ],
  ['emptyList() -> List<void>', 'An empty list that cannot be changed.', () => new ImmutableList([])],
  ['emptyMap() -> MapOf<void>', 'An empty map that cannot be changed.', () => new ImmutableMap(mapOfPairs([]))],
  ['singletonList(Object item) -> List<item>', 'A list of one item.', (_, call) => new ImmutableList([call.value(0)])],
  [
    'singletonMap(Object key, Object value) -> Map<key, value>',
    'A map of one entry.',
    (_, call) => new ImmutableMap(mapOfPairs(call.args)),
  ],
  [
    'sort(List list, Closure<E, E?> compare?) -> void; changes',
    'Sorts a list in place.',
    (_, call) => after(sorted(call.value(0), call), (items) => refill(call.value(0), items)),
  ],
  [
    'reverse(List list) -> void; changes',
    'Reverses a list in place.',
    (_, call) => refill(call.value(0), call.items(0).toReversed()),
  ],
  [
    'min(Collection items, Closure<E, E?> compare?) -> E',
    'The least item.',
    (_, call) => extreme(-1, call.value(0), call),
  ],
  [
    'max(Collection items, Closure<E, E?> compare?) -> E',
    'The greatest item.',
    (_, call) => extreme(1, call.value(0), call),
  ],
  [
    'frequency(Collection items, Object item) -> Number',
    'How often the item occurs.',
    (_, call) => call.items(0).filter((item) => isSame(item, call.value(1))).length,
  ],
]);
