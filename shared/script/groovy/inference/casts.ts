// Casts, `as` and typed variables. What `as` can give covers what a cast can.

import type { TypeName, Variable } from '../syntax/tree.ts';
import { type ClassName, extendsClass } from '../values/classes.ts';
import { type DeclaredType, itemTypeOf } from '../values/declared-type.ts';
import { collectionOf, itemsOf } from './contents.ts';
import type { Context } from './context.ts';
import type { Heap } from './heap.ts';
import { isA, isNull, isSampled, mayBe, NEVER, NULL, plain, type Type, union, unionOf, type Variant } from './type.ts';

/** The classes that values of other classes are converted to. */
const SCALARS: readonly ClassName[] = ['String', 'Number', 'Boolean', 'Character'];

export function castTo(written: TypeName | undefined, type: Type, { unit, heap }: Context): Type {
  return written ? cast(type, unit.outline.imports.typeOf(written), written, heap) : type;
}

/** Gives what the variable holds after it. */
export function assignLocal(variable: Variable, value: Type, context: Context): Type {
  const held = castTo(variable.type, value, context);
  context.heap.write(context.unit.cellOf(variable), held);
  return held;
}

function cast(type: Type, target: DeclaredType, place: object, heap: Heap): Type {
  const { name, dimensions, isPrimitive } = target;
  if (dimensions > 0) {
    const items = cast(itemsOf(type, heap), itemTypeOf(target), place, heap);
    const kept = unionOf(type, (variant) => (isNull(variant) ? NULL : narrowed(variant, 'Array')));
    return union(kept, [collectionOf(items, 'Array', place, heap)]);
  }
  const scalar = SCALARS.find((each) => extendsClass(name, each));
  return unionOf(type, (variant) => {
    if (isNull(variant) && !isPrimitive) return NULL;
    if (scalar) return isA(variant, scalar) ? [variant] : union(plain(scalar), isPrimitive ? NEVER : NULL);
    if (extendsClass(variant.className, name)) return [variant];
    if (!extendsClass(name, 'Collection')) return narrowed(variant, extendsClass(name, 'Map') ? 'Map' : name);
    const copy = collectionOf(itemsOf([variant], heap), classOfCast(name), place, heap, isSampled(variant));
    return union([copy], narrowed(variant, name));
  });
}

function classOfCast(name: ClassName): ClassName {
  if (extendsClass(name, 'Set')) return 'Set';
  if (extendsClass(name, 'Queue')) return 'Collection';
  return name === 'Stack' ? name : 'ArrayList';
}

/** The value, in the case that it is of this class. */
function narrowed(variant: Variant, name: ClassName): Type {
  if (variant.kind !== 'plain') return mayBe(variant, name) ? [variant] : NEVER;
  if (isA(variant, name)) return [variant];
  // A String may be a GString.
  return mayBe(variant, name) || variant.isSampled || name === 'GString' ? union(plain(name), NULL) : NEVER;
}
