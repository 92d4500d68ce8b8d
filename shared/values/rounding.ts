// The quotient of two whole numbers, rounded in one of Java's ways.

export const ROUNDINGS = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** Of two safe integers. `undefined` if one is NaN. */
export function shortQuotient(above: number, below: number, rounding: Rounding): number | undefined {
  const rest = above % below;
  if (Number.isNaN(rest)) return undefined;
  const quotient = (above - rest) / below;
  if (rest === 0) return quotient;
  const sign = above < 0 === below < 0 ? 1 : -1;
  const pastHalf = Math.abs(rest) * 2 - Math.abs(below);
  return goesOutward(rounding, sign, pastHalf, !Number.isInteger(quotient / 2)) ? quotient + sign : quotient;
}

export function longQuotient(above: bigint, below: bigint, rounding: Rounding): bigint {
  const quotient = above / below;
  const rest = above % below;
  if (rest === 0n) return quotient;
  const sign = above < 0n === below < 0n ? 1 : -1;
  const pastHalf = Number(magnitude(rest) * 2n - magnitude(below));
  return goesOutward(rounding, sign, pastHalf, quotient % 2n !== 0n) ? quotient + BigInt(sign) : quotient;
}

/** @param pastHalf Negative, zero or positive, as the rest is less than a half, just that, or more. */
function goesOutward(rounding: Rounding, sign: number, pastHalf: number, isOdd: boolean): boolean {
  switch (rounding) {
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && isOdd);
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return sign > 0;
    case 'FLOOR':
      return sign < 0;
  }
}

function magnitude(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}
