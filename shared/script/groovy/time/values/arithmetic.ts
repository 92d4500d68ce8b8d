// Adding to dates and times, and measuring between them.

import { fail } from '../../values/exceptions.ts';
import { Duration, Period } from './amounts.ts';
import { addMonths } from './civil.ts';
import { UNITS, type Unit } from './enums.ts';
import { Temporal } from './temporal.ts';
import type { TimeValue } from './time-value.ts';

export function hasUnit(self: Temporal, unit: Unit): boolean {
  if (self.type === 'Instant') return unit.nanos <= UNITS.DAYS.nanos;
  if (!unit.isDateBased) return self.has('WithTime');
  if (unit.days > 0) return self.has('WithDate');
  return self.has('WithYear') && (unit.months >= 12 || self.has('WithMonth'));
}

export function refuseUnit(unit: Unit, { type }: TimeValue): never {
  return fail(
    'UnsupportedTemporalTypeException',
    `Unsupported unit: ${unit.text()}`,
    `${type} does not count in ${unit.text()}.`,
  );
}

/** What a bare number counts, as in `date + 1`. */
export function stepOf({ type }: Temporal): Unit {
  if (type === 'Year') return UNITS.YEARS;
  if (type === 'YearMonth') return UNITS.MONTHS;
  return type === 'LocalDate' ? UNITS.DAYS : UNITS.SECONDS;
}

/** Days and longer units move the calendar and keep the clock. Shorter ones are time that passes. */
export function plusUnits(self: Temporal, count: bigint, unit: Unit): Temporal {
  if (!hasUnit(self, unit)) refuseUnit(unit, self);
  if (!unit.isDateBased) return Temporal.atInstant(self.type, self.epochNanos + count * unit.nanos, self.zone);
  return self.showing(addMonths(self.epochDay, Number(count) * unit.months) + Number(count) * unit.days);
}

export function plusAmount(self: Temporal, amount: Duration | Period, sign: 1 | -1): Temporal {
  if (amount instanceof Duration) {
    if (amount.nanos === 0n) return self;
    if (!hasUnit(self, UNITS.SECONDS)) refuseUnit(UNITS.SECONDS, self);
    return plusUnits(self, amount.nanos * BigInt(sign), UNITS.NANOS);
  }
  const [years, months, days] = amount.parts;
  const longest = months === 0 ? UNITS.YEARS : UNITS.MONTHS;
  if ((years !== 0 || months !== 0) && !hasUnit(self, longest)) refuseUnit(longest, self);
  if (days !== 0 && !hasUnit(self, UNITS.DAYS)) refuseUnit(UNITS.DAYS, self);
  return self.showing(addMonths(self.epochDay, amount.totalMonths * sign) + days * sign);
}

/** How many whole units pass from the start to the end. */
export function unitsBetween(start: Temporal, given: Temporal, unit: Unit): bigint {
  const exact = given.to(start.type);
  if (!hasUnit(start, unit)) refuseUnit(unit, start);
  if (!unit.isDateBased) return (exact.epochNanos - start.epochNanos) / unit.nanos;
  const end = Temporal.atInstant(start.type, exact.epochNanos, start.zone);
  const direction = Math.sign(end.epochDay - start.epochDay);
  const fallsShort = Math.sign(start.nanoOfDay - end.nanoOfDay) === direction;
  const lastDay = fallsShort ? end.epochDay - direction : end.epochDay;
  if (unit.days > 0) return BigInt(lastDay - start.epochDay) / BigInt(unit.days);
  return BigInt(Period.between(start.epochDay, lastDay).totalMonths) / BigInt(unit.months);
}

export function durationBetween(start: Temporal, end: Temporal): Duration {
  if (!hasUnit(start, UNITS.SECONDS)) refuseUnit(UNITS.SECONDS, start);
  return new Duration(unitsBetween(start, end, UNITS.NANOS));
}

export function lengthToTruncateBy(unit: Unit): bigint {
  if (unit.nanos <= UNITS.DAYS.nanos) return unit.nanos;
  return fail('UnsupportedTemporalTypeException', 'Unit is too large to be used for truncation');
}

export function truncated(self: Temporal, unit: Unit): Temporal {
  return self.showing(self.epochDay, self.nanoOfDay - (self.nanoOfDay % Number(lengthToTruncateBy(unit))));
}
