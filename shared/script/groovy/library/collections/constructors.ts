// The constructors and factories of lists, sets and maps.

import { copyItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, ImmutableList } from '../../values/lists.ts';
import { Entry, ImmutableMap, TableMap } from '../../values/maps.ts';
import { TableSet, UnmodifiableSet } from '../../values/sets.ts';
import type { Order } from '../../values/table.ts';
import { type GroovyValue, isSame, textOf } from '../../values/value.ts';
import { restOf } from './arrays.ts';
import { mapOfPairs } from './grouping.ts';
import { immediateComparison, orderBy } from './ordering.ts';

function setRows(order: Order): Row<null>[] {
  return [
    ['new(Collection items?) -> Set<E>', 'A set.', (_, call) => TableSet.of(call.has(0) ? call.items(0) : [], order)],
    [
      'new(int capacity) -> Set<void>',
      'An empty set.',
      (_, call) => {
        const set = TableSet.of([], order);
        set.table.reserve(call.int(0));
        return set;
      },
    ],
  ];
}

function mapRows(order: Order): Row<null>[] {
  const make = (_: null, call: Call): TableMap => {
    const map = new TableMap(order);
    if (call.has(0)) map.table.reserve(call.int(0));
    return map;
  };
  return [
    ['new(int capacity?) -> MapOf<void>', 'An empty map.', make],
    ['new(Map entries) -> MapOf<Self>', 'A shallow copy.', (_, call) => TableMap.copyOf(call.map(0), order)],
  ];
}

const ARRAY_LIST_ROWS: readonly Row<null>[] = [
  ['new(int capacity?) -> List<void>', 'An empty list.', () => new ArrayList([])],
  ['new(Collection items) -> List<E>', 'A shallow copy.', (_, call) => new ArrayList([...call.items(0)])],
];

/** `List.of` and its kin take no null. */
function present(items: GroovyValue[]): GroovyValue[] {
  return items.includes(null) ? fail('NullPointerException', null, 'of() and copyOf() take no null.') : items;
}

function distinctPairs(parts: GroovyValue[]): ImmutableMap {
  const map = mapOfPairs(present(parts));
  const keys = parts.filter((_, index) => index % 2 === 0);
  const twice = keys.find((key, index) => keys.findIndex((other) => isSame(key, other)) < index);
  return twice === undefined
    ? new ImmutableMap(map)
    : fail('IllegalArgumentException', `duplicate key: ${textOf(twice)}`);
}

export const CONSTRUCTOR_TABLES: readonly MethodTable[] = [
  statics('ArrayList', ARRAY_LIST_ROWS),
  statics('HashSet', setRows('hash')),
  statics('LinkedHashSet', setRows('insertion')),
  statics('TreeSet', setRows('sorted')),
  statics('HashMap', mapRows('hash')),
  statics('LinkedHashMap', mapRows('insertion')),
  statics('TreeMap', mapRows('sorted')),
  statics('TreeSet', [
    [
      'new(Closure compare) -> Set',
      'A set in the order of a comparison.',
      (_, call) => TableSet.of([], immediateComparison(call, call.closure(0))),
    ],
  ]),
  statics('TreeMap', [
    [
      'new(Closure compare) -> Map',
      'A map in the order of a comparison of its keys.',
      (_, call) => new TableMap(immediateComparison(call, call.closure(0))),
    ],
  ]),
  statics('List', [
    [
      'of(Object... items) -> List<Object>',
      'A list that cannot be changed.',
      (_, call) => new ImmutableList(present(restOf(call, 0))),
    ],
    [
      'copyOf(Collection items) -> List<E>',
      'A copy that cannot be changed.',
      (_, call) => new ImmutableList(present(copyItems(call.value(0)))),
    ],
  ]),
  statics('Set', [
    [
      'of(Object... items) -> Set<Object>',
      'A set that cannot be changed.',
      (_, call) => new UnmodifiableSet(TableSet.of(present(restOf(call, 0)))),
    ],
    [
      'copyOf(Collection items) -> Set<E>',
      'A set that cannot be changed.',
      (_, call) => new UnmodifiableSet(TableSet.of(present(copyItems(call.value(0))))),
    ],
  ]),
  statics('Map', [
    ['of(Object... keysAndValues) -> Map', 'A map that cannot be changed.', (_, call) => distinctPairs([...call.args])],
    [
      'copyOf(Map entries) -> MapOf<Self>',
      'A copy that cannot be changed.',
      (_, call) => new ImmutableMap(TableMap.copyOf(call.map(0))),
    ],
    [
      'ofEntries(Entry... entries) -> MapOf<entries>',
      'A map that cannot be changed.',
      (_, call) => new ImmutableMap(TableMap.of(call.args.map(instance(Entry)))),
    ],
    [
      'entry(Object key, Object value) -> Entry<key, value>',
      'An entry.',
      (_, call) => new Entry(call.value(0), call.value(1)),
    ],
  ]),
  ...(['MapEntry', 'SimpleEntry'] as const).map((type) =>
    statics(type, [
      [
        'new(Object key, Object value) -> Entry<key, value>',
        'An entry.',
        (_, call) => new Entry(call.value(0), call.value(1)),
      ],
    ]),
  ),
  statics('OrderBy', [
    [
      'new(List keys) -> Closure',
      'Compares by what each of these closures gives, in turn.',
      (_, call) => orderBy(call),
    ],
  ]),
];
