// Methods that collections and maps share, which build something from every item.

import { after, type Step } from '../../../../runtime/step.ts';
import { add } from '../../operations/arithmetic.ts';
import { asList, mapItems } from '../../operations/iteration.ts';
import { Call, type Row } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection, List } from '../../values/lists.ts';
import { Entry, MapValue, TableMap } from '../../values/maps.ts';
import type { Order } from '../../values/table.ts';
import { describe, type GroovyValue, isInt } from '../../values/value.ts';
import { closuresIn, outcomes, passing, visit, visitAll } from '../looping.ts';

/** Takes a map, an entry or a `[key, value]` pair. */
function putInto(map: MapValue, part: GroovyValue): void {
  if (part instanceof MapValue) for (const { name, value } of part.entries()) map.put(name, value);
  else if (part instanceof Entry) map.put(part.name, part.value);
  else if (part instanceof List) map.put(part.at(0), part.at(1));
  else if (part !== null)
    fail('GroovyCastException', `Expected a map or a [key, value] pair, but found ${describe(part)}.`);
}

export function mapOfPairs(parts: readonly GroovyValue[], order?: Order): TableMap {
  if (parts.length % 2 !== 0) fail('IllegalArgumentException', 'Every key needs a value.');
  const map = new TableMap(order);
  for (let at = 0; at < parts.length; at += 2) map.put(parts[at] ?? null, parts[at + 1] ?? null);
  return map;
}

function collectEntries(self: GroovyValue, call: Call, map: MapValue): Step<GroovyValue> {
  return visit(
    self,
    call,
    (part) => putInto(map, part),
    () => map,
  );
}

function collectMany(self: GroovyValue, call: Call, into: Collection): Step<GroovyValue> {
  const take = (part: GroovyValue): void => {
    if (part === null) return;
    if (!(part instanceof Collection))
      fail('GroovyCastException', `collectMany() needs a list for each item, but got ${describe(part)}.`);
    call.budget.allowItems(into.size + part.size);
    for (const item of part.items()) into.add(item);
  };
  return visit(self, call, take, () => into);
}

/** Each further closure groups the groups again. */
export function groupBy(self: GroovyValue, { execution, args }: Call, newGroup: () => GroovyValue): Step<GroovyValue> {
  const groups = new TableMap();
  const take = (key: GroovyValue, item: GroovyValue): void => {
    const known = groups.get(key);
    const group = known ?? newGroup();
    if (!known) groups.put(key, group);
    if (group instanceof MapValue) putInto(group, item);
    else if (group instanceof List) group.add(item);
  };
  const regroup = (): Step<GroovyValue> => {
    if (args.length <= 1) return groups;
    const entries = groups.entries();
    const inner = mapItems(execution.budget, new ArrayList(entries.map(({ value }) => value)), (group) =>
      groupBy(group, new Call(execution, args.slice(1)), newGroup),
    );
    return after(inner, (all) => TableMap.of(entries.map(({ name }, index) => new Entry(name, all[index] ?? null))));
  };
  return visit(self, new Call(execution, args.slice(0, 1)), take, regroup);
}

function countBy(self: GroovyValue, call: Call): Step<GroovyValue> {
  const counts = new TableMap();
  const take = (key: GroovyValue): void => {
    const count = counts.get(key);
    counts.put(key, isInt(count) ? count + 1 : 1);
  };
  return visit(self, call, take, () => counts);
}

export const GROUPING_ROWS: readonly Row<GroovyValue>[] = [
  ['forEach(Closure<E> body) -> void', 'Calls the closure with each item.', visitAll],
  [
    'reverseEach(Closure<E> body) -> Self',
    'Calls the closure with each item, last first.',
    (self, call) => {
      const reversed = asList(self).items().toReversed();
      const backward =
        self instanceof MapValue
          ? TableMap.of(reversed.filter((item) => item instanceof Entry))
          : new ArrayList(reversed);
      return visitAll(backward, call, self);
    },
  ],
  [
    'collectEntries(Closure<E> entry?) -> MapOf<R>',
    'A map, from a map or a [key, value] pair for each item.',
    (self, call) => collectEntries(self, call, new TableMap()),
  ],
  [
    'collectEntries(Map into, Closure<E> entry?) -> into; adds R to into',
    'Adds an entry for each item to a map.',
    (self, call) => collectEntries(self, call, call.map(0)),
  ],
  [
    'collectMany(Closure<E> items) -> List<Items<R>>',
    'Joins the lists that the closure gives.',
    (self, call) => collectMany(self, call, new ArrayList([])),
  ],
  [
    'collectMany(Collection into, Closure<E> items) -> into; adds Items<R> to into',
    'Adds the lists that the closure gives to a collection.',
    (self, call) => collectMany(self, call, call.instance(0, Collection)),
  ],
  [
    'count(Number start, Closure<E> test) -> Number',
    'How many items pass, added to a start.',
    (self, call) => passing(self, call, (items) => add(call.number(0), items.length)),
  ],
  [
    'findResults(Closure<E> change?) -> List<R>',
    'The results that are not null.',
    (self, call) => after(outcomes(self, call), (all) => new ArrayList(all.filter((outcome) => outcome !== null))),
  ],
  [
    'count(Closure<E> test) -> Number',
    'How many items pass.',
    (self, call) => passing(self, call, (items) => items.length),
  ],
  ['countBy(Closure<E> key) -> Map<R, Number>', 'How many items there are for each key.', countBy],
];

/** @param group The type of one group. */
export function groupByRows(group: string, newGroup: () => GroovyValue): Row<GroovyValue>[] {
  const run = (self: GroovyValue, call: Call): Step<GroovyValue> => groupBy(self, call, newGroup);
  return [
    [`groupBy(Closure<E> key) -> Map<R, ${group}>`, 'A map of the items for each key.', run],
    ['groupBy(Closure<E> key, Closure<E>... innerKeys) -> Map<R, Map>', 'Groups, and groups each group again.', run],
    [
      'groupBy(List keys) -> Map',
      'Groups by each of these closures in turn.',
      (self, call) => run(self, new Call(call.execution, closuresIn(call.items(0), 'groupBy()'))),
    ],
  ];
}
