// The methods of maps and their entries.

import { after, type Step } from '../../../runtime/step.ts';
import { readKey } from '../operations/access.ts';
import { equals } from '../operations/equality.ts';
import { type Call, instance, type MethodTable, methods } from '../operations/method.ts';
import { plus } from '../operations/operators.ts';
import { fail } from '../values/exceptions.ts';
import { Entry, ImmutableMap, MapValue, MapWithDefault, TableMap } from '../values/maps.ts';
import { compare } from '../values/order.ts';
import { keepEntries, MapSetView, MapValuesView } from '../values/sets.ts';
import { type GroovyValue, isSame, isTrue } from '../values/value.ts';
import { GROUPING_ROWS, groupByRows } from './grouping.ts';
import { outcomes, passing, visit } from './looping.ts';
import { extreme, sorted } from './ordering.ts';

function mapOf(entries: readonly GroovyValue[]): TableMap {
  return TableMap.of(entries.map(instance(Entry)));
}

/** Gives what stood there before. */
function put(self: MapValue, key: GroovyValue, value: GroovyValue): GroovyValue {
  const old = self.get(key) ?? null;
  self.put(key, value);
  return old;
}

function putAll(self: MapValue, other: MapValue): MapValue {
  for (const { name, value } of other.entries()) self.put(name, value);
  return self;
}

/** Java's way to store a worked-out value: `null` removes the entry. */
function store(self: MapValue, key: GroovyValue, step: Step<GroovyValue>): Step<GroovyValue> {
  return after(step, (value) => {
    if (value === null) self.remove(key);
    else self.put(key, value);
    return value;
  });
}

function heldFor(self: MapValue, call: Call): GroovyValue {
  return self.get(call.value(0)) ?? null;
}

function keepWhere(self: MapValue, call: Call, wanted: boolean): Step<GroovyValue> {
  const { size } = self;
  return after(outcomes(self, call), (all) => {
    keepEntries(self, (_, index) => isTrue(all[index] ?? null) === wanted);
    return self.size < size;
  });
}

function subMap(self: MapValue, keys: readonly GroovyValue[]): TableMap {
  return mapOf(keys.filter((key) => self.get(key) !== undefined).map((key) => new Entry(key, self.get(key) ?? null)));
}

function holdsEntry(map: MapValue, { name, value }: Entry): boolean {
  const held = map.get(name);
  return held !== undefined && equals(held, value);
}

const MAP = methods('Map', instance(MapValue), [
  ...GROUPING_ROWS,
  ...groupByRows('Like'),
  ['size() -> Number', 'The number of entries.', (self) => self.size],
  ['isEmpty() -> Boolean', 'Whether it has no entries.', (self) => self.size === 0],
  [
    'get|getAt(Object key) -> ValueAt<key>',
    'The value for a key, or null.',
    (self, call) => readKey(self, call.value(0)),
  ],
  [
    'get(Object key, Object otherwise) -> ValueAt<key>; adds Entry<key, otherwise>',
    'The value for a key. If it has none, puts the default there first.',
    (self, call) => {
      if (self.get(call.value(0)) === undefined) self.put(call.value(0), call.value(1));
      return heldFor(self, call);
    },
  ],
  [
    'getOrDefault(Object key, Object otherwise) -> ValueAt<key>|otherwise',
    'The value for a key, or a default.',
    (self, call) => (self.get(call.value(0)) === undefined ? call.value(1) : heldFor(self, call)),
  ],
  [
    'containsKey(Object key) -> Boolean',
    'Whether it has the key.',
    (self, call) => self.get(call.value(0)) !== undefined,
  ],
  [
    'containsValue(Object value) -> Boolean',
    'Whether any key has the value.',
    (self, call) => self.entries().some(({ value }) => isSame(value, call.value(0))),
  ],
  ['keySet() -> Set<K>', 'Its keys.', (self) => new MapSetView(self, 'keys')],
  ['values() -> Collection<V>', 'Its values.', (self) => new MapValuesView(self)],
  ['entrySet() -> Set<E>', 'Its entries, each with a key and a value.', (self) => new MapSetView(self, 'entries')],
  ['findAll(Closure<E> test?) -> Like', 'A map of the entries that pass.', (self, call) => passing(self, call, mapOf)],
  [
    'subMap(Collection keys) -> MapOf<Self|Map<Items<keys>, void>>',
    'A map of just these keys.',
    (self, call) => subMap(self, call.items(0)),
  ],
  [
    'subMap(Object... keys) -> MapOf<Self|Map<keys, void>>',
    'A map of just these keys.',
    (self, call) => subMap(self, call.args),
  ],
  [
    'take(int count) -> Like',
    'A map of the first entries.',
    (self, call) => mapOf(self.entries().slice(0, Math.max(call.int(0), 0))),
  ],
  [
    'drop(int count) -> Like',
    'A map of all but the first entries.',
    (self, call) => mapOf(self.entries().slice(Math.max(call.int(0), 0))),
  ],
  ['min(Closure<E, E?> key) -> E', 'The least entry.', (self, call) => extreme(-1, self, call)],
  ['max(Closure<E, E?> key) -> E', 'The greatest entry.', (self, call) => extreme(1, self, call)],
  [
    'toSorted() -> Like',
    'A copy sorted by value.',
    (self) => mapOf(self.entries().sort((left, right) => compare(left.value, right.value))),
  ],
  ['sort() -> Like', 'A copy that keeps its keys in order.', (self) => TableMap.of(self.entries(), 'sorted')],
  [
    'sort|toSorted(Closure<E, E?> key) -> Like',
    'A copy sorted by a key, or by comparing two entries.',
    (self, call) => after(sorted(self, call), mapOf),
  ],
  [
    'plus(Map other) -> Plus<Self, other>',
    'The same as +: a copy with the entries of both.',
    (self, call) => plus(self, call.value(0), call.budget),
  ],
  [
    'minus(Map other) -> Like',
    'A copy without the entries that the other has too.',
    (self, call) => mapOf(self.entries().filter((entry) => !holdsEntry(call.map(0), entry))),
  ],
  [
    'intersect(Map other) -> Like',
    'The entries that both have.',
    (self, call) => mapOf(self.entries().filter((entry) => holdsEntry(call.map(0), entry))),
  ],
  ['clone() -> Like', 'A shallow copy.', (self) => TableMap.copyOf(self)],
  ['asImmutable() -> Like', 'A copy that cannot be changed.', (self) => new ImmutableMap(mapOf(self.entries()))],
  [
    'withDefault(Closure<Object> value) -> Self; adds Entry<Object, R>',
    'A map that makes a value for each key that it is asked for and lacks.',
    (self, call) => new MapWithDefault(self, call.closure(0)),
  ],
  ['toMapString() -> String', 'As text.', (self) => self.text()],
  [
    'put|putAt(Object key, Object value) -> ValueAt<key>; adds Entry<key, value>',
    'Sets a value, and gives the old one.',
    (self, call) => put(self, call.value(0), call.value(1)),
  ],
  [
    'putAll(Map other) -> void; adds other',
    'Sets all the entries of another map.',
    (self, call) => {
      putAll(self, call.map(0));
      return null;
    },
  ],
  [
    'leftShift(Map other) -> Self; adds other',
    'The same as <<: sets all the entries, and gives the map.',
    (self, call) => putAll(self, call.map(0)),
  ],
  [
    'leftShift(Entry entry) -> Self; adds entry',
    'The same as <<: sets the entry, and gives the map.',
    (self, call) => putAll(self, mapOf(call.args)),
  ],
  [
    'putIfAbsent(Object key, Object value) -> ValueAt<key>; adds Entry<key, value>',
    'Sets a value unless the key has one.',
    (self, call) => heldFor(self, call) ?? put(self, call.value(0), call.value(1)),
  ],
  [
    'replace(Object key, Object value) -> ValueAt<key>; adds Entry<key, value>',
    'Sets a value only if it has the key.',
    (self, call) => (self.get(call.value(0)) === undefined ? null : put(self, call.value(0), call.value(1))),
  ],
  [
    'computeIfAbsent(Object key, Closure<key> value) -> ValueAt<key>; adds Entry<key, R>',
    'The value for a key, made and put there if it has none.',
    (self, call) => heldFor(self, call) ?? store(self, call.value(0), call.closure(1).invoke([call.value(0)])),
  ],
  [
    'computeIfPresent(Object key, Closure<key, ValueAt<key>> value) -> R; adds Entry<key, R>',
    'Works out a new value from the key and the old one, if there is one.',
    (self, call) =>
      heldFor(self, call) === null
        ? null
        : store(self, call.value(0), call.closure(1).invoke([call.value(0), heldFor(self, call)])),
  ],
  [
    'compute(Object key, Closure<key, ValueAt<key>> value) -> R; adds Entry<key, R>',
    'Works out a new value from the key and the old one.',
    (self, call) => store(self, call.value(0), call.closure(1).invoke([call.value(0), heldFor(self, call)])),
  ],
  [
    'merge(Object key, Object value, Closure<ValueAt<key>, value> combine) -> value|R; adds Entry<key, value|R>',
    'Sets a value, or combines it with the old one.',
    (self, call) => {
      const old = heldFor(self, call);
      return store(self, call.value(0), old === null ? call.value(1) : call.closure(2).invoke([old, call.value(1)]));
    },
  ],
  [
    'replaceAll(Closure<E> value) -> void; adds Entry<K, R>',
    'Replaces each value with what the closure gives.',
    (self, call) =>
      visit(
        self,
        call,
        (value, entry) => instance(Entry)(entry).setValue(value),
        () => null,
      ),
  ],
  [
    'remove(Object key) -> ValueAt<key>; changes',
    'Removes a key, and gives its value.',
    (self, call) => {
      const old = heldFor(self, call);
      self.remove(call.value(0));
      return old;
    },
  ],
  [
    'removeAll(Closure<E> test) -> Boolean; changes',
    'Removes the entries that pass.',
    (self, call) => keepWhere(self, call, false),
  ],
  [
    'retainAll(Closure<E> test) -> Boolean; changes',
    'Removes the entries that fail.',
    (self, call) => keepWhere(self, call, true),
  ],
  [
    'clear() -> void; changes',
    'Removes every entry.',
    (self) => {
      keepEntries(self, () => false);
      return null;
    },
  ],
]);

const SORTED_MAP = methods('SortedMap', instance(MapValue), [
  [
    'firstKey() -> K',
    'Its least key.',
    (self) => self.entries().at(0)?.name ?? fail('NoSuchElementException', 'The map is empty.'),
  ],
  [
    'lastKey() -> K',
    'Its greatest key.',
    (self) => self.entries().at(-1)?.name ?? fail('NoSuchElementException', 'The map is empty.'),
  ],
]);

const ENTRY = methods('Entry', instance(Entry), [
  ['getKey() -> K', 'Its key.', (self) => self.name],
  ['getValue() -> V', 'Its value.', (self) => self.value],
  [
    'setValue(Object value) -> V; adds Entry<K, value>',
    'Sets the value in the map, and gives the old one.',
    (self, call) => {
      const old = self.value;
      self.setValue(call.value(0));
      return old;
    },
  ],
]);

export const MAP_TABLES: readonly MethodTable[] = [MAP, SORTED_MAP, ENTRY];
