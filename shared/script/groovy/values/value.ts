// The values of a running script, and what can be asked of any of them.
import { Decimal } from '../../../values/decimal.ts';
import { shorten } from '../../../values/text.ts';
import { type ClassName, extendsClass } from './classes.ts';

/** A bare number is what JsonSlurper would make of it, so flow data needs no conversion. See `typeOfNumber`. */
export type GroovyValue = null | boolean | number | bigint | string | GroovyObject;

/** Two values are `equals`, in Java's sense, when their keys are identical. */
export type Key = null | boolean | number | bigint | string;

/** Starts the key of an object, so that no text has the same one. */
const KEY_MARK = '\0';

const identities = new WeakMap<GroovyObject, number>();
let nextIdentity = 0;

export abstract class GroovyObject {
  abstract get type(): ClassName;

  isTrue(): boolean {
    return true;
  }

  text(): string {
    return this.type;
  }

  /** As a placeholder of a GString shows it. */
  interpolated(): string {
    return this.text();
  }

  key(): Key {
    if (!identities.has(this)) identities.set(this, nextIdentity++);
    return markedKey(`#${identities.get(this)}`);
  }

  /** Java's `hashCode`, which decides the order of a HashMap. */
  hash(): number {
    return hashOfText(this.text());
  }

  /** The order against another value, where the two have one. */
  compareTo(_other: GroovyValue): number | undefined {
    return undefined;
  }
}

/** The brand keeps the compiler from concluding that what fails the test is no number. */
export function isInt(value: GroovyValue | undefined): value is number & { readonly isInt: true } {
  return typeof value === 'number' && (value | 0) === value;
}

export function typeOf(value: GroovyValue): ClassName {
  if (typeof value === 'string') return 'String';
  if (typeof value === 'object') return value === null ? 'NullObject' : value.type;
  return typeof value === 'boolean' ? 'Boolean' : typeOfNumber(value);
}

export function typeOfNumber(number: number | bigint): 'Integer' | 'Long' | 'BigInteger' | 'BigDecimal' {
  if (typeof number === 'bigint') return BigInt.asIntN(64, number) === number ? 'Long' : 'BigInteger';
  if ((number | 0) === number) return 'Integer';
  return Number.isSafeInteger(number) ? 'Long' : 'BigDecimal';
}

export function isInstance(value: GroovyValue, type: ClassName): boolean {
  return value !== null && extendsClass(typeOf(value), type);
}

/** Groovy truth. */
export function isTrue(value: GroovyValue): boolean {
  if (typeof value === 'boolean') return value;
  return typeof value === 'object' && value !== null ? value.isTrue() : Boolean(value);
}

export function textOf(value: GroovyValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'object' && value !== null) return value.text();
  return typeof value === 'number' && !Number.isSafeInteger(value) ? Decimal.from(value).toString() : String(value);
}

export function markedKey(content: string): string {
  return KEY_MARK + content;
}

export function keyOf(value: GroovyValue): Key {
  if (typeof value === 'string') return value.charCodeAt(0) === 0 ? markedKey(value) : value;
  return typeof value === 'object' && value !== null ? value.key() : value;
}

/** A value's key as a part of its container's. */
export function keyText(value: GroovyValue): string {
  return spellKey(keyOf(value));
}

export function spellKey(key: Key): string {
  return typeof key === 'string' ? `${key.length}"${key}` : String(key);
}

/** Java's `equals`, for which 1 is neither 1L nor 1.0. */
export function isSame(left: GroovyValue, right: GroovyValue): boolean {
  if (left === right) return true;
  return (left instanceof GroovyObject || right instanceof GroovyObject) && keyOf(left) === keyOf(right);
}

export function hashOf(value: GroovyValue): number {
  if (value === null) return 0;
  if (typeof value === 'string') return hashOfText(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'object') return value.hash();
  if (isInt(value)) return value;
  return typeOfNumber(value) === 'BigDecimal' ? hashOfDecimal(Decimal.from(value)) : hashOfLong(BigInt(value));
}

export function hashOfLong(long: bigint): number {
  return Number(BigInt.asIntN(32, long ^ (long >> 32n)));
}

export function hashOfDecimal({ units, sign, scale }: Decimal): number {
  const size = BigInt(units) * BigInt(sign);
  const mixed = Number(BigInt.asIntN(32, (size >> 32n) * 31n + size));
  return (Math.imul(31, mixed * sign) + scale) | 0;
}

function hashOfText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** A value as an error message names it: `the String "old"`. */
export function describe(value: GroovyValue): string {
  if (value === null) return 'null';
  const type = typeOf(value);
  if (isInstance(value, 'CharSequence')) return `the ${type} ${JSON.stringify(shorten(textOf(value), 40))}`;
  if (isInstance(value, 'Comparable')) return `the ${type} ${shorten(textOf(value), 40)}`;
  return `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
}
