// Groovy's `==`, for which 1 is 1.0, and the looser match of `case`, `in` and `grep`.

import { after, type Step } from '../../../runtime/step.ts';
import { isData } from '../sharing/data.ts';
import { ClassValue } from '../values/class-value.ts';
import { extendsClass } from '../values/classes.ts';
import { Closure } from '../values/closure.ts';
import { Collection, List } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { BoxedDouble, isNumber, numberType, toDecimal, toDouble } from '../values/numbers.ts';
import { LazyObject } from '../values/open-objects.ts';
import { orderOf } from '../values/order.ts';
import { Range } from '../values/range.ts';
import { Pattern } from '../values/regex.ts';
import { SetValue } from '../values/sets.ts';
import { Character, isText, plain, TextBuilder } from '../values/texts.ts';
import {
  type GroovyValue,
  isInt,
  isSame,
  isTrue,
  type Key,
  keyOf,
  markedKey,
  spellKey,
  textOf,
} from '../values/value.ts';
import { hasType } from './conversion.ts';

export function equals(left: GroovyValue, right: GroovyValue): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  if (left instanceof LazyObject) return equals(left.settled(), right);
  if (right instanceof LazyObject) return equals(left, right.settled());
  if (left === null || right === null) return false;
  if (left instanceof List && right instanceof List) {
    return left.size === right.size && left.items().every((item, index) => equals(item, right.at(index)));
  }
  if (left instanceof MapValue && right instanceof MapValue) {
    return left.size === right.size && left.entries().every(({ name, value }) => holds(right, name, value));
  }
  if (left instanceof SetValue && right instanceof SetValue) {
    return left.size === right.size && left.items().every(memberOf(right.items()));
  }
  if (left instanceof TextBuilder !== right instanceof TextBuilder) return false;
  const order = orderOf(left, right);
  return order === undefined ? isSame(left, right) : order === 0;
}

export function holds(map: MapValue, key: GroovyValue, value: GroovyValue): boolean {
  const found = map.get(key);
  return found !== undefined && equals(value, found);
}

/** `is` and `===`. Wrappers are made on each read, so those of one place count as one object. */
export function isIdentical(left: GroovyValue, right: GroovyValue): boolean {
  return left === right || (isData(left) && isData(right) && left.place.equals(right.place));
}

/** A key that values share when they are `==`, so that `unique` and `minus` need not compare each with each. */
export function looseKey(value: GroovyValue): Key {
  if (typeof value !== 'object' || value === null) return keyOf(value);
  if (value instanceof BoxedDouble && !Number.isFinite(value.value)) return value.key();
  if (isNumber(value)) return toDecimal(value).toValue();
  if (value instanceof Character) return value.text();
  const part = (inner: GroovyValue): string => spellKey(looseKey(inner));
  if (value instanceof List) return markedKey(`[${value.items().map(part).join()}]`);
  if (!(value instanceof MapValue)) return keyOf(plain(value));
  return markedKey(
    `{${value
      .entries()
      .map((entry) => `${part(entry.name)}=${part(entry.value)}`)
      .sort()
      .join()}}`,
  );
}

/** A quick test for being `==` to one of these. */
export function memberOf(items: readonly GroovyValue[]): (item: GroovyValue) => boolean {
  const keys = new Set(items.map(looseKey));
  return (item) => keys.has(looseKey(item));
}

/** Java's `contains`, which goes by `equals`. */
export function contains(collection: Collection, item: GroovyValue): boolean {
  if (collection instanceof SetValue) return collection.has(item);
  if (!(collection instanceof Range)) return collection.items().some((own) => isSame(own, item));
  if (collection.type !== 'IntRange') return collection.items().some((own) => equals(own, item));
  const first = collection.at(0);
  if (!isInt(first) || !isNumber(item) || !(isInt(item) || numberType(item) === 'BigInteger')) return false;
  const index = (toDouble(item) - first) * (collection.isReversed ? -1 : 1);
  return index >= 0 && index < collection.size;
}

export function isCase(test: GroovyValue, subject: GroovyValue): Step<boolean> {
  if (test instanceof Closure) return after(test.invoke([subject]), isTrue);
  if (test instanceof ClassValue)
    return subject instanceof ClassValue ? extendsClass(subject.name, test.name) : hasType(subject, test.declared);
  if (test instanceof Pattern) return subject !== null && test.matches(textOf(subject));
  if (test instanceof Collection) return contains(test, subject);
  if (test instanceof MapValue) return isTrue(test.get(subject) ?? null);
  if (isText(test)) return subject !== null && textOf(test) === textOf(subject);
  return isNumber(test) && isNumber(subject) ? equals(test, subject) : isSame(test, subject);
}
