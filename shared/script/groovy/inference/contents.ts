// Taking lists and maps apart, and making new ones, as loops, operators and library methods do.
import type { ClassName } from '../values/classes.ts';
import type { Heap } from './heap.ts';
import {
  ANY,
  type Container,
  type EntryOf,
  isA,
  isNull,
  isSampled,
  mayBe,
  NEVER,
  plain,
  type Type,
  unionOf,
  type Variant,
} from './type.ts';

const LOOPED_OVER: readonly ClassName[] = ['Collection', 'Iterator', 'Map', 'CharSequence', 'Matcher'];

/** What a loop over the value meets: `null` has no items, and a single value is its own. */
export function itemsOf(type: Type, heap: Heap): Type {
  return unionOf(type, (variant) => {
    if (variant.kind === 'container') return isA(variant, 'Map') ? [entryOf(variant)] : heap.valueAt(variant);
    if (isA(variant, 'CharSequence')) return plain('String', isSampled(variant));
    if (LOOPED_OVER.some((name) => mayBe(variant, name))) return ANY;
    return isNull(variant) ? NEVER : [variant];
  });
}

export function entryOf(map: Container): EntryOf {
  map.entry ??= { kind: 'entry', className: 'Entry', map };
  return map.entry;
}

/** The map itself, or the one that an entry belongs to. */
export function mapBehind(variant: Variant): Variant {
  return variant.kind === 'entry' ? variant.map : variant;
}

/** What `flatten` leaves. */
export function leavesOf(type: Type, heap: Heap): Type {
  const met = new Set(type);
  for (const variant of met) if (isA(variant, 'Collection')) for (const item of heap.valueAt(variant)) met.add(item);
  return [...met].filter((variant) => !isA(variant, 'Collection'));
}

export function collectionOf(
  items: Type,
  className: ClassName,
  place: object,
  heap: Heap,
  restsOnSample = false,
): Container {
  const collection = heap.allocate(place, className, className, restsOnSample);
  heap.store(collection, undefined, items);
  return collection;
}

/** The class of a copy: a range or an array gives a plain list. */
export function classOfCopy(variant: Variant): ClassName {
  if (isA(variant, 'Set')) return 'Set';
  if (isA(variant, 'Queue') || isA(variant, 'Stack')) return 'Collection';
  return mayBe(variant, 'Set') ? 'Collection' : 'ArrayList';
}

/** @param parts Maps, entries or `[key, value]` pairs. */
export function putAll(target: Variant, parts: Type, heap: Heap): void {
  for (const part of parts.map(mapBehind)) {
    if (part.kind === 'container' && isA(part, 'Map')) copyEntries(target, part, heap);
    else if (isA(part, 'Collection')) heap.put(target, { type: heap.valueAt(part, '0') }, heap.valueAt(part, '1'));
    else if (mayBe(part, 'Map') || mayBe(part, 'Entry') || mayBe(part, 'List') || isSampled(part)) {
      heap.put(target, { type: ANY }, ANY);
    }
  }
}

function copyEntries(target: Variant, source: Container, heap: Heap): void {
  const type = heap.keysOf(source);
  for (const key of heap.namesIn(source)) heap.put(target, { type, key }, heap.valueAt(source, key));
  const others = heap.othersIn(source);
  if (others.length > 0) heap.put(target, { type }, others);
  if (source.isSampled && target.kind === 'container') heap.mark(target, 'isSampled');
}
