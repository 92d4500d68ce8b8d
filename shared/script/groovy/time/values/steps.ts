// What `+` and `..` do with dates, times and amounts.
import { EnumValue } from '../../library/enums.ts';
import { isNumber, isWhole, toBigInt, toDouble } from '../../values/numbers.ts';
import type { GroovyValue } from '../../values/value.ts';
import { Duration, Period } from './amounts.ts';
import { plusAmount, plusUnits, stepOf, unitsBetween } from './arithmetic.ts';
import { UNITS } from './enums.ts';
import { Temporal } from './temporal.ts';

/** Undefined for two values that cannot be added. */
export function addTime(left: GroovyValue, right: GroovyValue): GroovyValue | undefined {
  if (left instanceof Temporal && (right instanceof Duration || right instanceof Period))
    return plusAmount(left, right, 1);
  if (left instanceof Duration && right instanceof Duration) return new Duration(left.nanos + right.nanos);
  if (left instanceof Period && right instanceof Period) return left.plus(right);
  if (!isNumber(right) || !isWhole(right)) return undefined;
  if (left instanceof Temporal) return plusUnits(left, toBigInt(right), stepOf(left));
  if (left instanceof Duration) return new Duration(left.nanos + toBigInt(right) * UNITS.SECONDS.nanos);
  if (left instanceof Period) return left.plus(new Period(0, 0, toDouble(right)));
  return left instanceof EnumValue ? left.plus(toDouble(right)) : undefined;
}

export interface Scale {
  readonly distance: number;
  readonly itemAt: (steps: number) => GroovyValue;
}

export function timeScale(first: GroovyValue, last: GroovyValue): Scale | undefined {
  if (first instanceof EnumValue && last instanceof EnumValue && first.type === last.type) {
    return { distance: last.ordinal - first.ordinal, itemAt: (steps) => first.plus(steps) };
  }
  if (!(first instanceof Temporal && last instanceof Temporal) || first.type !== last.type) return undefined;
  const unit = stepOf(first);
  return {
    distance: Number(unitsBetween(first, last, unit)),
    itemAt: (steps) => plusUnits(first, BigInt(steps), unit),
  };
}
