// The methods of maps and their entries.

import { after } from '../../../../runtime/step.ts';
import { readKey } from '../../operations/access.ts';
import { holds } from '../../operations/equality.ts';
import { instance, type MethodTable, methods } from '../../operations/method.ts';
import { plus } from '../../operations/operators.ts';
import { ArrayList } from '../../values/lists.ts';
import { Entry, ImmutableMap, MapValue, MapWithDefault, TableMap } from '../../values/maps.ts';
import { compare } from '../../values/order.ts';
import { MapSetView, MapValuesView } from '../../values/sets.ts';
import type { Order } from '../../values/table.ts';
import { plain } from '../../values/texts.ts';
import { type GroovyValue, isSame } from '../../values/value.ts';
import { isFalse, passing, search } from '../looping.ts';
import { GROUPING_ROWS, groupBy, groupByRows } from './grouping.ts';
import { heldFor, MAP_EDITING_ROWS } from './map-editing.ts';
import { extreme, sorted } from './ordering.ts';

function mapOf(entries: readonly GroovyValue[], order?: Order): TableMap {
  return TableMap.of(entries.map(instance(Entry)), order);
}

function subMap(self: MapValue, keys: readonly GroovyValue[]): TableMap {
  return mapOf(keys.filter((key) => self.get(key) !== undefined).map((key) => new Entry(key, self.get(key) ?? null)));
}

const MAP = methods('Map', instance(MapValue), [
  ...GROUPING_ROWS,
  ...groupByRows('Like', () => new TableMap()),
  ['size() -> Number', 'The number of entries.', (self) => self.size],
  ['isEmpty() -> Boolean', 'Whether it has no entries.', (self) => self.size === 0],
  ['getAt(Object key) -> ValueAt<key>', 'The same as map[key].', (self, call) => readKey(self, plain(call.value(0)))],
  ['get(Object key) -> ValueAt<key>', 'The value for a key, or null.', (self, call) => readKey(self, call.value(0))],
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
  [
    'findAll(Closure<E> test?) -> Like',
    'A map of the entries that pass.',
    // A sorted map's part is sorted too.
    (self, call) => passing(self, call, (entries) => mapOf(entries, self.order === 'hash' ? 'insertion' : self.order)),
  ],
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
  [
    'takeWhile(Closure<E> test) -> Like',
    'A map of the entries before the first that fails.',
    (self, call) =>
      search(self, call, isFalse, ({ index }) => mapOf(self.entries().slice(0, index < 0 ? self.size : index))),
  ],
  [
    'dropWhile(Closure<E> test) -> Like',
    'A map of the entries from the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => mapOf(index < 0 ? [] : self.entries().slice(index))),
  ],
  [
    'groupEntriesBy(Closure<E> key) -> Map<R, List<E>>',
    'A map of the entries for each key.',
    (self, call) => groupBy(self, call, () => new ArrayList([])),
  ],
  ['asUnmodifiable() -> Self', 'A view of it that cannot be changed.', (self) => new ImmutableMap(self)],
  ['asSynchronized() -> Self', 'Itself.', (self) => self],
  [
    'plus(Collection entries) -> Plus<Self, entries>',
    'A copy with these entries too.',
    (self, call) => plus(self, call.value(0), call.budget),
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
    (self, call) => mapOf(self.entries().filter(({ name, value }) => !holds(call.map(0), name, value))),
  ],
  [
    'intersect(Map other) -> Like',
    'The entries that both have.',
    (self, call) => mapOf(self.entries().filter(({ name, value }) => holds(call.map(0), name, value))),
  ],
  ['clone() -> Like', 'A shallow copy.', (self) => TableMap.copyOf(self)],
  ['asImmutable() -> Like', 'A copy that cannot be changed.', (self) => new ImmutableMap(mapOf(self.entries()))],
  [
    'withDefault(Closure<Object> value) -> Self; adds Entry<Object, R>',
    'A map that makes a value for each key that it is asked for and lacks.',
    (self, call) => new MapWithDefault(self, call.closure(0)),
  ],
  ['toMapString() -> String', 'As text.', (self) => self.text()],
  ...MAP_EDITING_ROWS,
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

export const MAP_TABLES: readonly MethodTable[] = [MAP, ENTRY];
