// How cards compare values.
import { spelledNumber } from './text.ts';
import { getKey, isContainer, isList, isNumber, type Value } from './value.ts';

export const OPERATORS = ['==', '!=', '>', '<', '>=', '<='] as const;
export type Operator = (typeof OPERATORS)[number];

export const COMPARISONS: Record<Operator, (left: Value, right: Value) => boolean> = {
  '==': (left, right) => isEqual(left, right),
  '!=': (left, right) => !isEqual(left, right),
  '>': (left, right) => order(left, right) > 0,
  '<': (left, right) => order(left, right) < 0,
  '>=': (left, right) => order(left, right) > 0 || isEqual(left, right),
  '<=': (left, right) => order(left, right) < 0 || isEqual(left, right),
};

/** Equal by content, with no conversion. The order of keys does not count. */
export function sameContent(left: Value | undefined, right: Value | undefined): boolean {
  if (left === right) return true;
  if (isNumber(left) && isNumber(right)) return orderNumbers(left, right) === 0;
  if (!isContainer(left) || !isContainer(right)) return false;
  if (isList(left) || isList(right)) {
    if (!isList(left) || !isList(right) || left.length !== right.length) return false;
    return left.every((item, index) => sameContent(item, right[index]));
  }
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => sameContent(left[key], getKey(right, key)));
}

function isEqual(left: Value, right: Value): boolean {
  return typeof left === typeof right ? sameContent(left, right) : order(left, right) === 0;
}

/** Negative, zero or positive; NaN, which fails every test, for values that have no order. */
function order(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (typeof left === 'string' && typeof right === 'string') return orderTexts(left, right);
  const leftNumber = typeof left === 'string' ? spelledNumber(left) : left;
  const rightNumber = typeof right === 'string' ? spelledNumber(right) : right;
  return isNumber(leftNumber) && isNumber(rightNumber) ? orderNumbers(leftNumber, rightNumber) : Number.NaN;
}

export function orderNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** By code point. JavaScript's own `<` compares UTF-16 units, which puts emoji before U+E000 to U+FFFF. */
export function orderTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    if (left.charCodeAt(at) !== right.charCodeAt(at)) return (left.codePointAt(at) ?? 0) - (right.codePointAt(at) ?? 0);
  }
  return left.length - right.length;
}
