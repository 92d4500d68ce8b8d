// What the order of a TreeMap or a TreeSet makes possible: its ends, the neighbours of a key, and its parts.

import { type Call, instance, type MethodTable, methods, type Row } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import { type Entry, MapValue, TableMap } from '../../values/maps.ts';
import { type Comparison, compare } from '../../values/order.ts';
import { MapSetView, TableSet } from '../../values/sets.ts';
import type { Order } from '../../values/table.ts';
import { describe, type GroovyValue, isTrue } from '../../values/value.ts';

type Test = (ordering: number) => boolean;

interface Neighbour {
  readonly name: string;
  readonly help: string;
  readonly pick: 'find' | 'findLast';
  readonly test: Test;
}

const NEIGHBOURS: readonly Neighbour[] = [
  { name: 'lower', help: 'the greatest below', pick: 'findLast', test: (ordering) => ordering < 0 },
  { name: 'floor', help: 'the greatest up to', pick: 'findLast', test: (ordering) => ordering <= 0 },
  { name: 'ceiling', help: 'the least from', pick: 'find', test: (ordering) => ordering >= 0 },
  { name: 'higher', help: 'the least above', pick: 'find', test: (ordering) => ordering > 0 },
];

function comparisonOf({ order }: { readonly order: Order }): Comparison {
  return typeof order === 'string' ? compare : order;
}

type Bound = (key: GroovyValue, call: Call, order: Comparison) => boolean;

function below(ordering: number, isIncluded: boolean): boolean {
  return ordering < Number(isIncluded);
}

/** Each takes a key that is in the part. The start is included and the end is not, unless the call says otherwise. */
const PARTS: readonly (readonly [string, string, string, Bound])[] = [
  [
    'head',
    'Object to, Boolean included?',
    'before a key',
    (key, call, order) => below(order(key, call.value(0)), isTrue(call.value(1))),
  ],
  [
    'tail',
    'Object from, Boolean included?',
    'from a key on',
    (key, call, order) => below(order(call.value(0), key), call.value(1) !== false),
  ],
  [
    'sub',
    'Object from, Boolean fromIncluded, Object to, Boolean toIncluded',
    'between two keys',
    (key, call, order) =>
      below(order(call.value(0), key), isTrue(call.value(1))) &&
      below(order(key, call.value(2)), isTrue(call.value(3))),
  ],
  [
    'sub',
    'Comparable from, Comparable to',
    'from one key up to another',
    (key, call, order) => below(order(call.value(0), key), true) && below(order(key, call.value(1)), false),
  ],
];

/** A view of some of a map's entries, or of all in another order. It shows later changes, and passes writes on. */
class MapPart extends MapValue {
  constructor(
    private readonly whole: MapValue,
    private readonly holds: (key: GroovyValue) => boolean,
    private readonly isReversed = false,
  ) {
    super();
  }

  override get type(): ClassName {
    return 'SortedMap';
  }

  override get order(): Order {
    const forward = comparisonOf(this.whole);
    return this.isReversed ? (left, right) => forward(right, left) : forward;
  }

  get size(): number {
    return this.entries().length;
  }

  get(key: GroovyValue): GroovyValue | undefined {
    return this.holds(key) ? this.whole.get(key) : undefined;
  }

  put(key: GroovyValue, value: GroovyValue): void {
    if (!this.holds(key))
      fail(
        'IllegalArgumentException',
        'key out of range',
        `This part of a sorted map has no room for ${describe(key)} as a key.`,
      );
    this.whole.put(key, value);
  }

  remove(key: GroovyValue): void {
    if (this.holds(key)) this.whole.remove(key);
  }

  entries(): Entry[] {
    const entries = this.whole.entries().filter(({ name }) => this.holds(name));
    return this.isReversed ? entries.reverse() : entries;
  }
}

function descending(map: MapValue): MapPart {
  return new MapPart(map, () => true, true);
}

function keysOf(map: MapValue): MapSetView {
  return new MapSetView(map, 'keys');
}

/** A set is stored as the keys of a table. */
function asMap({ table }: TableSet): MapValue {
  return new TableMap(table.order, table);
}

function endKey(self: MapValue, index: 0 | -1): GroovyValue {
  return self.entries().at(index)?.name ?? fail('NoSuchElementException', null, 'The map is empty.');
}

function pollEntry(self: MapValue, index: 0 | -1): GroovyValue {
  const entry = self.entries().at(index);
  if (entry) self.remove(entry.name);
  return entry ?? null;
}

function pollItem(self: TableSet, index: 0 | -1): GroovyValue {
  const item = self.items().at(index) ?? null;
  if (item !== null) self.table.delete(item);
  return item;
}

const SORTED_MAP = methods('SortedMap', instance(MapValue), [
  ['firstKey() -> K', 'Its least key.', (self) => endKey(self, 0)],
  ['lastKey() -> K', 'Its greatest key.', (self) => endKey(self, -1)],
  ['firstEntry() -> E', 'The entry of its least key, or null.', (self) => self.entries().at(0) ?? null],
  ['lastEntry() -> E', 'The entry of its greatest key, or null.', (self) => self.entries().at(-1) ?? null],
  ['pollFirstEntry() -> E; changes', 'Takes out the entry of its least key.', (self) => pollEntry(self, 0)],
  ['pollLastEntry() -> E; changes', 'Takes out the entry of its greatest key.', (self) => pollEntry(self, -1)],
  ['descendingMap() -> Self', 'Its entries, last first.', descending],
  ['descendingKeySet() -> Set<K>', 'Its keys, last first.', (self) => keysOf(descending(self))],
  ...NEIGHBOURS.flatMap(({ name, help, pick, test }): Row<MapValue>[] => {
    const entryOf = (self: MapValue, call: Call): Entry | undefined =>
      self.entries()[pick]((entry) => test(comparisonOf(self)(entry.name, call.value(0))));
    return [
      [
        `${name}Key(Object key) -> K`,
        `Of its keys, ${help} this one; or null.`,
        (self, call) => entryOf(self, call)?.name ?? null,
      ],
      [
        `${name}Entry(Object key) -> E`,
        `The entry whose key is ${help} this one, or null.`,
        (self, call) => entryOf(self, call) ?? null,
      ],
    ];
  }),
  ...PARTS.map(
    ([name, parameters, help, holds]): Row<MapValue> => [
      `${name}Map(${parameters}) -> Self`,
      `The entries ${help}.`,
      (self, call) => new MapPart(self, (key) => holds(key, call, comparisonOf(self))),
    ],
  ),
]);

const SORTED_SET = methods('SortedSet', instance(TableSet), [
  ['pollFirst() -> E; changes', 'Takes out its least item, or gives null.', (self) => pollItem(self, 0)],
  ['pollLast() -> E; changes', 'Takes out its greatest item, or gives null.', (self) => pollItem(self, -1)],
  ['descendingSet|asReversed() -> Self', 'Its items, last first.', (self) => keysOf(descending(asMap(self)))],
  ...NEIGHBOURS.map(
    ({ name, help, pick, test }): Row<TableSet> => [
      `${name}(Object item) -> E`,
      `Of its items, ${help} this one; or null.`,
      (self, call) => self.items()[pick]((item) => test(comparisonOf(self.table)(item, call.value(0)))) ?? null,
    ],
  ),
  ...PARTS.map(
    ([name, parameters, help, holds]): Row<TableSet> => [
      `${name}Set(${parameters}) -> Self`,
      `The items ${help}.`,
      (self, call) => keysOf(new MapPart(asMap(self), (key) => holds(key, call, comparisonOf(self.table)))),
    ],
  ),
]);

export const SORTED_TABLES: readonly MethodTable[] = [SORTED_MAP, SORTED_SET];
