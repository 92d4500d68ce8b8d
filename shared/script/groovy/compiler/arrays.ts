// `new int[2][3]` and `new String[] { 'a' }`.
import type { Budget } from '../../../runtime/budget.ts';
import { cast } from '../operations/conversion.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { arrayOf } from '../values/bytes.ts';
import { type DeclaredType, itemTypeOf, primitiveType, takesNull } from '../values/declared-type.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList } from '../values/lists.ts';
import type { GroovyValue } from '../values/value.ts';
import type { Context } from './context.ts';
import { type Evaluate, withValue } from './frame.ts';
import { compileItems } from './literals.ts';

export function compileNewArray({ type, sizes, items, start }: NodeOf<'newArray'>, context: Context): Evaluate {
  const declared = context.unit.imports.typeOf(type);
  return withValue(compileItems([...sizes, ...items], context), (values, { execution }) => {
    execution.at = start;
    return sizes.length === 0
      ? cast(new ArrayList(values), declared)
      : blank(declared, checked(values, execution.budget));
  });
}

function checked(values: readonly GroovyValue[], budget: Budget): number[] {
  const sizes = values.map((value) => Number(cast(value, primitiveType('Integer'))));
  let count = 1;
  for (const size of sizes) {
    if (size < 0) fail('NegativeArraySizeException', String(size), `An array cannot have ${size} items.`);
    count *= size;
    budget.allowItems(count);
  }
  return sizes;
}

function blank(type: DeclaredType, [size, ...inner]: readonly number[]): GroovyValue {
  if (size === undefined) return takesNull(type) ? null : cast(0, type);
  const itemType = itemTypeOf(type);
  const items = new Array<GroovyValue>(size).fill(inner.length === 0 ? blank(itemType, []) : null);
  return arrayOf(itemType, inner.length === 0 ? items : items.map(() => blank(itemType, inner)));
}
