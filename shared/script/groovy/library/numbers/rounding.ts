// RoundingMode.

import type { Decimal } from '../../../../values/decimal.ts';
import { ROUNDINGS, type Rounding } from '../../../../values/rounding.ts';
import { fail } from '../../values/exceptions.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { constantOf, type EnumValue, enumOf } from '../enums.ts';

export const ROUNDING_MODES = enumOf('RoundingMode', [...ROUNDINGS, 'UNNECESSARY'].join(' '));

export function roundingModeNamed(name: string): EnumValue {
  return constantOf('RoundingMode', ROUNDING_MODES, name);
}

/** Takes a RoundingMode, or the number of one, as in `BigDecimal.ROUND_UP`. With none, no digit may be lost. */
export function roundedBy(mode: GroovyValue, round: (rounding: Rounding) => Decimal): Decimal {
  const rounding = ROUNDINGS.find((name, index) => name === textOf(mode) || index === mode);
  if (rounding) return round(rounding);
  const [down, up] = [round('DOWN'), round('UP')];
  if (down.compare(up) === 0) return down;
  const explanation = `The result lies between ${down} and ${up}. Say how to round it, as with RoundingMode.HALF_UP.`;
  return fail('ArithmeticException', 'Rounding necessary', explanation);
}
