// The dialect works on Groovy's values, but converts between texts, numbers and truth values as it needs them.
import { spelledNumber } from '../../values/text.ts';
import { isContainer, isList, type Value } from '../../values/value.ts';
import { fail } from '../groovy/values/exceptions.ts';
import { ArrayList, Collection } from '../groovy/values/lists.ts';
import { MapValue, TableMap } from '../groovy/values/maps.ts';
import { compareNumbers, type GroovyNumber, isNumber, toDecimal, toDouble } from '../groovy/values/numbers.ts';
import { compareTexts } from '../groovy/values/order.ts';
import { isText } from '../groovy/values/texts.ts';
import { describe, type GroovyValue, textOf } from '../groovy/values/value.ts';

export function refuse(message: string): never {
  return fail('IllegalArgumentException', message);
}

/** A script may keep what it is given in a global, past the time when that could change, so it gets a copy. */
export function copyOf(value: Value): GroovyValue {
  if (!isContainer(value)) return value;
  if (isList(value)) return new ArrayList(value.map(copyOf));
  const map = new TableMap();
  for (const [key, part] of Object.entries(value)) map.put(key, copyOf(part));
  return map;
}

export function asText(value: GroovyValue): string {
  if (value === null) return '';
  if (isNumber(value)) return toDecimal(value).trimZeros(0).toPlainString();
  if (value instanceof Collection) return `{${value.items().map(asText).join(',')}}`;
  if (!(value instanceof MapValue)) return textOf(value);
  return `{${value.entries().map((entry) => `[${asText(entry.name)}=>${asText(entry.value)}]`)}}`;
}

function numberIn(value: GroovyValue): GroovyNumber | undefined {
  if (isNumber(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  return isText(value) ? spelledNumber(textOf(value)) : undefined;
}

export function asNumber(value: GroovyValue): GroovyNumber {
  return numberIn(value ?? 0) ?? refuse(`Expected a number, but found ${describe(value)}.`);
}

export function asInteger(value: GroovyValue): number {
  return Math.trunc(toDouble(asNumber(value))) + 0;
}

export function asTruth(value: GroovyValue): boolean {
  const number = numberIn(value);
  if (number !== undefined) return toDouble(number) !== 0;
  if (isText(value)) return /^t(?:rue)?$/i.test(textOf(value));
  return (value instanceof Collection || value instanceof MapValue) && value.size > 0;
}

export function asKey(key: GroovyValue): string {
  return key === null ? refuse('A key of a dictionary cannot be null.') : asText(key);
}

/** Two texts are compared as texts, and a text beside a number as a number where it spells one. */
export function order(left: GroovyValue, right: GroovyValue): number {
  const [a, b] = isText(left) && isText(right) ? [] : [numberIn(left), numberIn(right)];
  return a === undefined || b === undefined ? compareTexts(asText(left), asText(right)) : compareNumbers(a, b);
}

export function isEqual(left: GroovyValue, right: GroovyValue): boolean {
  return left === null || right === null ? left === right : order(left, right) === 0;
}
