// Comparators. Each is a closure of two parameters, so `max`, `toSorted` and the like take one as it is.

import { after, type Step } from '../../../runtime/step.ts';
import { refill } from '../library/collections/lists.ts';
import { asEntry } from '../library/collections/map-editing.ts';
import { comparisonBy, type WaitingComparison } from '../library/collections/ordering.ts';
import { sortItems } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { ClassValue } from '../values/class-value.ts';
import { Closure } from '../values/closure.ts';
import { List } from '../values/lists.ts';
import { Entry, MapValue, TableMap } from '../values/maps.ts';
import { compareTexts } from '../values/order.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import { comparisonOf, naturalOrder } from './comparison.ts';
import { Functional } from './functional.ts';

function comparator(compare: WaitingComparison): Closure {
  return new Functional('Comparator', 2, ([left = null, right = null]) => compare(left, right));
}

function reversed(compare: WaitingComparison): Closure {
  return comparator((left, right) => compare(right, left));
}

function byKey(keyOf: (item: GroovyValue) => Step<GroovyValue>, compare: WaitingComparison): WaitingComparison {
  return (left, right) =>
    after(keyOf(left), (leftKey) => after(keyOf(right), (rightKey) => compare(leftKey, rightKey)));
}

function byClosure(call: Call): WaitingComparison {
  const key = call.closure(0);
  return byKey((item) => key.invoke([item]), comparisonOf(call, 1));
}

function chained(first: WaitingComparison, second: WaitingComparison): Closure {
  return comparator((left, right) => after(first(left, right), (ordering) => ordering || second(left, right)));
}

/** @param place -1 for first, 1 for last. */
function withNulls(place: 1 | -1, call: Call): Closure {
  const compare = comparisonOf(call, 0);
  return comparator((left, right) => {
    if (left !== null && right !== null) return compare(left, right);
    return left === right ? 0 : left === null ? place : -place;
  });
}

function byEntry(part: 'name' | 'value', call: Call): Closure {
  return comparator(byKey((item) => asEntry(item)[part], comparisonOf(call, 0)));
}

function sortInPlace(self: List, call: Call): Step<GroovyValue> {
  return after(sortItems(call.budget, self.items(), comparisonOf(call, 0)), (items) => refill(self, items));
}

/** Keys that compare as equal become one, as they do in a TreeMap. */
function sortByKeys(self: MapValue, call: Call): Step<GroovyValue> {
  const compare = comparisonOf(call, 0);
  const firstOfEqual = new Map<GroovyValue, GroovyValue>();
  const order = (later: Entry, earlier: Entry): Step<number> =>
    after(compare(later.name, earlier.name), (ordering) => {
      if (ordering === 0) firstOfEqual.set(later.name, firstOfEqual.get(earlier.name) ?? earlier.name);
      return ordering;
    });
  return after(sortItems(call.budget, self.entries(), order), (entries) =>
    TableMap.of(entries.map(({ name, value }) => new Entry(firstOfEqual.get(name) ?? name, value))),
  );
}

const REVERSE_ORDER: Row<null> = [
  'reverseOrder(Closure compare?) -> Comparator',
  'From the greatest down.',
  (_, call) => reversed(comparisonOf(call, 0)),
];

export const COMPARATOR_TABLES: readonly MethodTable[] = [
  statics('Comparator', [
    ['naturalOrder() -> Comparator', 'From the least up.', () => comparator(naturalOrder)],
    REVERSE_ORDER,
    [
      'comparing|comparingInt|comparingLong|comparingDouble(Closure key, Closure compareKeys?) -> Comparator',
      'Compares by what the closure gives.',
      (_, call) => comparator(byClosure(call)),
    ],
    ['nullsFirst(Closure compare) -> Comparator', 'Puts null before all else.', (_, call) => withNulls(-1, call)],
    ['nullsLast(Closure compare) -> Comparator', 'Puts null after all else.', (_, call) => withNulls(1, call)],
  ]),
  methods('Comparator', (self) => comparisonBy(instance(Closure)(self)), [
    [
      'compare(Object one, Object other) -> Number',
      'Negative, zero or positive.',
      (self, call) => self(call.value(0), call.value(1)),
    ],
    ['reversed() -> Comparator', 'The opposite order.', reversed],
    [
      'thenComparing|thenComparingInt|thenComparingLong|thenComparingDouble(Closure key, Closure compareKeys?) -> Comparator',
      'Breaks ties by a key, or by another comparator.',
      (self, call) =>
        chained(self, call.closure(0).arity === 2 && !call.has(1) ? comparisonOf(call, 0) : byClosure(call)),
    ],
  ]),
  statics('Map', [['Entry -> Class', 'The class of its entries.', () => new ClassValue('Entry')]]),
  statics('Entry', [
    ['comparingByKey(Closure compare?) -> Comparator', 'Compares entries by key.', (_, call) => byEntry('name', call)],
    [
      'comparingByValue(Closure compare?) -> Comparator',
      'Compares entries by value.',
      (_, call) => byEntry('value', call),
    ],
  ]),
  statics('Collections', [REVERSE_ORDER]),
  statics('String', [
    [
      'CASE_INSENSITIVE_ORDER -> Comparator',
      'Compares texts without regard to case.',
      () => comparator((left, right) => compareTexts(textOf(left).toLowerCase(), textOf(right).toLowerCase())),
    ],
  ]),
];

/** These come before the rows that take any closure. */
export const COMPARATOR_OVERLOADS: readonly MethodTable[] = [
  methods('List', instance(List), [
    ['sort(Comparator<E, E> compare) -> void; changes', 'Sorts it in place, and gives nothing.', sortInPlace],
  ]),
  methods('Array', instance(List), [
    [
      'sort(Comparator<E, E> compare) -> Self; changes',
      'Sorts it in place.',
      (self, call) => after(sortInPlace(self, call), () => self),
    ],
  ]),
  methods('Map', instance(MapValue), [
    ['sort(Comparator<K, K> compare) -> Like', 'A copy that is sorted by key.', sortByKeys],
  ]),
];
