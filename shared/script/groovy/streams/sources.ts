// Where streams start.

import { after } from '../../../runtime/step.ts';
import { restOf } from '../library/collections/arrays.ts';
import { linesOf } from '../library/texts/lines.ts';
import { asList } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { Collection, Cursor, FixedArray } from '../values/lists.ts';
import { toDouble } from '../values/numbers.ts';
import { type GroovyValue, isTrue, textOf } from '../values/value.ts';
import { openInner } from './collector.ts';
import { asPrimitive, PRIMITIVES, type Primitive } from './statistics.ts';
import { Stream } from './stream.ts';

export type Kind = Primitive | '';

/** An item as a stream of this kind holds it. */
export function itemOf(kind: Kind, value: GroovyValue): GroovyValue {
  return kind === '' ? value : asPrimitive(kind, value);
}

function iterate(kind: Kind, call: Call): Stream {
  const next = call.closure(call.args.length - 1);
  let last: GroovyValue | undefined;
  const keep = (value: GroovyValue): GroovyValue => {
    last = itemOf(kind, value);
    return last;
  };
  const endless = new Stream(`${kind}Stream`, () =>
    after(last === undefined ? call.value(0) : next.invoke([last]), keep),
  );
  return call.has(2) ? endless.takeWhile((item) => after(call.closure(1).invoke([item]), isTrue)) : endless;
}

function concatenated(call: Call, first: Stream, second: Stream): Stream {
  const size = first.size === undefined || second.size === undefined ? undefined : first.size + second.size;
  const both = Stream.over('Stream', [first, second]).flatMap(call.budget, first.type, openInner);
  return new Stream(first.type, both.open(), size);
}

function factoryRows(kind: Kind): Row<null>[] {
  const type = `${kind}Stream` as const;
  const result = `${type}<${kind === '' ? 'Object' : 'Number'}>`;
  const of = (_: null, call: Call): Stream =>
    Stream.over(
      type,
      restOf(call, 0).map((item) => itemOf(kind, item)),
    );
  return [
    [`of(Object... items) -> ${result}`, 'A stream of these items.', of],
    [`empty() -> ${result}`, 'A stream of nothing.', of],
    [
      `iterate(Object first, Closure next) -> ${type}`,
      'An endless stream: each item comes from the one before.',
      (_, call) => iterate(kind, call),
    ],
    [
      `iterate(Object first, Closure goOn, Closure next) -> ${type}`,
      'Each item comes from the one before, until one fails the test.',
      (_, call) => iterate(kind, call),
    ],
    [
      `generate(Closure make) -> ${type}`,
      'An endless stream of what the closure gives.',
      (_, call) => new Stream(type, () => after(call.closure(0).invoke([]), (item) => itemOf(kind, item))),
    ],
    [
      `concat(${type} first, ${type} second) -> ${type}<Items<first|second>>`,
      'One stream, then the other.',
      (_, call) => concatenated(call, call.instance(0, Stream), call.instance(1, Stream)),
    ],
  ];
}

function rangeRows(kind: 'Int' | 'Long'): Row<null>[] {
  const range = (call: Call, extra: number): Stream => {
    const from = toDouble(asPrimitive(kind, call.value(0)));
    const size = Math.max(call.double(1) + extra - from, 0);
    return Stream.over(`${kind}Stream`, { size, at: (index) => asPrimitive(kind, from + index) });
  };
  return [
    [
      `range(int from, int to) -> ${kind}Stream<Number>`,
      'Counts up, and stops before the end.',
      (_, call) => range(call, 0),
    ],
    [`rangeClosed(int from, int to) -> ${kind}Stream<Number>`, 'Counts up to the end.', (_, call) => range(call, 1)],
  ];
}

function streamOf(items: GroovyValue): Stream {
  return Stream.over('Stream', asList(items));
}

const ARRAY_KINDS: Readonly<Record<string, Primitive>> = { Integer: 'Int', Long: 'Long', Double: 'Double' };

function streamOfArray(_: null, call: Call): Stream {
  const array = call.instance(0, FixedArray);
  const kind = array.itemType.isPrimitive ? ARRAY_KINDS[array.itemType.name] : undefined;
  return Stream.over(`${kind ?? ''}Stream`, array.items().slice(call.int(1), call.int(2, array.size)));
}

function codes(characters: readonly string[]): Stream {
  return Stream.over(
    'IntStream',
    characters.map((character) => character.codePointAt(0) ?? 0),
  );
}

export const SOURCE_TABLES: readonly MethodTable[] = [
  statics('Stream', [
    ...factoryRows(''),
    [
      'ofNullable(Object item) -> Stream<item>',
      'A stream of one item, or of none for null.',
      (_, call) => Stream.over('Stream', call.value(0) === null ? [] : call.args),
    ],
  ]),
  ...PRIMITIVES.map((kind) =>
    statics(`${kind}Stream`, [...factoryRows(kind), ...(kind === 'Double' ? [] : rangeRows(kind))]),
  ),
  methods('Collection', instance(Collection), [
    ['stream|parallelStream() -> Stream<E>', 'A stream of its items, which always come in order.', streamOf],
  ]),
  methods('Iterator', instance(Cursor), [['stream() -> Stream<E>', 'A stream of the items that are left.', streamOf]]),
  methods('NullObject', () => null, [['stream() -> Stream<void>', 'A stream of nothing.', streamOf]]),
  methods('Stream', instance(Stream), [
    [
      'plus(Object more) -> Stream<E|Items<more>>',
      'Its items, then those of another stream or a list.',
      (self, call) => {
        const more = call.value(0);
        return concatenated(call, self, more instanceof Stream ? more : streamOf(more));
      },
    ],
  ]),
  methods('CharSequence', textOf, [
    ['lines() -> Stream<String>', 'A stream of its lines.', (self) => Stream.over('Stream', linesOf(self))],
    ['chars() -> IntStream<Number>', 'A stream of the codes of its characters.', (self) => codes(self.split(''))],
    ['codePoints() -> IntStream<Number>', 'A stream of its Unicode code points.', (self) => codes([...self])],
  ]),
  statics('Arrays', [
    ['stream(Array items, int from?, int to?) -> BaseStream<E>', 'A stream of its items.', streamOfArray],
  ]),
];
