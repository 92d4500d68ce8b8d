// `+`, which the library's `sum` shares.
import { classOfCopy, collectionOf, itemsOf, putAll } from './contents.ts';
import type { Heap } from './heap.ts';
import { isA, isNull, isSampled, mayBe, NEVER, plain, type Type, union, unionOf, type Variant } from './type.ts';

/** Operators take a Character for its code. */
export function mayBeNumeric(variant: Variant): boolean {
  return mayBe(variant, 'Number') || mayBe(variant, 'Character');
}

export function plus(left: Type, right: Type, place: object, heap: Heap): Type {
  const isRightSampled = right.some(isSampled);
  return unionOf(left, (variant) => {
    const restsOnSample = isSampled(variant) || isRightSampled;
    if (isA(variant, 'CharSequence')) return plain('String', isSampled(variant));
    if (isA(variant, 'BaseDuration'))
      return union(
        plain('BaseDuration', restsOnSample),
        right.filter((part) => mayBe(part, 'Date')),
      );
    if (isA(variant, 'TimeValue')) return [variant];
    if (isA(variant, 'Collection')) {
      const more = unionOf(right, (part) => (isA(part, 'Collection') ? heap.valueAt(part) : [part]));
      const className = mayBe(variant, 'Array') ? 'Collection' : classOfCopy(variant);
      return [collectionOf(union(heap.valueAt(variant), more), className, place, heap, restsOnSample)];
    }
    if (isA(variant, 'Map')) {
      const map = heap.allocate(place, 'Map', 'Map');
      const more = unionOf(right, (part) => (isA(part, 'Collection') ? itemsOf([part], heap) : [part]));
      putAll(map, [variant, ...more], heap);
      return [map];
    }
    if (!isNull(variant) && !isA(variant, 'Number') && !isA(variant, 'Character')) {
      const mayAdd = mayBe(variant, 'Collection') || mayBe(variant, 'CharSequence') || isSampled(variant);
      return mayAdd ? heap.escape(right) : NEVER;
    }
    const text = right.some((part) => mayBe(part, 'CharSequence')) ? plain('String', restsOnSample) : NEVER;
    const isSum = !isNull(variant) && (right.some(mayBeNumeric) || (isRightSampled && text.length === 0));
    return isSum ? union(text, plain('Number', restsOnSample)) : text;
  });
}

/** The start, with any number of the parts added. A third addition can give no class that two cannot. */
export function sum(start: Type, parts: Type, place: object, heap: Heap): Type {
  const once = union(start, plus(start, parts, place, heap));
  return union(once, plus(once, parts, place, heap));
}
