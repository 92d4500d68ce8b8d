// The constructors and static methods of texts and collections.
import { after } from '../../../runtime/step.ts';
import { copyItems } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, type Row, statics } from '../operations/method.ts';
import { NamedValue } from '../values/class-value.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray, ImmutableList, List } from '../values/lists.ts';
import { Entry, ImmutableMap, TableMap } from '../values/maps.ts';
import { TableSet } from '../values/sets.ts';
import type { Order } from '../values/table.ts';
import { type GroovyValue, isSame, textOf } from '../values/value.ts';
import { format, javaText } from './format.ts';
import { extreme, sorted } from './ordering.ts';

function setRows(order: Order): Row<null>[] {
  return [
    ['new(Collection items?) -> Set<E>', 'A set.', (_, call) => TableSet.of(call.has(0) ? call.items(0) : [], order)],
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

const LIST_ROWS: readonly Row<null>[] = [
  ['new(int capacity?) -> List<void>', 'An empty list.', () => new ArrayList([])],
  ['new(Collection items) -> List<E>', 'A shallow copy.', (_, call) => new ArrayList([...call.items(0)])],
];

function mapOfPairs(args: readonly GroovyValue[]): ImmutableMap {
  if (args.length % 2 !== 0) fail('IllegalArgumentException', 'Every key needs a value.');
  const map = new TableMap();
  for (let at = 0; at < args.length; at += 2) map.put(args[at] ?? null, args[at + 1] ?? null);
  return new ImmutableMap(map);
}

/** An array in the place of `...` stands for its items. */
function restOf(call: Call, from: number): GroovyValue[] {
  const first = call.value(from);
  return first instanceof FixedArray && call.args.length === from + 1 ? copyItems(first) : call.args.slice(from);
}

function replaceItems(call: Call, items: readonly GroovyValue[]): null {
  instance(List)(call.value(0)).replace(items);
  return null;
}

export const FACTORY_TABLES: readonly MethodTable[] = [
  statics('ArrayList', LIST_ROWS),
  statics('LinkedList', LIST_ROWS),
  statics('HashSet', setRows('hash')),
  statics('LinkedHashSet', setRows('insertion')),
  statics('TreeSet', setRows('sorted')),
  statics('HashMap', mapRows('hash')),
  statics('LinkedHashMap', mapRows('insertion')),
  statics('TreeMap', mapRows('sorted')),
  statics('List', [
    [
      'of(Object... items) -> List<Object>',
      'A list that cannot be changed.',
      (_, call) => new ImmutableList(restOf(call, 0)),
    ],
  ]),
  statics('Set', [['of(Object... items) -> Set<Object>', 'A set.', (_, call) => TableSet.of(restOf(call, 0))]]),
  statics('Map', [
    ['of(Object... keysAndValues) -> Map', 'A map that cannot be changed.', (_, call) => mapOfPairs(call.args)],
    [
      'entry(Object key, Object value) -> Entry<key, value>',
      'An entry.',
      (_, call) => new Entry(call.value(0), call.value(1)),
    ],
  ]),
  statics('Arrays', [
    ['asList(Object... items) -> List<Object>', 'A list of the items.', (_, call) => new ArrayList(restOf(call, 0))],
    ['toString(Array items) -> String', 'As text.', (_, call) => javaText(call.value(0))],
  ]),
  statics('Collections', [
    ['emptyList() -> List<void>', 'An empty list that cannot be changed.', () => new ImmutableList([])],
    ['emptyMap() -> MapOf<void>', 'An empty map that cannot be changed.', () => mapOfPairs([])],
    [
      'singletonList(Object item) -> List<item>',
      'A list of one item.',
      (_, call) => new ImmutableList([call.value(0)]),
    ],
    [
      'singletonMap(Object key, Object value) -> Map<key, value>',
      'A map of one entry.',
      (_, call) => mapOfPairs(call.args),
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
    ['min(Collection items) -> E', 'The least item.', (_, call) => extreme(-1, call.value(0), call)],
    ['max(Collection items) -> E', 'The greatest item.', (_, call) => extreme(1, call.value(0), call)],
    [
      'frequency(Collection items, Object item) -> Number',
      'How often the item occurs.',
      (_, call) => call.items(0).filter((item) => isSame(item, call.value(1))).length,
    ],
  ]),
  statics('Objects', [
    ['isNull(Object value) -> Boolean', 'Whether it is null.', (_, call) => call.value(0) === null],
    ['nonNull(Object value) -> Boolean', 'Whether it is not null.', (_, call) => call.value(0) !== null],
    [
      'equals(Object one, Object other) -> Boolean',
      'Whether they are equal, and of the same type.',
      (_, call) => isSame(call.value(0), call.value(1)),
    ],
    [
      'toString(Object value, String ifNull?) -> String',
      'As text.',
      (_, call) => (call.value(0) === null ? call.text(1, 'null') : javaText(call.value(0))),
    ],
    [
      'requireNonNull(Object value, String message?) -> value',
      'The value. Fails on null.',
      (_, call) => call.value(0) ?? fail('NullPointerException', call.has(1) ? call.text(1) : null),
    ],
  ]),
  statics('String', [
    ['new(String text?) -> String', 'The text.', (_, call) => call.text(0)],
    ['valueOf(Object value) -> String', 'As text.', (_, call) => javaText(call.value(0))],
    [
      'format(String format, Object... values) -> String',
      'Fills in %s, %d, %.2f and the like.',
      (_, call) => format(call.text(0), restOf(call, 1)),
    ],
    [
      'format(Locale locale, String format, Object... values) -> String',
      'Fills in %s, %d, %.2f and the like.',
      (_, call) => format(call.text(1), restOf(call, 2)),
    ],
    [
      'join(String separator, Collection texts) -> String',
      'The texts as one.',
      (_, call) => instance(Collection)(call.value(1)).items().map(textOf).join(call.text(0)),
    ],
    [
      'join(String separator, String... texts) -> String',
      'The texts as one.',
      (_, call) => restOf(call, 1).map(textOf).join(call.text(0)),
    ],
  ]),
  statics('Boolean', [
    ['TRUE -> Boolean', 'True.', () => true],
    ['FALSE -> Boolean', 'False.', () => false],
    [
      'parseBoolean|valueOf(Object text) -> Boolean',
      'Whether the text is "true", in any case.',
      (_, call) => call.text(0).toLowerCase() === 'true',
    ],
  ]),
  // Only those whose conventions the library follows.
  statics(
    'Locale',
    Object.entries({ ROOT: '', ENGLISH: 'en', US: 'en_US', UK: 'en_GB' }).map(([name, tag]) => [
      `${name} -> Locale`,
      'A locale.',
      () => new NamedValue('Locale', tag),
    ]),
  ),
];
