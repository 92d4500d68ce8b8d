// Hutool's null-safe tests of collections, maps and other values, and its identifiers.
import { javaText } from '../../library/printing.ts';
import { type Call, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { ArrayList, Collection, List } from '../../values/lists.ts';
import { MapValue } from '../../values/maps.ts';
import { isText } from '../../values/texts.ts';
import { type GroovyValue, isSame, isTrue } from '../../values/value.ts';
import { randomUuid } from '../identifiers.ts';
import { conversionRows } from './convert.ts';

function isEmpty(value: GroovyValue): boolean {
  return (
    value === null || ((isText(value) || value instanceof Collection || value instanceof MapValue) && !isTrue(value))
  );
}

function itemsIn({ args: [value] }: Call): readonly GroovyValue[] {
  return value instanceof Collection ? value.items() : [];
}

function fieldIn({ args: [map, key = null] }: Call): GroovyValue | undefined {
  return map instanceof MapValue ? map.get(key) : null;
}

const EMPTINESS: readonly Row<null>[] = [
  ['isEmpty(Object value) -> Boolean', 'Whether it is null or holds nothing.', (_, call) => isEmpty(call.value(0))],
  ['isNotEmpty(Object value) -> Boolean', 'Whether it holds anything.', (_, call) => !isEmpty(call.value(0))],
];

const COLLECTIONS: readonly Row<null>[] = [
  ...EMPTINESS,
  [
    'newArrayList|toList(Object... items) -> List<Object>',
    'A list of these items, or of those of one collection.',
    (_, call) =>
      new ArrayList([...(call.args.length === 1 && call.value(0) instanceof List ? itemsIn(call) : call.args)]),
  ],
  ['getFirst(Object items) -> Items<items>', 'The first item, or null.', (_, call) => itemsIn(call)[0] ?? null],
  ['getLast(Object items) -> Items<items>', 'The last item, or null.', (_, call) => itemsIn(call).at(-1) ?? null],
  [
    'contains(Object items, Object item) -> Boolean',
    'Whether the item is among them.',
    (_, call) => itemsIn(call).some((item) => isSame(item, call.value(1))),
  ],
  [
    'join(Object items, String separator) -> String',
    'The items as one text.',
    (_, call) => (call.value(0) === null ? null : itemsIn(call).map(javaText).join(call.text(1))),
  ],
];

export const HUTOOL_VALUE_TABLES: readonly MethodTable[] = [
  statics('CollUtil', COLLECTIONS),
  statics('CollectionUtil', COLLECTIONS),
  statics('MapUtil', [
    ...EMPTINESS,
    ...conversionRows<null>('get', ['Object map', 'Object key'], (_, call) => fieldIn(call)),
  ]),
  statics(
    'Convert',
    conversionRows<null>('to', ['Object value'], (_, call) => call.value(0)),
  ),
  statics('ObjectUtil', [
    ...EMPTINESS,
    ['isNull(Object value) -> Boolean', 'Whether it is null.', (_, call) => call.value(0) === null],
    ['isNotNull(Object value) -> Boolean', 'Whether it is not null.', (_, call) => call.value(0) !== null],
    [
      'defaultIfNull(Object value, Object other) -> value|other',
      'The value, or the other if it is null.',
      (_, call) => call.value(0) ?? call.value(1),
    ],
    [
      'equal|equals(Object left, Object right) -> Boolean',
      'Whether they are equal, or both null.',
      (_, call) => isSame(call.value(0), call.value(1)),
    ],
    [
      'notEqual(Object left, Object right) -> Boolean',
      'Whether they differ.',
      (_, call) => !isSame(call.value(0), call.value(1)),
    ],
  ]),
  statics('IdUtil', [
    ['randomUUID|fastUUID() -> String', 'A random identifier.', (_, call) => randomUuid(call).name],
    [
      'simpleUUID|fastSimpleUUID() -> String',
      'One without dashes.',
      (_, call) => randomUuid(call).name.replaceAll('-', ''),
    ],
  ]),
];
