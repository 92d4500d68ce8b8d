// Reads the arguments of the rows for dates and times.
import { EnumValue } from '../../library/enums.ts';
import type { Call } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { type GroovyNumber, toBigInt, whole } from '../../values/numbers.ts';
import { DEFAULT_ZONE, Zone } from '../values/zone.ts';

export function long(value: number | bigint): GroovyNumber {
  const fits = typeof value === 'number' || BigInt.asIntN(64, value) === value;
  return fits
    ? whole('Long', value)
    : fail('ArithmeticException', 'long overflow', `${value} is out of the range of Long.`);
}

export function countAt(call: Call, index: number): bigint {
  return call.has(index) ? toBigInt(call.number(index)) : 0n;
}

export function zoneAt(call: Call, index: number): Zone {
  return call.has(index) ? call.instance(index, Zone) : DEFAULT_ZONE;
}

/** A number, or the number of a Month. It is 0 if it is left out. */
export function partAt(call: Call, index: number): number {
  const value = call.value(index);
  return value instanceof EnumValue ? value.ordinal + 1 : Number(countAt(call, index));
}
