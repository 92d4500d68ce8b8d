// Making ranges, and reading them as a stretch of a list or a text.

import type { Budget } from '../../../runtime/budget.ts';
import { dateScale } from '../dates/values/steps.ts';
import { type Scale, timeScale } from '../time/values/steps.ts';
import { fail } from '../values/exceptions.ts';
import { type GroovyNumber, isNumber, toDouble, toInt } from '../values/numbers.ts';
import { type Bounds, Range } from '../values/range.ts';
import { Character, isText } from '../values/texts.ts';
import { describe, type GroovyValue, isInt, textOf } from '../values/value.ts';
import { add, subtract } from './arithmetic.ts';

export function makeRange(bounds: Bounds, budget: Budget): Range {
  const { distance, itemAt } = scaleOf(bounds.first, bounds.last);
  const direction = distance < 0 ? -1 : 1;
  const skipped = Number(bounds.skipsFirst);
  const length = Math.abs(distance);
  const size = Math.max((bounds.skipsLast ? Math.ceil(length) : Math.floor(length) + 1) - skipped, 0);
  return new Range(bounds, size, distance < 0, (index) => itemAt((index + skipped) * direction), budget);
}

function scaleOf(first: GroovyValue, last: GroovyValue): Scale {
  if (isInt(first) && isInt(last)) return { distance: last - first, itemAt: (steps) => (first + steps) | 0 };
  if (isNumber(first) && isNumber(last)) return numberScale(first, last);
  if (first instanceof Character && last instanceof Character) {
    return { distance: last.code - first.code, itemAt: (steps) => new Character(first.code + steps) };
  }
  const ofTime = timeScale(first, last) ?? dateScale(first, last);
  if (ofTime) return ofTime;
  const [from, to] = [textOf(first), textOf(last)];
  const stem = from.slice(0, -1);
  if (!isText(first) || !isText(last) || from === '' || from.length !== to.length || !to.startsWith(stem)) {
    return fail('IllegalArgumentException', `Cannot make a range from ${describe(first)} to ${describe(last)}.`);
  }
  const code = from.charCodeAt(stem.length);
  return { distance: to.charCodeAt(stem.length) - code, itemAt: (steps) => stem + String.fromCharCode(code + steps) };
}

function numberScale(first: GroovyNumber, last: GroovyNumber): Scale {
  return { distance: toDouble(subtract(last, first, true)), itemAt: (steps) => add(first, steps, true) };
}

export interface Stretch {
  readonly from: number;
  /** One past the last index. */
  readonly to: number;
  readonly isReversed: boolean;
}

/** The indexes that a range names among `size` items. A negative end counts from the back. */
export function stretchOf({ bounds }: Range, size: number): Stretch {
  const [first, last] = [indexAmong(bounds.first, size), indexAmong(bounds.last, size)];
  const [skipsFirst, skipsLast] = [Number(bounds.skipsFirst), Number(bounds.skipsLast)];
  if (first > last) return { from: last + skipsLast, to: first + 1 - skipsFirst, isReversed: true };
  return { from: first + skipsFirst, to: Math.max(last + 1 - skipsLast, first + skipsFirst), isReversed: false };
}

/** A negative index counts from the back. */
export function indexAmong(index: GroovyValue, size: number): number {
  if (!isNumber(index)) return fail('IllegalArgumentException', `An index must be a number, not ${describe(index)}.`);
  const written = toInt(index);
  if (written >= -size) return written < 0 ? written + size : written;
  return fail(
    'ArrayIndexOutOfBoundsException',
    `Negative array index [${written}] too large for array size ${size}`,
    `The index ${written} is before the start, since the length is ${size}.`,
  );
}
