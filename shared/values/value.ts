// The values that pass between cards: JSON, with a bigint for a whole number past 2^53.
// They pass by reference, so the types forbid changing them.

export type Value = Scalar | ValueList | ValueObject;
export type Scalar = null | boolean | number | bigint | string;
export type ValueList = readonly Value[];
export interface ValueObject {
  readonly [key: string]: Value;
}
export type Container = ValueList | ValueObject;
export type ValueKind = 'null' | 'boolean' | 'number' | 'string' | 'list' | 'object';

export function isList(value: Value | undefined): value is ValueList {
  return Array.isArray(value);
}

export function isContainer(value: Value | undefined): value is Container {
  return typeof value === 'object' && value !== null;
}

export function isObject(value: Value | undefined): value is ValueObject {
  return isContainer(value) && !Array.isArray(value);
}

export function isNumber(value: Value | undefined): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function kindOf(value: Value): ValueKind {
  if (value === null) return 'null';
  if (isNumber(value)) return 'number';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  return isList(value) ? 'list' : 'object';
}

/** The object's own entry: `constructor` and `__proto__` are keys like any other. */
export function getKey<T>(object: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Adds an entry to an object under construction. Plain assignment would take `__proto__` for the prototype. */
export function setKey<T>(object: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    object[key] = value;
  }
}

/** For a copy that is to get more keys. Adding one to a spread gives each object a shape of its own, which slows all its readers. */
export function copyOf<T>(object: Readonly<Record<string, T>>): Record<string, T> {
  return Object.hasOwn(object, '__proto__') ? { ...object } : Object.assign({}, object);
}

export function mapValues<T, U>(
  object: Readonly<Record<string, T>>,
  change: (value: T, key: string) => U,
): Record<string, U> {
  const changed: Record<string, U> = {};
  for (const [key, value] of Object.entries(object)) setKey(changed, key, change(value, key));
  return changed;
}

/** The entry keeps its place among the others. */
export function withKeyRenamed(object: ValueObject, from: string, to: string): ValueObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key === from ? to : key, value]));
}

/** The one spelling of a whole number: a bigint only where a number would lose digits. */
export function fromBigInt(whole: bigint): number | bigint {
  const near = Number(whole);
  return Number.isSafeInteger(near) ? near : whole;
}
