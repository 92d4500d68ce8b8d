import { RunError } from '../../runtime/errors.ts';
import { convert, mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { Decimal } from '../../values/decimal.ts';
import { type Editable, force } from '../../values/patch.ts';
import { isNumber } from '../../values/value.ts';
import type { ValueField } from '../definition.ts';

export const NUMBER_TYPE = single('number');
const MOST_PLACES = 100;

/** Gives `null` for `null`, which the number cards hand on. */
export function decimalField(help: string): ValueField<Decimal | null> {
  const read = (value: Editable, subject: string): Decimal | null => {
    const number = convert(force(value), NUMBER_TYPE, subject);
    return isNumber(number) ? Decimal.from(number) : null;
  };
  return { kind: 'value', type: NUMBER_TYPE, help, read };
}

export function placesField(
  help: string,
  fallback: number,
  least = -MOST_PLACES,
  most = MOST_PLACES,
): ValueField<number> {
  const read = (value: Editable, subject: string): number => {
    const places = convert(force(value), NUMBER_TYPE, subject) ?? fallback;
    if (typeof places === 'number' && Number.isInteger(places) && places >= least && places <= most) return places;
    throw mismatch(subject, `a whole number from ${least} to ${most}`, places);
  };
  return { kind: 'value', type: NUMBER_TYPE, help, fallback, read };
}

export function toNumber(decimal: Decimal): number | bigint {
  const value = decimal.toValue();
  if (typeof value === 'number' && !Number.isFinite(value)) throw new RunError('The result is too large for a number.');
  return value;
}
