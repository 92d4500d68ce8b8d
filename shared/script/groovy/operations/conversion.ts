// Casts, which typed variables also apply, and the more willing `as`.

import { asFunctional } from '../streams/functional.ts';
import { arrayOf } from '../values/bytes.ts';
import { type ClassName, extendsClass, qualifiedName } from '../values/classes.ts';
import { type DeclaredType, itemTypeOf, spellType, takesNull } from '../values/declared-type.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray } from '../values/lists.ts';
import { MapValue, TableMap } from '../values/maps.ts';
import {
  convertNumber,
  isNumber,
  isWholeType,
  type NumberType,
  numberType,
  requireNumber,
  toInt,
  WHOLE_BITS,
} from '../values/numbers.ts';
import { ArrayDeque, LinkedList, Stack } from '../values/queues.ts';
import { TableSet } from '../values/sets.ts';
import type { Order } from '../values/table.ts';
import { Character, GString, isText } from '../values/texts.ts';
import { describe, type GroovyValue, isInstance, isTrue, textOf, typeOf } from '../values/value.ts';
import { copyItems } from './iteration.ts';

const ORDERS: Partial<Record<ClassName, Order>> = {
  Set: 'insertion',
  LinkedHashSet: 'insertion',
  HashSet: 'hash',
  SortedSet: 'sorted',
  NavigableSet: 'sorted',
  TreeSet: 'sorted',
};

function isNumberType(name: ClassName): name is NumberType {
  return isWholeType(name) || name === 'BigDecimal' || name === 'Double' || name === 'Float';
}

export function hasType(value: GroovyValue, type: DeclaredType): boolean {
  if (type.dimensions === 0) return isInstance(value, type.name);
  if (!(value instanceof FixedArray)) return false;
  const [own, wanted] = [value.itemType, itemTypeOf(type)];
  if (own.dimensions !== wanted.dimensions) return own.dimensions > wanted.dimensions && wanted.name === 'Object';
  return own.isPrimitive === wanted.isPrimitive && extendsClass(own.name, wanted.name);
}

/** Whether a parameter of this type takes the value: as it is, or by a conversion that loses nothing. */
export function fitsParameter(value: GroovyValue, type: DeclaredType): boolean {
  if (value === null) return takesNull(type);
  if (hasType(value, type)) return true;
  if (type.dimensions > 0) return false;
  if (asFunctional(value, type.name)) return true;
  if (!isNumber(value)) return type.name === 'String' && value instanceof GString;
  const from = numberType(value);
  if (type.name === 'Double' || type.name === 'BigDecimal') return true;
  if (type.name === 'Float') return isWholeType(from);
  if (!isWholeType(from) || !isWholeType(type.name)) return false;
  return type.name === 'BigInteger' || (from !== 'BigInteger' && WHOLE_BITS[from] < WHOLE_BITS[type.name]);
}

export function typeOfArray({ itemType }: FixedArray): DeclaredType {
  return { ...itemType, dimensions: itemType.dimensions + 1 };
}

function toArray(value: GroovyValue, type: DeclaredType, convert: typeof cast): FixedArray {
  const itemType = itemTypeOf(type);
  return arrayOf(
    itemType,
    copyItems(value).map((item) => convert(item, itemType)),
  );
}

export function cast(value: GroovyValue, type: DeclaredType): GroovyValue {
  const { name } = type;
  if (value === null && takesNull(type)) return null;
  if (hasType(value, type)) return value;
  if (type.dimensions > 0) return toArray(value, type, cast);
  if (name === 'Boolean') return isTrue(value);
  if (name === 'String') return textOf(value);
  const converted = castNumber(value, name) ?? castCollection(value, name) ?? asFunctional(value, name);
  return converted ?? refuseCast(value, type);
}

function refuseCast(value: GroovyValue, type: DeclaredType): never {
  const from = value === null ? 'null' : qualifiedName(typeOf(value));
  const to = type.isPrimitive ? spellType(type) : qualifiedName(type.name);
  const hint = value === null ? `. Try '${qualifiedName(type.name)}' instead` : '';
  const message = `Cannot cast object '${textOf(value)}' with class '${from}' to class '${to}'${hint}`;
  return fail('GroovyCastException', message, `Cannot convert ${describe(value)} to ${type.name}.`);
}

function castNumber(value: GroovyValue, name: ClassName): GroovyValue | undefined {
  const isCharacter = value instanceof Character || (isText(value) && textOf(value).length === 1);
  const number = isCharacter ? textOf(value).charCodeAt(0) : value;
  if (!isNumber(number)) return undefined;
  if (name === 'Character') return new Character(toInt(number) & 0xffff);
  return isNumberType(name) ? convertNumber(number, name) : undefined;
}

function castCollection(value: GroovyValue, name: ClassName): GroovyValue | undefined {
  if (!(value instanceof Collection)) return undefined;
  const order = ORDERS[name];
  if (order) return TableSet.of(value.items(), order);
  if (name === 'LinkedList') return new LinkedList(copyItems(value));
  if (name === 'ArrayDeque') return ArrayDeque.of(value.items());
  if (name === 'Stack') return new Stack(copyItems(value));
  return ['List', 'ArrayList', 'Collection', 'Iterable'].includes(name) ? new ArrayList(copyItems(value)) : undefined;
}

export function coerce(value: GroovyValue, type: DeclaredType): GroovyValue {
  const { name } = type;
  if (type.dimensions > 0) return value === null || hasType(value, type) ? value : toArray(value, type, coerce);
  const goesByDigits = isText(value) || (name === 'Double' && isInstance(value, 'Float'));
  if (goesByDigits && isNumberType(name)) return requireNumber(textOf(value).trim(), name);
  if (value instanceof Collection && name === 'Queue' && !hasType(value, type)) return new LinkedList(copyItems(value));
  if (isText(value) && name === 'List') return new ArrayList(copyItems(value));
  if (value instanceof MapValue && name === 'TreeMap') return TableMap.of(value.entries(), 'sorted');
  if (value instanceof MapValue && name === 'HashMap' && !hasType(value, type)) return TableMap.copyOf(value, 'hash');
  return cast(value, type);
}
