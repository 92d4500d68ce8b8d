// The methods of Collectors.
import { after, type Step } from '../../../runtime/step.ts';
import { add } from '../operations/arithmetic.ts';
import { type Call, type MethodTable, type Row, statics } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, ImmutableList } from '../values/lists.ts';
import { isNumber, whole } from '../values/numbers.ts';
import { TableSet } from '../values/sets.ts';
import { Table } from '../values/table.ts';
import { describe, type GroovyValue, isInstance, isTrue, textOf } from '../values/value.ts';
import { type Accumulator, Collector, folding, gathering, openInner } from './collector.ts';
import { comparisonOf, pick } from './comparison.ts';
import { MAP_COLLECTORS } from './map-collectors.ts';
import { Optional } from './optional.ts';
import { PRIMITIVES, type Primitive, Statistics } from './statistics.ts';
import { pullEach } from './stream.ts';

function into(call: Call, make: () => Step<GroovyValue>): Collector {
  const accumulate = (made: GroovyValue): Accumulator => {
    if (!(made instanceof Collection)) fail('ClassCastException', `Cannot collect into ${describe(made)}.`);
    return { add: (item) => made.add(item) && call.budget.allowItems(made.size), finish: () => made };
  };
  return new Collector(() => after(make(), accumulate));
}

export function toSet(call: Call): Collector {
  return into(call, () => new TableSet(new Table('hash')));
}

export function counting(): Collector {
  const none = whole('Long', 0);
  return folding(none, (count) => add(isNumber(count) ? count : none, 1));
}

export function summarizing(primitive: Primitive, read: (statistics: Statistics) => GroovyValue): Collector {
  return new Collector(() => {
    const statistics = new Statistics(primitive);
    return { add: (item) => statistics.add(item), finish: () => read(statistics) };
  });
}

export function extreme(direction: 1 | -1, call: Call, primitive?: Primitive | ''): Collector {
  const compare = comparisonOf(call, 0);
  return folding(
    undefined,
    (best, item) => pick(direction, compare, best, item),
    (best) => Optional.of(best, primitive),
  );
}

/** With a start it gives a value, and without one an Optional. */
export function reducing(call: Call, combineAt: number, primitive?: Primitive | ''): Collector {
  const closure = call.closure(combineAt);
  const combine = (memo: GroovyValue, item: GroovyValue): Step<GroovyValue> => closure.invoke([memo, item]);
  if (combineAt > 0) return folding(call.value(0), combine);
  return folding(undefined, combine, (memo) => Optional.of(memo, primitive));
}

/** Fills what the first closure makes, by calling the second with it and each item. */
export function custom(call: Call, finishAt?: number): Collector {
  return new Collector(() =>
    after(call.closure(0).invoke([]), (holder) => ({
      add: (item) => call.closure(1).invoke([holder, item]),
      finish: () => (finishAt === undefined ? holder : call.closure(finishAt).invoke([holder])),
    })),
  );
}

function mapping(call: Call, changeAt: number, downstream: Collector): Collector {
  const change = call.closure(changeAt);
  return downstream.adapted((inner) => ({ add: (item) => after(change.invoke([item]), inner.add) }));
}

function joining(_: null, call: Call): Collector {
  const spell = (item: GroovyValue): string =>
    item === null || isInstance(item, 'CharSequence')
      ? textOf(item)
      : fail('ClassCastException', `joining() takes texts, not ${describe(item)}.`);
  return gathering(call.budget, (items) => call.text(1) + items.map(spell).join(call.text(0)) + call.text(2));
}

function teeing(_: null, call: Call): Collector {
  const both = (first: Accumulator, second: Accumulator): Accumulator => ({
    add: (item) => after(first.add(item), () => second.add(item)),
    finish: () =>
      after(first.finish(), (one) => after(second.finish(), (other) => call.closure(2).invoke([one, other]))),
  });
  return new Collector(() =>
    after(call.instance(0, Collector).start(), (first) =>
      after(call.instance(1, Collector).start(), (second) => both(first, second)),
    ),
  );
}

function numberRows(primitive: Primitive): Row<null>[] {
  const row = (name: string, help: string, read: (statistics: Statistics) => GroovyValue): Row<null> => [
    `${name}${primitive}(Closure number) -> Collector`,
    help,
    (_, call) => mapping(call, 0, summarizing(primitive, read)),
  ];
  return [
    row('summing', 'The sum of what the closure gives.', (statistics) => statistics.narrowSum()),
    row('averaging', 'The mean of what the closure gives.', (statistics) => statistics.average()),
    row('summarizing', 'The count, sum, mean and extremes of what the closure gives.', (statistics) => statistics),
  ];
}

export const COLLECTOR_TABLES: readonly MethodTable[] = [
  statics('Collectors', [
    ['toList() -> Collector', 'A list.', (_, call) => gathering(call.budget, (items) => new ArrayList(items))],
    [
      'toUnmodifiableList() -> Collector',
      'A list that cannot be changed.',
      (_, call) => gathering(call.budget, (items) => new ImmutableList(items)),
    ],
    ['toSet|toUnmodifiableSet() -> Collector', 'A set.', (_, call) => toSet(call)],
    [
      'toCollection(Closure make) -> Collector',
      'The collection that the closure makes.',
      (_, call) => into(call, () => call.closure(0).invoke([])),
    ],
    ['joining(String separator?, String before?, String after?) -> Collector', 'The texts as one.', joining],
    ['counting() -> Collector', 'How many items there are.', counting],
    ['minBy(Closure compare) -> Collector', 'The least item, in an Optional.', (_, call) => extreme(-1, call)],
    ['maxBy(Closure compare) -> Collector', 'The greatest item, in an Optional.', (_, call) => extreme(1, call)],
    ['reducing(Closure combine) -> Collector', 'The items combined, in an Optional.', (_, call) => reducing(call, 0)],
    ['reducing(Object start, Closure combine) -> Collector', 'The items combined.', (_, call) => reducing(call, 1)],
    [
      'reducing(Object start, Closure change, Closure combine) -> Collector',
      'The items, changed and then combined.',
      (_, call) => mapping(call, 1, reducing(call, 2)),
    ],
    [
      'mapping(Closure change, Collector next) -> Collector',
      'Hands on what the closure gives.',
      (_, call) => mapping(call, 0, call.instance(1, Collector)),
    ],
    [
      'flatMapping(Closure expand, Collector next) -> Collector',
      'Hands on the items of the stream that the closure gives.',
      (_, call) =>
        call.instance(1, Collector).adapted((inner) => ({
          add: (item) =>
            after(call.closure(0).invoke([item]), (all) => pullEach(call.budget, openInner(all), inner.add)),
        })),
    ],
    [
      'filtering(Closure test, Collector next) -> Collector',
      'Hands on the items that pass.',
      (_, call) =>
        call.instance(1, Collector).adapted((inner) => ({
          add: (item) => after(call.closure(0).invoke([item]), (passes) => isTrue(passes) && inner.add(item)),
        })),
    ],
    [
      'collectingAndThen(Collector first, Closure change) -> Collector',
      "What the closure gives for another collector's result.",
      (_, call) =>
        call.instance(0, Collector).adapted((inner) => ({
          finish: () => after(inner.finish(), (result) => call.closure(1).invoke([result])),
        })),
    ],
    ['teeing(Collector one, Collector other, Closure merge) -> Collector', 'The results of two, merged.', teeing],
    ...MAP_COLLECTORS,
    ...PRIMITIVES.flatMap(numberRows),
  ]),
  statics('Collector', [
    [
      'of(Closure make, Closure add, Closure merge, Closure finish?) -> Collector',
      'A collector of your own.',
      (_, call) => custom(call, call.has(3) ? 3 : undefined),
    ],
  ]),
];
