// The methods that lists, sets and ranges share.

import { after, type Step } from '../../../../runtime/step.ts';
import { divide } from '../../operations/arithmetic.ts';
import { cast, typeOfArray } from '../../operations/conversion.ts';
import { contains, equals, memberOf } from '../../operations/equality.ts';
import { copyItems, mapItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, type Row } from '../../operations/method.ts';
import { plus } from '../../operations/operators.ts';
import { makeRange } from '../../operations/ranges.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection, FixedArray, List, Tuple } from '../../values/lists.ts';
import { Entry, TableMap } from '../../values/maps.ts';
import { isNumber } from '../../values/numbers.ts';
import { SetValue, TableSet, UnmodifiableSet } from '../../values/sets.ts';
import { describe, type GroovyValue, textOf } from '../../values/value.ts';
import { isFalse, outcomes, search, visit } from '../looping.ts';
import { ARRANGING_ROWS } from './arranging.ts';
import { EDITING_ROWS } from './editing.ts';
import { GROUPING_ROWS, groupByRows, mapOfPairs } from './grouping.ts';
import { asOrdering, distinct, extreme, sorted } from './ordering.ts';

function listOf(items: readonly GroovyValue[]): ArrayList {
  return new ArrayList([...items]);
}

function sum(self: Collection, call: Call, start: GroovyValue | undefined): Step<GroovyValue> {
  let total = start;
  const take = (value: GroovyValue): void => {
    total = total === undefined ? value : plus(total, value, call.budget);
  };
  return visit(self, call, take, () => total ?? null);
}

function average(self: Collection, call: Call): Step<GroovyValue> {
  return after(sum(self, call, undefined), (total) =>
    isNumber(total)
      ? divide(total, self.size)
      : fail(
          self.size === 0 ? 'NoSuchElementException' : 'IllegalArgumentException',
          self.size === 0 ? 'An empty list has no average.' : `Cannot average items whose sum is ${describe(total)}.`,
        ),
  );
}

function endItem(self: Collection, end: 'first' | 'last'): GroovyValue {
  if (self.size === 0)
    fail(
      'NoSuchElementException',
      `Cannot access ${end}() element from an empty List`,
      `An empty list has no ${end} item.`,
    );
  const index = end === 'first' ? 0 : self.size - 1;
  return self instanceof List ? self.at(index) : (self.items()[index] ?? null);
}

function slice(self: Collection, from: number, to: number): Collection {
  const start = Math.max(from, 0);
  const length = Math.max(Math.min(to, self.size) - start, 0);
  // A few items of a long list need not make all of them.
  const isShort = self instanceof List && length < self.size / 2;
  return self.similar(
    isShort ? Array.from({ length }, (_, index) => self.at(start + index)) : self.items().slice(start, start + length),
  );
}

function withoutEnd(self: Collection, end: 'first' | 'last'): Collection {
  if (self.size === 0)
    fail(
      'NoSuchElementException',
      `Cannot access ${end === 'first' ? 'tail() for an empty iterable' : 'init() for an empty Iterable'}`,
    );
  return end === 'first' ? slice(self, 1, self.size) : slice(self, 0, self.size - 1);
}

function minus(self: Collection, other: GroovyValue): Collection {
  const isRemoved = memberOf(other instanceof Collection ? other.items() : [other]);
  return self.similar(self.items().filter((item) => !isRemoved(item)));
}

/** The items that do, or do not, match one of the first argument's: by a key, or by a comparison that gives 0. */
function matching(self: Collection, call: Call, wanted: boolean): Step<GroovyValue> {
  const [items, others] = [listOf(self.items()), listOf(call.items(0))];
  const closure = call.closure(1);
  const matches =
    closure.arity === 2
      ? mapItems(call.budget, items, (item) =>
          after(
            mapItems(call.budget, others, (other) => closure.invoke([item, other])),
            (all) => all.some((ordering) => asOrdering(ordering) === 0),
          ),
        )
      : after(outcomes(others, call), (keys) => after(outcomes(items, call), (own) => own.map(memberOf(keys))));
  return after(matches, (flags) => self.similar(items.items().filter((_, index) => flags[index] === wanted)));
}

/** Puts the items back into a list, unless a first argument of `false` forbids it. */
function inPlace(self: Collection, call: Call, items: GroovyValue[]): Collection {
  if (call.value(0) === false || !(self instanceof List) || self.type.endsWith('Range')) return new ArrayList(items);
  self.replace(items);
  return self;
}

export const COLLECTION_ROWS: readonly Row<Collection>[] = [
  ...GROUPING_ROWS,
  ...groupByRows('List<E>', () => new ArrayList([])),
  ['size() -> Number', 'The number of items.', (self) => self.size],
  ['isEmpty() -> Boolean', 'Whether it has no items.', (self) => self.size === 0],
  ['contains(Object item) -> Boolean', 'Whether it holds the item.', (self, call) => contains(self, call.value(0))],
  [
    'containsAll(Collection items) -> Boolean',
    'Whether it holds all the items.',
    (self, call) => call.items(0).every((item) => contains(self, item)),
  ],
  [
    'containsAll(Object... items) -> Boolean',
    'Whether it holds all the items.',
    (self, call) => call.args.every((item) => contains(self, item)),
  ],
  [
    'count(Object item) -> Number',
    'How many items equal this one.',
    (self, call) => self.items().filter((item) => equals(item, call.value(0))).length,
  ],
  ['first|head() -> E', 'The first item. Fails if there is none.', (self) => endItem(self, 'first')],
  ['last() -> E', 'The last item. Fails if there is none.', (self) => endItem(self, 'last')],
  ['tail() -> Like', 'All but the first item.', (self) => withoutEnd(self, 'first')],
  ['init() -> Like', 'All but the last item.', (self) => withoutEnd(self, 'last')],
  ['getAt(int index) -> E', 'The item at an index.', (self, call) => self.items().at(call.int(0)) ?? null],
  ['take(int count) -> Like', 'The first items.', (self, call) => slice(self, 0, call.int(0))],
  ['drop(int count) -> Like', 'All but the first items.', (self, call) => slice(self, call.int(0), self.size)],
  ['takeRight(int count) -> Like', 'The last items.', (self, call) => slice(self, self.size - call.int(0), self.size)],
  ['dropRight(int count) -> Like', 'All but the last items.', (self, call) => slice(self, 0, self.size - call.int(0))],
  [
    'takeWhile(Closure<E> test) -> Like',
    'The items before the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => slice(self, 0, index < 0 ? self.size : index)),
  ],
  [
    'dropWhile(Closure<E> test) -> Like',
    'The items from the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => slice(self, index < 0 ? self.size : index, self.size)),
  ],
  [
    'join(String separator?) -> String',
    'The items as one text.',
    (self, call) => self.items().map(textOf).join(call.text(0)),
  ],
  [
    'sum(Closure<E> value?) -> Sum<R, R>',
    'The items added up, or null if there are none.',
    (self, call) => sum(self, call, undefined),
  ],
  [
    'sum(Object start, Closure<E> value?) -> Sum<start, R>',
    'The items added to a start.',
    (self, call) => sum(self, call, call.value(0)),
  ],
  ['average(Closure<E> value?) -> Number', 'The mean of the items.', average],
  ['min(Closure<E, E?> key?) -> E', 'The least item.', (self, call) => extreme(-1, self, call)],
  ['max(Closure<E, E?> key?) -> E', 'The greatest item.', (self, call) => extreme(1, self, call)],
  [
    'sort(Closure<E, E?> key?) -> Self|List<E>; changes',
    'Sorts it in place, by a key or by comparing two items.',
    (self, call) => after(sorted(self, call), (items) => inPlace(self, call, items)),
  ],
  [
    'sort(Boolean inPlace, Closure<E, E?> key?) -> Self|List<E>; changes',
    'With false, gives a sorted copy.',
    (self, call) => after(sorted(self, call), (items) => inPlace(self, call, items)),
  ],
  ['toSorted(Closure<E, E?> key?) -> List<E>', 'A sorted copy.', (self, call) => after(sorted(self, call), listOf)],
  [
    'unique(Closure<E, E?> key?) -> Self|List<E>; changes',
    'Removes repeated items in place.',
    (self, call) => distinct(self, call, (items) => inPlace(self, call, items)),
  ],
  [
    'unique(Boolean inPlace, Closure<E, E?> key?) -> Self|List<E>; changes',
    'With false, gives a copy without repeats.',
    (self, call) => distinct(self, call, (items) => inPlace(self, call, items)),
  ],
  [
    'toUnique(Closure<E, E?> key?) -> Like',
    'A copy without repeats.',
    (self, call) => distinct(self, call, (items) => self.similar(items)),
  ],
  [
    'withIndex(int first?) -> List<Tuple2<E, Number>>',
    'An [item, index] pair for each item.',
    (self, call) => new ArrayList(self.items().map((item, index) => new Tuple([item, index + call.int(0)]))),
  ],
  [
    'indexed(int first?) -> Map<Number, E>',
    'A map of the items by index.',
    (self, call) => TableMap.of(self.items().map((item, index) => new Entry(index + call.int(0), item))),
  ],
  ['plus(Object more) -> Plus<Self, more>', 'The same as +.', (self, call) => plus(self, call.value(0), call.budget)],
  ['minus(Object items) -> Like', 'A copy without these items.', (self, call) => minus(self, call.value(0))],
  [
    'multiply(Number times) -> Like',
    'The items, repeated.',
    (self, call) => {
      call.budget.allowItems(self.size * call.int(0));
      const items = self.items();
      return self.similar(
        Array.from({ length: items.length * call.int(0) }, (_, index) => items[index % items.length] ?? null),
      );
    },
  ],
  [
    'intersect(Collection other) -> Like',
    'The items that both hold.',
    (self, call) => self.similar(self.items().filter(memberOf(call.items(0)))),
  ],
  [
    'disjoint(Collection other) -> Boolean',
    'Whether they share no item.',
    (self, call) => !self.items().some(memberOf(call.items(0))),
  ],
  ['toList() -> List<E>', 'A new list of the items.', (self) => listOf(self.items())],
  ['asList() -> Self|List<E>', 'As a list.', (self) => (self instanceof List ? self : listOf(self.items()))],
  [
    'toSet() -> Set<E>',
    'A new set of the items.',
    (self) => {
      const set = TableSet.of([], 'hash');
      set.table.reserve(self.size);
      for (const item of self.items()) set.add(item);
      return set;
    },
  ],
  ['toArray() -> Array<E>', 'A new array of the items.', (self) => new FixedArray(copyItems(self))],
  [
    'toArray(Array like) -> Array<E|String|Number|Boolean|Character>',
    'A new array of the items, of the same type as this one.',
    (self, call) => cast(listOf(self.items()), typeOfArray(call.instance(0, FixedArray))),
  ],
  [
    'getIndices() -> Range<Number>',
    'The range of its indexes.',
    (self, call) => makeRange({ first: 0, last: self.size, skipsFirst: false, skipsLast: true }, call.budget),
  ],
  ['asCollection|asSynchronized() -> Self', 'Itself.', (self) => self],
  [
    'toSpreadMap() -> Map<E, E>',
    'A map of its items, taken in turn as a key and a value.',
    (self) => mapOfPairs(self.items(), 'hash'),
  ],
  [
    'minus(Collection items, Closure<E|Items<items>, E|Items<items>?> key) -> Like',
    'A copy without the items that match one of these.',
    (self, call) => matching(self, call, false),
  ],
  [
    'intersect(Collection other, Closure<E|Items<other>, E|Items<other>?> key) -> Like',
    'The items that match one of the other.',
    (self, call) => matching(self, call, true),
  ],
  ['toListString() -> String', 'As text.', (self) => listOf(self.items()).text()],
  ['clone() -> Like', 'A shallow copy.', (self) => self.copy()],
  ...EDITING_ROWS,
  ...ARRANGING_ROWS,
];

const SET = methods('Set', instance(SetValue), [
  [
    'asImmutable() -> Set<E>',
    'A copy that cannot be changed.',
    (self) => new UnmodifiableSet(TableSet.of(self.items())),
  ],
  ['asUnmodifiable() -> Self', 'A view of it that cannot be changed.', (self) => new UnmodifiableSet(self)],
]);

export const COLLECTION_TABLES: readonly MethodTable[] = [
  SET,
  methods('Collection', instance(Collection), COLLECTION_ROWS),
];
