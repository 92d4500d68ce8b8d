// The methods of streams.
import { after, type Step } from '../../../runtime/step.ts';
import { type Call, instance, type MethodTable, methods, type Row } from '../operations/method.ts';
import { arrayOf } from '../values/bytes.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Cursor, FixedArray, ImmutableList } from '../values/lists.ts';
import { whole } from '../values/numbers.ts';
import { type GroovyValue, isTrue, type Key, keyOf } from '../values/value.ts';
import { Collector, folding, gathering, openInner } from './collector.ts';
import { counting, custom, extreme, reducing, summarizing, toSet } from './collectors.ts';
import { comparisonOf } from './comparison.ts';
import { Functional } from './functional.ts';
import { Optional } from './optional.ts';
import { itemOf, type Kind } from './sources.ts';
import { BOXES, PRIMITIVES, type Statistics } from './statistics.ts';
import { firstPassing, pullEach, Stream } from './stream.ts';

function kindOf({ type }: Stream): Kind {
  return PRIMITIVES.find((primitive) => type.startsWith(primitive)) ?? '';
}

function testOf(call: Call): (item: GroovyValue) => Step<boolean> {
  const test = call.closure(0);
  return (item) => after(test.invoke([item]), isTrue);
}

function countOf(call: Call): number {
  if (call.double(0) >= 0) return call.double(0);
  return fail('IllegalArgumentException', call.text(0), `A stream cannot take or skip ${call.text(0)} items.`);
}

function mapTo(kind: Kind, self: Stream, call: Call): Stream {
  const change = call.closure(0);
  return self.map(`${kind}Stream`, (item) => after(change.invoke([item]), (value) => itemOf(kind, value)));
}

function flatMapTo(kind: Kind, self: Stream, call: Call): Stream {
  const expand = call.closure(0);
  return self.flatMap(call.budget, `${kind}Stream`, (item) => after(expand.invoke([item]), openInner));
}

function mapMulti(self: Stream, call: Call): Stream {
  return self.flatMap(call.budget, self.type, (item) => {
    const items: GroovyValue[] = [];
    const sink = new Functional('Consumer', 1, ([value = null]) => {
      call.budget.allowItems(items.push(itemOf(kindOf(self), value)));
      return null;
    });
    return after(call.closure(0).invoke([item, sink]), () => Stream.over(self.type, items).open());
  });
}

function distinct(self: Stream, { budget }: Call): Stream {
  const seen = new Set<Key>();
  return self.filter(budget, (item) => {
    budget.allowItems(seen.size);
    return seen.size < seen.add(keyOf(item)).size;
  });
}

function dropWhile(self: Stream, call: Call): Stream {
  const test = testOf(call);
  let isTaking = false;
  const decide = (drops: boolean): boolean => {
    isTaking = !drops;
    return isTaking;
  };
  return self.filter(call.budget, (item) => isTaking || after(test(item), decide));
}

function hasItemThat(passes: boolean, self: Stream, call: Call): Step<boolean> {
  const test = testOf(call);
  const found = firstPassing(call.budget, self.open(), (item) => after(test(item), (outcome) => outcome === passes));
  return after(found, (item) => item !== undefined);
}

/** A terminal operation that is a collector's work. */
function by(collector: (call: Call, kind: Kind) => Collector): (self: Stream, call: Call) => Step<GroovyValue> {
  return (self, call) => collector(call, kindOf(self)).collect(call.budget, self.open());
}

function byAll(finish: (items: GroovyValue[], kind: Kind) => GroovyValue): ReturnType<typeof by> {
  return by((call, kind) => gathering(call.budget, (items) => finish(items, kind)));
}

function byStatistics(read: (statistics: Statistics) => GroovyValue): ReturnType<typeof by> {
  return by((_, kind) => summarizing(kind || 'Double', read));
}

function toArray(items: GroovyValue[], kind: Kind): GroovyValue {
  return kind === '' ? new FixedArray(items) : arrayOf({ name: BOXES[kind], isPrimitive: true, dimensions: 0 }, items);
}

function count(self: Stream, call: Call): Step<GroovyValue> {
  const pull = self.open();
  return self.size === undefined ? counting().collect(call.budget, pull) : whole('Long', self.size);
}

function forEach(self: Stream, call: Call): Step<GroovyValue> {
  const body = call.closure(0);
  return after(
    pullEach(call.budget, self.open(), (item) => body.invoke([item])),
    () => null,
  );
}

function reducingFromStart(call: Call, kind: Kind): Collector {
  const combine = call.closure(1);
  const keep = (memo: GroovyValue): GroovyValue => itemOf(kind, memo);
  return folding(keep(call.value(0)), (memo, item) => after(combine.invoke([memo, item]), keep));
}

const toList = byAll((items) => new ArrayList(items));

const STAGES: readonly Row<Stream>[] = [
  ['filter(Closure<E> test) -> Self', 'The items that pass.', (self, call) => self.filter(call.budget, testOf(call))],
  [
    'peek(Closure<E> body) -> Self',
    'Calls the closure with each item as it goes by.',
    (self, call) => self.map(self.type, (item) => after(call.closure(0).invoke([item]), () => item)),
  ],
  ['distinct() -> Self', 'Each item once.', distinct],
  [
    'sorted(Closure<E, E> compare?) -> Self',
    'The items in order.',
    (self, call) => self.sorted(call.budget, comparisonOf(call, 0)),
  ],
  ['limit(int count) -> Self', 'At most this many items.', (self, call) => self.limit(countOf(call))],
  ['skip(int count) -> Self', 'Without its first items.', (self, call) => self.skip(call.budget, countOf(call))],
  ['takeWhile(Closure<E> test) -> Self', 'Up to the first that fails.', (self, call) => self.takeWhile(testOf(call))],
  ['dropWhile(Closure<E> test) -> Self', 'From the first that fails.', dropWhile],
  ['parallel|sequential|unordered() -> Self', 'Itself: the items always come in order.', (self) => self],
  ['mapMulti(Closure expand) -> BaseStream', 'All that the closure hands to its second parameter.', mapMulti],
  ...PRIMITIVES.flatMap((kind): Row<Stream>[] => [
    [
      `mapTo${kind}(Closure<E> change) -> ${kind}Stream<Number>`,
      'The number that the closure gives for each item.',
      (self, call) => mapTo(kind, self, call),
    ],
    [
      `flatMapTo${kind}(Closure<E> expand) -> ${kind}Stream<Number>`,
      'The numbers of each stream that the closure gives.',
      (self, call) => flatMapTo(kind, self, call),
    ],
  ]),
];

const ENDINGS: readonly Row<Stream>[] = [
  ['forEach|forEachOrdered|each(Closure<E> body) -> void', 'Calls the closure with each item.', forEach],
  ['toSet() -> Set<E>', 'The items as a set.', by(toSet)],
  ['toArray(Object type?) -> Array<E>', 'The items as an array.', byAll(toArray)],
  ['iterator() -> Iterator<E>', 'Steps through the items.', byAll((items) => new Cursor(items))],
  ['count() -> Number', 'How many items there are.', count],
  ['collect(Collector collector) -> Object', 'What the collector makes.', by((call) => call.instance(0, Collector))],
  [
    'collect(Closure make, Closure add, Closure merge) -> Object',
    'What the first closure makes, filled by the second.',
    by((call) => custom(call)),
  ],
  [
    'collect(Closure<E> change?) -> List<R>',
    'A list of what the closure gives for each item.',
    (self, call) => toList(call.has(0) ? mapTo('', self, call) : self, call),
  ],
  [
    'findAll(Closure<E> test) -> List<E>',
    'A list of the items that pass.',
    (self, call) => toList(self.filter(call.budget, testOf(call)), call),
  ],
  [
    'reduce(Closure<E|R, E> combine) -> Optional<E|R>',
    'The items combined.',
    by((call, kind) => reducing(call, 0, kind)),
  ],
  [
    'reduce(Object start, Closure<start|R, E> combine, Closure<start|R, start|R> merge?) -> start|R|E',
    'The items combined, from a start.',
    by(reducingFromStart),
  ],
  ['min(Closure<E, E> compare?) -> Optional<E>', 'The least item.', by((call, kind) => extreme(-1, call, kind))],
  ['max(Closure<E, E> compare?) -> Optional<E>', 'The greatest item.', by((call, kind) => extreme(1, call, kind))],
  [
    'findFirst|findAny() -> Optional<E>',
    'The first item.',
    (self) => after(self.open()(), (item) => Optional.of(item, kindOf(self))),
  ],
  [
    'anyMatch|any(Closure<E> test) -> Boolean',
    'Whether any item passes.',
    (self, call) => hasItemThat(true, self, call),
  ],
  [
    'allMatch|every(Closure<E> test) -> Boolean',
    'Whether every item passes.',
    (self, call) => after(hasItemThat(false, self, call), (found) => !found),
  ],
  [
    'noneMatch(Closure<E> test) -> Boolean',
    'Whether no item passes.',
    (self, call) => after(hasItemThat(true, self, call), (found) => !found),
  ],
];

const OF_OBJECTS: readonly Row<Stream>[] = [
  [
    'map(Closure<E> change) -> Stream<R>',
    'What the closure gives for each item.',
    (self, call) => mapTo('', self, call),
  ],
  [
    'flatMap(Closure<E> expand) -> Stream<Items<R>>',
    'The items of each stream that the closure gives.',
    (self, call) => flatMapTo('', self, call),
  ],
  ['toList() -> List<E>', 'The items, as a list that cannot be changed.', byAll((items) => new ImmutableList(items))],
];

const OF_NUMBERS: readonly Row<Stream>[] = [
  [
    'map(Closure<Number> change) -> NumberStream<Number>',
    'The number that the closure gives for each.',
    (self, call) => mapTo(kindOf(self), self, call),
  ],
  [
    'flatMap(Closure<Number> expand) -> NumberStream<Number>',
    'The numbers of each stream that the closure gives.',
    (self, call) => flatMapTo(kindOf(self), self, call),
  ],
  [
    'mapToObj(Closure<Number> change) -> Stream<R>',
    'What the closure gives for each.',
    (self, call) => mapTo('', self, call),
  ],
  ['boxed() -> Stream<Number>', 'As a stream of any values.', (self) => self.map('Stream', (item) => item)],
  ...(['Long', 'Double'] as const).map(
    (kind): Row<Stream> => [
      `as${kind}Stream() -> ${kind}Stream<Number>`,
      `Each number as a ${kind}.`,
      (self) => self.map(`${kind}Stream`, (item) => itemOf(kind, item)),
    ],
  ),
  ['toList() -> List<Number>', 'The numbers as a list.', toList],
  ['sum() -> Number', 'Their sum.', byStatistics((statistics) => statistics.narrowSum())],
  [
    'average() -> OptionalDouble<Number>',
    'Their mean.',
    byStatistics((statistics) => new Optional(statistics.count > 0 ? statistics.average() : null, 'Double')),
  ],
  ['summaryStatistics() -> SummaryStatistics', 'Their count, sum, mean and extremes.', byStatistics((all) => all)],
];

export const STREAM_METHOD_TABLES: readonly MethodTable[] = [
  methods('BaseStream', instance(Stream), [...STAGES, ...ENDINGS]),
  methods('Stream', instance(Stream), OF_OBJECTS),
  methods('NumberStream', instance(Stream), OF_NUMBERS),
];
