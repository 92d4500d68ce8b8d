// The collectors that make maps.

import { after, forEachIndex, type Step } from '../../../runtime/step.ts';
import { javaText } from '../library/printing.ts';
import { type Call, instance, type Row } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList } from '../values/lists.ts';
import { ImmutableMap, MapValue, TableMap } from '../values/maps.ts';
import { FIRST_BUCKETS, LOAD_FACTOR } from '../values/table.ts';
import { describe, type GroovyValue, isInt, isTrue } from '../values/value.ts';
import { type Accumulator, Collector, gathering } from './collector.ts';

/**
 * Fills a map as `merge` and `computeIfAbsent` do. In a HashMap they put a new key at the head of its bucket, and grow
 * the table only at their next call. Both show in its order.
 */
class Filling {
  private readonly added: GroovyValue[] = [];
  private buckets = FIRST_BUCKETS;

  constructor(
    readonly map: MapValue,
    private readonly call: Call,
  ) {}

  find(key: GroovyValue): GroovyValue | undefined {
    if (this.map.size > this.buckets * LOAD_FACTOR) this.buckets *= 2;
    return this.map.get(key);
  }

  add(key: GroovyValue, value: GroovyValue): void {
    this.call.budget.allowItems(this.added.push(key));
    this.map.put(key, value);
  }

  finish(): MapValue {
    if (this.map.order !== 'hash') return this.map;
    const ordered = new TableMap('hash');
    for (const key of [...this.added.toReversed(), ...this.map.entries().map(({ name }) => name)]) {
      const value = this.map.get(key);
      if (value !== undefined) ordered.put(key, value);
    }
    ordered.table.reserve(this.buckets);
    return ordered;
  }
}

/** @param index That of the closure that makes the map, if there is one. */
function startFilling(call: Call, index: number | undefined): Step<Filling> {
  return after(index === undefined ? new TableMap('hash') : call.closure(index).invoke([]), (map) =>
    map instanceof MapValue
      ? new Filling(map, call)
      : fail('ClassCastException', `The closure must give a map, not ${describe(map)}.`),
  );
}

function toMap(call: Call): Collector {
  const put = (filling: Filling, key: GroovyValue, value: GroovyValue): Step<void> => {
    const { map } = filling;
    if (value === null) fail('NullPointerException', null, `toMap() got null as the value for ${describe(key)}.`);
    const old = filling.find(key);
    if (old === undefined) return filling.add(key, value);
    if (!call.has(2)) {
      const values = `${javaText(old)} and ${javaText(value)}`;
      fail('IllegalStateException', `Duplicate key ${javaText(key)} (attempted merging values ${values})`);
    }
    return after(call.closure(2).invoke([old, value]), (both) =>
      both === null ? map.remove(key) : map.put(key, both),
    );
  };
  return new Collector(() =>
    after(startFilling(call, call.has(3) ? 3 : undefined), (filling) => ({
      add: (item) =>
        after(call.closure(0).invoke([item]), (key) =>
          after(call.closure(1).invoke([item]), (value) => put(filling, key, value)),
        ),
      // With nothing to merge by, Java fills the map as `put` does.
      finish: () => (call.has(2) ? filling.finish() : filling.map),
    })),
  );
}

function downstreamOf(call: Call): Collector {
  const last = call.value(call.args.length - 1);
  return last instanceof Collector ? last : gathering(call.budget, (items) => new ArrayList(items));
}

/** Until the end, the map holds the index of each key's group. */
function grouping(call: Call, filling: Filling): Accumulator {
  const downstream = downstreamOf(call);
  const groups: { readonly key: GroovyValue; readonly members: Accumulator }[] = [];
  const place = (key: GroovyValue, item: GroovyValue): Step<unknown> => {
    if (key === null)
      fail(
        'NullPointerException',
        'element cannot be mapped to a null key',
        `groupingBy() got null as the key of ${describe(item)}.`,
      );
    const index = filling.find(key);
    const group = isInt(index) ? groups[index] : undefined;
    if (group) return group.members.add(item);
    return after(downstream.start(), (members) => {
      filling.add(key, groups.push({ key, members }) - 1);
      return members.add(item);
    });
  };
  const finishGroup = (index: number): Step<void> | undefined => {
    const group = groups[index];
    return group && after(group.members.finish(), (value) => filling.map.put(group.key, value));
  };
  return {
    add: (item) => after(call.closure(0).invoke([item]), (key) => place(key, item)),
    finish: () =>
      after(
        forEachIndex(call.budget, groups.length, finishGroup, () => true),
        () => filling.finish(),
      ),
  };
}

function groupingBy(_: null, call: Call): Collector {
  return new Collector(() => after(startFilling(call, call.has(2) ? 1 : undefined), (map) => grouping(call, map)));
}

function partitioningBy(_: null, call: Call): Collector {
  const downstream = downstreamOf(call);
  const partition = (failed: Accumulator, passed: Accumulator): Accumulator => {
    const map = new TableMap();
    const finishPart = (key: boolean): Step<void> =>
      after((key ? passed : failed).finish(), (part) => map.put(key, part));
    return {
      add: (item) => after(call.closure(0).invoke([item]), (passes) => (isTrue(passes) ? passed : failed).add(item)),
      finish: () => after(finishPart(false), () => after(finishPart(true), () => map)),
    };
  };
  return new Collector(() =>
    after(downstream.start(), (failed) => after(downstream.start(), (passed) => partition(failed, passed))),
  );
}

export const MAP_COLLECTORS: readonly Row<null>[] = [
  [
    'toMap(Closure key, Closure value, Closure merge?, Closure makeMap?) -> Collector',
    'A map of the items. A repeated key fails, unless there is a closure to merge by.',
    (_, call) => toMap(call),
  ],
  [
    'toUnmodifiableMap(Closure key, Closure value, Closure merge?) -> Collector',
    'A map that cannot be changed.',
    (_, call) =>
      toMap(call).adapted(({ finish }) => ({
        finish: () => after(finish(), (map) => new ImmutableMap(instance(MapValue)(map))),
      })),
  ],
  ['groupingBy(Closure key, Collector ofGroup?) -> Collector', 'A map from each key to its items.', groupingBy],
  [
    'groupingBy(Closure key, Closure makeMap, Collector ofGroup) -> Collector',
    'The groups, in a map of your own kind.',
    groupingBy,
  ],
  [
    'partitioningBy(Closure test, Collector ofGroup?) -> Collector',
    'The items that fail under false, and those that pass under true.',
    partitioningBy,
  ],
];
