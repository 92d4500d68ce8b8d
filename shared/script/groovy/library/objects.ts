// What every value can do. Groovy lets a script loop over anything: a text, a map, a matcher, even `null`.

import { after, type Step } from '../../../runtime/step.ts';
import { coerce } from '../operations/conversion.ts';
import { equals, isCase, isIdentical } from '../operations/equality.ts';
import { asList, copyItems, forEachItem, mapItems } from '../operations/iteration.ts';
import { type Call, type MethodTable, methods, type Row } from '../operations/method.ts';
import { ClassValue } from '../values/class-value.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, Cursor } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { whole } from '../values/numbers.ts';
import { compare } from '../values/order.ts';
import { type GroovyValue, hashOf, isSame, isTrue, textOf } from '../values/value.ts';
import { classOf } from './classes.ts';
import { addAll } from './collections/editing.ts';
import { argumentsFor, collect, goOn, isFalse, outcomes, passing, search, visit, visitAll, workOf } from './looping.ts';
import { inspect } from './printing.ts';

function itself(self: GroovyValue): GroovyValue {
  return self;
}

function like(self: GroovyValue, items: GroovyValue[]): Collection {
  return self instanceof Collection ? self.similar(items) : new ArrayList(items);
}

function eachWithIndex(self: GroovyValue, call: Call): Step<GroovyValue> {
  const body = call.closure(0);
  const work = (item: GroovyValue, index: number): Step<GroovyValue> =>
    self instanceof MapValue
      ? body.invoke([...argumentsFor(self, item, body.arity - 1), index])
      : body.invokeOn(item, index);
  return after(forEachItem(call.budget, asList(self), work, goOn), () => self);
}

function inject(self: GroovyValue, call: Call): Step<GroovyValue> {
  const hasStart = call.has(1);
  const combine = call.closure(hasStart ? 1 : 0);
  const items = asList(self);
  if (!hasStart && items.size === 0)
    fail('NoSuchElementException', 'Cannot call inject() on an empty collection without passing an initial value.');
  const splitsEntries = self instanceof MapValue && combine.arity === 3;
  let memo = call.value(0);
  const work = (item: GroovyValue, index: number): Step<GroovyValue> => {
    if (index === 0 && !hasStart) return item;
    return splitsEntries ? combine.invoke([memo, ...argumentsFor(self, item, 2)]) : combine.invokeOn(memo, item);
  };
  const take = (outcome: GroovyValue): void => {
    memo = outcome;
  };
  return after(forEachItem(call.budget, items, work, take), () => memo);
}

function grep(self: GroovyValue, call: Call): Step<GroovyValue> {
  const items = asList(self);
  const matches = mapItems(call.budget, items, (item) => (call.has(0) ? isCase(call.value(0), item) : isTrue(item)));
  return after(matches, (flags) =>
    like(
      self,
      items.items().filter((_, index) => flags[index]),
    ),
  );
}

function split(self: GroovyValue, call: Call): Step<GroovyValue> {
  const [passed, failed]: [GroovyValue[], GroovyValue[]] = [[], []];
  return visit(
    self,
    call,
    (outcome, item) => (isTrue(outcome) ? passed : failed).push(item),
    () => new ArrayList([like(self, passed), like(self, failed)]),
  );
}

function runWith(self: GroovyValue, call: Call): Step<GroovyValue> {
  const body = call.closure(call.args.length - 1).withDelegate(self);
  return body.invoke(body.arity === 0 ? [] : [self]);
}

function isEqualTo(self: GroovyValue, other: GroovyValue): boolean {
  const goesByContent = self instanceof Collection || self instanceof MapValue;
  return goesByContent ? equals(self, other) : isSame(self, other);
}

/** The indexes, from the call's first argument on, of the items that pass. */
function passingIndexes(self: GroovyValue, call: Call, most = Number.POSITIVE_INFINITY): Step<number[]> {
  const from = call.has(1) ? call.int(0) : 0;
  const test = workOf(self, call);
  const indexes: number[] = [];
  const done = forEachItem(
    call.budget,
    asList(self),
    (item, index) => index >= from && test(item, index),
    (outcome, _, index) => !isTrue(outcome) || indexes.push(index) < most,
  );
  return after(done, () => indexes);
}

const INDEX_ROWS = ['', 'int from, '].flatMap((from): Row<GroovyValue>[] => [
  [
    `findIndexOf(${from}Closure<E> test) -> Number`,
    'The index of the first item that passes, or -1.',
    (self, call) => after(passingIndexes(self, call, 1), ([first]) => first ?? -1),
  ],
  [
    `findLastIndexOf(${from}Closure<E> test) -> Number`,
    'The index of the last item that passes, or -1.',
    (self, call) => after(passingIndexes(self, call), (all) => all.at(-1) ?? -1),
  ],
  [
    `findIndexValues(${from}Closure<E> test) -> List<Number>`,
    'The indexes of the items that pass.',
    (self, call) => after(passingIndexes(self, call), (all) => new ArrayList(all.map((index) => whole('Long', index)))),
  ],
]);

function collectInto(self: GroovyValue, call: Call): Step<GroovyValue> {
  const into = call.instance(0, Collection);
  return after(outcomes(self, call), (all) => {
    addAll(into, all, call);
    return into;
  });
}

const OBJECT = methods('Object', itself, [
  ['toString() -> String', 'As text.', textOf],
  ['inspect() -> String', 'As text, with texts in quotes.', inspect],
  [
    'equals(Object other) -> Boolean',
    'Whether it is equal, and of the same type.',
    (self, call) => isEqualTo(self, call.value(0)),
  ],
  [
    'is(Object other) -> Boolean',
    'Whether it is the very same object.',
    (self, call) => isIdentical(self, call.value(0)),
  ],
  ['hashCode() -> Number', "Java's hash code.", hashOf],
  ['getClass() -> Class', 'Its class.', classOf],
  [
    'isNotCase(Object subject) -> Boolean',
    'Whether it would not match as a case.',
    (self, call) => after(isCase(self, call.value(0)), isFalse),
  ],
  ['asBoolean() -> Boolean', 'Whether it counts as true.', isTrue],
  [
    'asType(Class type) -> Object',
    'The same as "as".',
    (self, call) => coerce(self, call.instance(0, ClassValue).declared),
  ],
  [
    'isCase(Object subject) -> Object',
    'Whether it would match as a case.',
    (self, call) => isCase(self, call.value(0)),
  ],
  [
    'with(Boolean givesSelf, Closure<this> body) -> Self|R',
    'With true, the same as tap.',
    (self, call) => after(runWith(self, call), (result) => (call.value(0) ? self : result)),
  ],
  ['with|identity(Closure<this> body) -> R', 'Runs the closure on it, and gives the result.', runWith],
  [
    'tap(Closure<this> body) -> Self',
    'Runs the closure on it, and gives it back.',
    (self, call) => after(runWith(self, call), () => self),
  ],
  [
    'iterator() -> Iterator<E>; changes',
    'Steps through its items.',
    (self) => new Cursor(copyItems(self), self instanceof Collection ? self : undefined),
  ],
  ['each(Closure<E> body) -> Self', 'Calls the closure with each item.', (self, call) => visitAll(self, call, self)],
  ['eachWithIndex(Closure<E, Number> body) -> Self', 'Calls the closure with each item and its index.', eachWithIndex],
  ['collect(Closure<E> change?) -> List<R>', 'A list of what the closure gives for each item.', collect],
  [
    'collect(Collection into, Closure<E> change) -> into; adds R to into',
    'Adds what the closure gives for each item to a collection.',
    collectInto,
  ],
  [
    'find(Closure<E> test?) -> E',
    'The first item that passes, or null.',
    (self, call) => search(self, call, isTrue, ({ item }) => item),
  ],
  [
    'findAll(Closure<E> test?) -> Like',
    'The items that pass.',
    (self, call) => passing(self, call, (items) => like(self, items)),
  ],
  [
    'findResult(Closure<E> change?) -> R',
    'The first result that is not null.',
    (self, call) =>
      search(
        self,
        call,
        (outcome) => outcome !== null,
        ({ outcome }) => outcome,
      ),
  ],
  [
    'findResult(Object otherwise, Closure<E> change?) -> R|otherwise',
    'The first result that is not null, or a default.',
    (self, call) =>
      search(
        self,
        call,
        (outcome) => outcome !== null,
        ({ outcome }) => outcome ?? call.value(0),
      ),
  ],
  ...INDEX_ROWS,
  [
    'any(Closure<E> test?) -> Boolean',
    'Whether any item passes.',
    (self, call) => search(self, call, isTrue, ({ index }) => index >= 0),
  ],
  [
    'every(Closure<E> test?) -> Boolean',
    'Whether every item passes.',
    (self, call) => search(self, call, isFalse, ({ index }) => index < 0),
  ],
  ['grep(Object<E> filter?) -> Collection<E>', 'The items that match a pattern, class, range or closure.', grep],
  ['split(Closure<E> test) -> List<Collection<E>>', 'The items that pass, and those that do not.', split],
  ['inject(Closure<E|R, E> combine) -> E|R', 'Combines the items into one value.', inject],
  [
    'inject(Object start, Closure<start|R, E> combine) -> start|R',
    'Combines the items into one value, from a start.',
    inject,
  ],
]);

const COMPARABLE = methods('Comparable', itself, [
  [
    'compareTo(Comparable other) -> Number',
    'Negative, zero or positive.',
    (self, call) => compare(self, call.value(0)),
  ],
]);

export const OBJECT_TABLES: readonly MethodTable[] = [OBJECT, COMPARABLE];
