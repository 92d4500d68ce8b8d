// Casts, which typed variables also apply, and the more willing `as`.
import type { ClassName } from '../values/classes.ts';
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
} from '../values/numbers.ts';
import { TableSet } from '../values/sets.ts';
import type { Order } from '../values/table.ts';
import { Character, GString, isText } from '../values/texts.ts';
import { describe, type GroovyValue, isInstance, isTrue, textOf } from '../values/value.ts';
import { copyItems } from './iteration.ts';

export interface Type {
  readonly name: ClassName;
  /** `int`, which unlike `Integer` cannot be null. */
  readonly isPrimitive: boolean;
  readonly isArray: boolean;
}

const ORDERS: Partial<Record<ClassName, Order>> = {
  Set: 'insertion',
  LinkedHashSet: 'insertion',
  HashSet: 'hash',
  SortedSet: 'sorted',
  TreeSet: 'sorted',
};

function isNumberType(name: ClassName): name is NumberType {
  return isWholeType(name) || name === 'BigDecimal' || name === 'Double' || name === 'Float';
}

export function hasType(value: GroovyValue, { name, isArray }: Type): boolean {
  if (!isArray) return isInstance(value, name);
  return value instanceof FixedArray && value.items().every((item) => item === null || isInstance(item, name));
}

/** Whether a parameter of this type takes the value: as it is, or by a conversion that loses nothing. */
export function fitsParameter(value: GroovyValue, type: Type): boolean {
  if (value === null) return !type.isPrimitive;
  if (hasType(value, type)) return true;
  if (type.isArray) return false;
  if (!isNumber(value)) return type.name === 'String' && value instanceof GString;
  const from = numberType(value);
  if (type.name === 'Double' || type.name === 'BigDecimal') return true;
  if (type.name === 'Float') return isWholeType(from);
  return isWholeType(from) && (type.name === 'BigInteger' || (type.name === 'Long' && from === 'Integer'));
}

export function cast(value: GroovyValue, type: Type): GroovyValue {
  const { name } = type;
  if (value === null && !type.isPrimitive) return null;
  if (hasType(value, type)) return value;
  if (type.isArray) return new FixedArray(copyItems(value).map((item) => cast(item, { ...type, isArray: false })));
  if (name === 'Boolean') return isTrue(value);
  if (name === 'String') return textOf(value);
  const converted = castNumber(value, name) ?? castCollection(value, name);
  return converted ?? fail('GroovyCastException', `Cannot convert ${describe(value)} to ${name}.`);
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
  return ['List', 'ArrayList', 'LinkedList', 'Collection'].includes(name) ? new ArrayList(copyItems(value)) : undefined;
}

export function coerce(value: GroovyValue, type: Type): GroovyValue {
  const { name } = type;
  if (type.isArray && value !== null) {
    return new FixedArray(copyItems(value).map((item) => coerce(item, { ...type, isArray: false })));
  }
  const goesByDigits = isText(value) || (name === 'Double' && isInstance(value, 'Float'));
  if (goesByDigits && isNumberType(name)) return requireNumber(textOf(value).trim(), name);
  if (isText(value) && name === 'List') return new ArrayList(copyItems(value));
  if (value instanceof MapValue && name === 'TreeMap') return TableMap.of(value.entries(), 'sorted');
  return cast(value, type);
}
