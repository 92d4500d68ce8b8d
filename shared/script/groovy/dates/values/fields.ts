// The fields of a Calendar, and what they are at an instant.
import { floorMod, startOfWeekOne, US_WEEKS, weekdayOf, weekSince } from '../../time/values/civil.ts';
import { calendarWeekday, DAY_MILLIS, dateOfDay, dayOf, HOUR_MILLIS } from './days.ts';
import type { TimeZone } from './time-zone.ts';

/** In the order of their numbers. */
export const FIELD_NAMES = [
  'ERA',
  'YEAR',
  'MONTH',
  'WEEK_OF_YEAR',
  'WEEK_OF_MONTH',
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'DAY_OF_WEEK',
  'DAY_OF_WEEK_IN_MONTH',
  'AM_PM',
  'HOUR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
  'ZONE_OFFSET',
  'DST_OFFSET',
] as const;

export type Field = (typeof FIELD_NAMES)[number];
export type Fields = Readonly<Record<Field | 'WEEK_YEAR', number>>;

export const FIELD_BOUNDS: Readonly<Record<Field, readonly [least: number, most: number]>> = {
  ERA: [0, 1],
  YEAR: [1, 292_278_994],
  MONTH: [0, 11],
  WEEK_OF_YEAR: [1, 53],
  WEEK_OF_MONTH: [0, 6],
  DAY_OF_MONTH: [1, 31],
  DAY_OF_YEAR: [1, 366],
  DAY_OF_WEEK: [1, 7],
  DAY_OF_WEEK_IN_MONTH: [1, 6],
  AM_PM: [0, 1],
  HOUR: [0, 11],
  HOUR_OF_DAY: [0, 23],
  MINUTE: [0, 59],
  SECOND: [0, 59],
  MILLISECOND: [0, 999],
  ZONE_OFFSET: [-13 * HOUR_MILLIS, 14 * HOUR_MILLIS],
  DST_OFFSET: [0, 2 * HOUR_MILLIS],
};

/** Counted through zero, where 1 BC is the year 0. */
export function fullYear({ ERA, YEAR }: Pick<Fields, 'ERA' | 'YEAR'>): number {
  return ERA === 0 ? 1 - YEAR : YEAR;
}

export function fieldsAt(millis: number, zone: TimeZone, weeks = US_WEEKS): Fields {
  const [offset, savings] = [zone.offsetAt(millis), zone.savingsAt(millis)];
  const epochDay = Math.floor((millis + offset) / DAY_MILLIS);
  const time = floorMod(millis + offset, DAY_MILLIS);
  const { year, month, day } = dateOfDay(epochDay);
  const hour = Math.floor(time / HOUR_MILLIS);
  const weekYear = [year + 1, year].find((each) => startOfWeekOne(dayOf(each, 1, 1), weeks) <= epochDay) ?? year - 1;
  return {
    ERA: Number(year > 0),
    YEAR: year > 0 ? year : 1 - year,
    MONTH: month - 1,
    WEEK_YEAR: weekYear,
    WEEK_OF_YEAR: weekSince(dayOf(weekYear, 1, 1), epochDay, weeks),
    WEEK_OF_MONTH: weekSince(dayOf(year, month, 1), epochDay, weeks),
    DAY_OF_MONTH: day,
    DAY_OF_YEAR: epochDay - dayOf(year, 1, 1) + 1,
    DAY_OF_WEEK: calendarWeekday(weekdayOf(epochDay)),
    DAY_OF_WEEK_IN_MONTH: Math.ceil(day / 7),
    AM_PM: Number(hour >= 12),
    HOUR: hour % 12,
    HOUR_OF_DAY: hour,
    MINUTE: Math.floor(time / 60_000) % 60,
    SECOND: Math.floor(time / 1000) % 60,
    MILLISECOND: time % 1000,
    ZONE_OFFSET: offset - savings,
    DST_OFFSET: savings,
  };
}
