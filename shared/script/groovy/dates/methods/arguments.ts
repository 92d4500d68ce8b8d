// Reads the arguments of the rows for the dates of java.util.
import type { Call } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { type GroovyValue, isInt } from '../../values/value.ts';
import { FIELD_NAMES, type Field } from '../values/fields.ts';
import { TimeZone, UTC } from '../values/time-zone.ts';

export function zoneAmong({ args }: Call): TimeZone {
  return args.find((value) => value instanceof TimeZone) ?? UTC;
}

export function fieldOf(number: GroovyValue): Field {
  return (
    (isInt(number) ? FIELD_NAMES[number] : undefined) ??
    fail('ArrayIndexOutOfBoundsException', 'A field of a date is a constant such as Calendar.YEAR.')
  );
}

export function intsOf(call: Call): number[] {
  return call.args.map((_, index) => call.int(index));
}
