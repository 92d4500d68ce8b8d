// The methods that cut a collection into parts, flatten it, or lay out its items in every way.

import { after, type Step } from '../../../../runtime/step.ts';
import { asList, copyItems, mapItems } from '../../operations/iteration.ts';
import type { Call, Row } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection } from '../../values/lists.ts';
import { TableSet } from '../../values/sets.ts';
import { Table } from '../../values/table.ts';
import { type GroovyValue, isSame } from '../../values/value.ts';
import { collect, visitAll } from '../looping.ts';

type Items = readonly GroovyValue[];

function listsOf(rows: readonly Items[]): ArrayList {
  return new ArrayList(rows.map((row) => new ArrayList([...row])));
}

/** As a HashSet that has grown one item at a time. */
function hashSetOf(rows: readonly Items[]): TableSet {
  const set = new TableSet(new Table('hash'));
  for (const row of listsOf(rows).items()) set.add(row);
  return set;
}

function flatten(value: GroovyValue, into: GroovyValue[], call: Call): GroovyValue[] {
  if (value instanceof Collection) for (const item of value.items()) flatten(item, into, call);
  else call.budget.allowItems(into.push(value));
  return into;
}

/** The closure's result takes the place of a leaf, and is itself flattened if it is a new collection. */
function flattenBy(value: GroovyValue, call: Call): Step<GroovyValue[]> {
  const flattenItem = (item: GroovyValue): Step<GroovyValue[]> => {
    if (item instanceof Collection) return flattenBy(item, call);
    return after(call.closure(0).invoke([item]), (changed) =>
      changed instanceof Collection && !(changed.size === 1 && isSame(changed.items()[0] ?? null, item))
        ? flattenBy(changed, call)
        : [changed instanceof Collection ? item : changed],
    );
  };
  return after(mapItems(call.budget, asList(value), flattenItem), (parts) => parts.flat());
}

function collectNested(self: Collection, call: Call): Step<GroovyValue> {
  const changed = mapItems(call.budget, asList(self), (item) =>
    item instanceof Collection ? collectNested(item, call) : call.closure(0).invoke([item]),
  );
  return after(changed, (items) => new ArrayList(items));
}

function collate(items: Items, size: number, step: number, keepsRest: boolean): ArrayList {
  if (size <= 0) return listsOf([items]);
  if (step <= 0) fail('IllegalArgumentException', 'step cannot be zero', 'The step of collate() must be positive.');
  const parts: GroovyValue[] = [];
  for (let at = 0; at < items.length && (keepsRest || at + size <= items.length); at += step) {
    parts.push(new ArrayList(items.slice(at, at + size)));
  }
  return new ArrayList(parts);
}

function chop(self: Collection, call: Call): ArrayList {
  const rest = copyItems(self);
  return listsOf(call.args.map((_, index) => rest.splice(0, call.int(index) < 0 ? rest.length : call.int(index))));
}

function combinations(self: Collection, call: Call): ArrayList {
  let rows: Items[] = self.size === 0 ? [] : [[]];
  for (const [index, choices] of self.items().map(copyItems).entries()) {
    call.budget.allowItems(rows.length * choices.length * (index + 1));
    rows = choices.flatMap((choice) => rows.map((row) => [...row, choice]));
  }
  return listsOf(rows);
}

function permutations(self: Collection, call: Call): Items[] {
  const items = self.items();
  if (items.length === 0)
    fail('IllegalArgumentException', 'At least one item required', 'An empty list has no permutations.');
  call.budget.allowItems(items.reduce<number>((count, _, index) => count * (index + 1), items.length));
  const orders = (left: Items): Items[] =>
    left.length <= 1
      ? [left]
      : left.flatMap((first, index) => orders(left.toSpliced(index, 1)).map((rest) => [first, ...rest]));
  return orders(items);
}

function subsequences(self: Collection, call: Call): GroovyValue {
  call.budget.allowItems(self.size * 2 ** (self.size - 1));
  let found = hashSetOf([]);
  for (const item of self.items()) {
    const earlier = found.items().map(copyItems);
    found = hashSetOf([...earlier.map((row) => [...row, item]), ...earlier, [item]]);
  }
  return found;
}

function ends(self: Collection, call: Call, endOf: (items: Items, dropped: number) => Items): ArrayList {
  const items = self.items();
  call.budget.allowItems(items.length ** 2 / 2);
  return listsOf(Array.from({ length: items.length + 1 }, (_, dropped) => endOf(items, dropped)));
}

export const ARRANGING_ROWS: readonly Row<Collection>[] = [
  [
    'flatten() -> Collection<Leaves<E>>',
    'The items of all the lists inside it.',
    (self, call) => self.similar(flatten(self, [], call)),
  ],
  [
    'flatten(Closure<Leaves<E|R>> change) -> Collection<Leaves<E|R>>',
    'Flattens it, and what the closure gives for each item.',
    (self, call) => after(flattenBy(self, call), (items) => self.similar(items)),
  ],
  ['collectNested(Closure<Leaves<E>> change) -> List', 'A copy with the items changed at every depth.', collectNested],
  [
    'collate(int size, Boolean keepRest?) -> List<List<E>>',
    'Cut into lists of a size.',
    (self, call) => collate(self.items(), call.int(0), call.int(0), call.value(1) !== false),
  ],
  [
    'collate(int size, int step, Boolean keepRest?) -> List<List<E>>',
    'Lists of a size, one starting at each step.',
    (self, call) => collate(self.items(), call.int(0), call.int(1), call.value(2) !== false),
  ],
  ['chop(int... sizes) -> List<List<E>>', 'Cut into lists of these sizes; -1 takes the rest.', chop],
  [
    'inits() -> List<List<E>>',
    'All its beginnings, longest first.',
    (self, call) => ends(self, call, (items, dropped) => items.slice(0, items.length - dropped)),
  ],
  [
    'tails() -> List<List<E>>',
    'All its endings, longest first.',
    (self, call) => ends(self, call, (items, dropped) => items.slice(dropped)),
  ],
  ['combinations() -> List<List<Items<E>>>', 'Every way to take one item from each list in it.', combinations],
  [
    'combinations(Closure<List<Items<E>>> change) -> List<R>',
    'What the closure gives for each combination.',
    (self, call) => collect(combinations(self, call), call),
  ],
  [
    'eachCombination(Closure<List<Items<E>>> body) -> void',
    'Calls the closure with each combination.',
    (self, call) => visitAll(combinations(self, call), call),
  ],
  ['permutations() -> Set<List<E>>', 'Every order of its items.', (self, call) => hashSetOf(permutations(self, call))],
  [
    'permutations(Closure<List<E>> change) -> List<R>',
    'What the closure gives for each order of its items.',
    (self, call) => collect(hashSetOf(permutations(self, call)), call),
  ],
  [
    'eachPermutation(Closure<List<E>> body) -> void',
    'Calls the closure with each order of its items.',
    (self, call) => visitAll(listsOf(permutations(self, call)), call),
  ],
  ['subsequences() -> Set<List<E>>', 'Every choice of its items, in their order.', subsequences],
];
