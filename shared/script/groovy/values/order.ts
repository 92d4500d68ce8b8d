// The order of `<`, `<=>` and sorting.
import { qualifiedName } from './classes.ts';
import { fail } from './exceptions.ts';
import { compareNumbers, type GroovyNumber, isNumber } from './numbers.ts';
import { Character, isText } from './texts.ts';
import { describe, GroovyObject, type GroovyValue, textOf, typeOf } from './value.ts';

export type Comparison = (left: GroovyValue, right: GroovyValue) => number;

/** Undefined for two values that have no order. `null` comes before everything. */
export function orderOf(left: GroovyValue, right: GroovyValue): number | undefined {
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  if (isText(left) && isText(right)) return compareTexts(textOf(left), textOf(right));
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  const [leftCode, rightCode] = [codeOf(left), codeOf(right)];
  if (leftCode !== undefined && rightCode !== undefined) return compareNumbers(leftCode, rightCode);
  return left instanceof GroovyObject ? left.compareTo(right) : undefined;
}

export function compare(left: GroovyValue, right: GroovyValue): number {
  return (
    orderOf(left, right) ??
    fail(
      'IllegalArgumentException',
      `Cannot compare ${withClass(left)} and ${withClass(right)}`,
      `Cannot compare ${describe(left)} with ${describe(right)}.`,
    )
  );
}

/** Where it is not there, -1 less the index at which it would stand. */
export function binarySearch(items: readonly GroovyValue[], wanted: GroovyValue, order: Comparison = compare): number {
  let [low, high] = [0, items.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const ordering = order(items[middle] ?? null, wanted);
    if (ordering === 0) return middle;
    if (ordering < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1 - low;
}

function withClass(value: GroovyValue): string {
  return `${qualifiedName(typeOf(value))} with value '${textOf(value)}'`;
}

/** Java's `compareTo`, whose result is a distance. */
export function compareTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const distance = left.charCodeAt(at) - right.charCodeAt(at);
    if (distance !== 0) return distance;
  }
  return left.length - right.length;
}

/** Beside a number, a text of one character counts as that character's code. */
function codeOf(value: GroovyValue): GroovyNumber | undefined {
  if (isNumber(value)) return value;
  if (value instanceof Character) return value.code;
  return isText(value) && textOf(value).length === 1 ? textOf(value).charCodeAt(0) : undefined;
}
