// The class Collections.
import { after } from '../../../runtime/step.ts';
import { type Call, instance, type MethodTable, statics } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, ImmutableList, List, UnmodifiableList } from '../values/lists.ts';
import { ImmutableMap } from '../values/maps.ts';
import { binarySearch } from '../values/order.ts';
import { SetValue, TableSet, UnmodifiableSet } from '../values/sets.ts';
import { type GroovyValue, isSame } from '../values/value.ts';
import { restOf } from './arrays.ts';
import { mapOfPairs } from './collections.ts';
import { shuffled, within } from './lists.ts';
import { extreme, sorted } from './ordering.ts';

const asList = instance(List);

function replaceItems(call: Call, items: readonly GroovyValue[]): null {
  asList(call.value(0)).replace(items);
  return null;
}

function rotated(items: readonly GroovyValue[], distance: number): GroovyValue[] {
  const cut = -distance % items.length;
  return [...items.slice(cut), ...items.slice(0, cut)];
}

function swapped(call: Call): GroovyValue[] {
  const list = asList(call.value(0));
  const [one, other] = [within(call.int(1), list), within(call.int(2), list)];
  return list.items().with(one, list.at(other)).with(other, list.at(one));
}

function copies(call: Call): ImmutableList {
  if (call.int(0) < 0) fail('IllegalArgumentException', `List length = ${call.int(0)}`);
  call.budget.allowItems(call.int(0));
  return new ImmutableList(new Array<GroovyValue>(call.int(0)).fill(call.value(1)));
}

function addAll(call: Call): boolean {
  const into = instance(Collection)(call.value(0));
  return restOf(call, 1).filter((item) => into.add(item)).length > 0;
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
    (_, call) => addAll(call),
  ],
  [
    'swap(List list, int one, int other) -> void; changes',
    'Exchanges two items.',
    (_, call) => replaceItems(call, swapped(call)),
  ],
  [
    'rotate(List list, int distance) -> void; changes',
    'Moves the items on, and the last ones to the front.',
    (_, call) => replaceItems(call, rotated(call.items(0), call.int(1))),
  ],
  [
    'shuffle(List list) -> void; changes',
    'Puts a list in random order.',
    (_, call) => replaceItems(call, shuffled(asList(call.value(0)), call)),
  ],
  [
    'fill(List list, Object item) -> void; adds item',
    'Puts one item at every index.',
    (_, call) =>
      replaceItems(
        call,
        call.items(0).map(() => call.value(1)),
      ),
  ],
  [
    'replaceAll(List list, Object old, Object fresh) -> Boolean; adds fresh',
    'Replaces every such item.',
    (_, call) => {
      const isOld = (item: GroovyValue): boolean => isSame(item, call.value(1));
      const had = call.items(0).some(isOld);
      return (
        replaceItems(
          call,
          call.items(0).map((item) => (isOld(item) ? call.value(2) : item)),
        ) ?? had
      );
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
    (_, call) => after(sorted(call.value(0), call), (items) => replaceItems(call, items)),
  ],
  [
    'reverse(List list) -> void; changes',
    'Reverses a list in place.',
    (_, call) => replaceItems(call, call.items(0).toReversed()),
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
