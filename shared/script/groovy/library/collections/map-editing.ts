// The methods that change a map.

import { after, type Step } from '../../../../runtime/step.ts';
import { type Call, instance, type Row, voidly } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { Entry, type MapValue, TableMap } from '../../values/maps.ts';
import { keepEntries } from '../../values/sets.ts';
import { plain } from '../../values/texts.ts';
import { describe, type GroovyValue, isSame, isTrue } from '../../values/value.ts';
import { outcomes, visit } from '../looping.ts';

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

export function heldFor(self: MapValue, call: Call): GroovyValue {
  return self.get(call.value(0)) ?? null;
}

function keepWhere(self: MapValue, call: Call, wanted: boolean): Step<GroovyValue> {
  const { size } = self;
  return after(outcomes(self, call), (all) => {
    keepEntries(self, (_, index) => isTrue(all[index] ?? null) === wanted);
    return self.size < size;
  });
}

export function asEntry(item: GroovyValue): Entry {
  return item instanceof Entry ? item : fail('ClassCastException', `Expected an entry, but found ${describe(item)}.`);
}

/** Whether the call's key has the call's value. */
function holds(self: MapValue, call: Call): boolean {
  const held = self.get(call.value(0));
  return held !== undefined && isSame(held, call.value(1));
}

export const MAP_EDITING_ROWS: readonly Row<MapValue>[] = [
  [
    'putAt(Object key, Object value) -> value; adds Entry<key, value>',
    'The same as map[key] = value.',
    (self, call) => {
      self.put(plain(call.value(0)), call.value(1));
      return call.value(1);
    },
  ],
  [
    'put(Object key, Object value) -> ValueAt<key>; adds Entry<key, value>',
    'Sets a value, and gives the old one.',
    (self, call) => put(self, call.value(0), call.value(1)),
  ],
  [
    'putAll(Map other) -> void; adds other',
    'Sets all the entries of another map.',
    voidly((self, call) => putAll(self, call.map(0))),
  ],
  [
    'leftShift(Map other) -> Self; adds other',
    'The same as <<: sets all the entries, and gives the map.',
    (self, call) => putAll(self, call.map(0)),
  ],
  [
    'leftShift(Entry entry) -> Self; adds entry',
    'The same as <<: sets the entry, and gives the map.',
    (self, call) => putAll(self, TableMap.of(call.args.map(instance(Entry)))),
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
  ['clear() -> void; changes', 'Removes every entry.', voidly((self) => keepEntries(self, () => false))],
  [
    'putAll(Collection entries) -> Self; adds Items<entries>',
    'Sets all these entries.',
    (self, call) => putAll(self, TableMap.of(call.items(0).map(asEntry))),
  ],
  [
    'remove(Object key, Object value) -> Boolean; changes',
    'Removes a key only if it has this value.',
    (self, call) => {
      const had = holds(self, call);
      if (had) self.remove(call.value(0));
      return had;
    },
  ],
  [
    'replace(Object key, Object old, Object value) -> Boolean; adds Entry<key, value>',
    'Sets a value only if the key has the old one.',
    (self, call) => {
      const had = holds(self, call);
      if (had) self.put(call.value(0), call.value(2));
      return had;
    },
  ],
];
