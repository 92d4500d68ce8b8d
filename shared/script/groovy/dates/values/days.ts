// The calendar of java.util, which unlike that of java.time is the Julian one until October 1582.
import {
  type CivilDate,
  civilInMarchYear,
  civilOf,
  DAY_SECONDS,
  epochDayOf,
  floorMod,
} from '../../time/values/civil.ts';

export const HOUR_MILLIS = 3_600_000;
export const DAY_MILLIS = DAY_SECONDS * 1000;

const FIRST_GREGORIAN_DAY = epochDayOf(1582, 10, 15);
/** The Julian first of March of the year 0. */
const JULIAN_ORIGIN = epochDayOf(0, 3, 1) - 2;

function julianDaysBefore(marchYear: number): number {
  return marchYear * 365 + Math.floor(marchYear / 4);
}

/** A month or a day past its end runs on into the next. */
export function dayOf(year: number, month: number, day: number): number {
  const gregorian = epochDayOf(year, month, day);
  if (gregorian >= FIRST_GREGORIAN_DAY) return gregorian;
  const marchYear = year + Math.floor((month - 3) / 12);
  return JULIAN_ORIGIN + julianDaysBefore(marchYear) + gregorian - epochDayOf(marchYear, 3, 1);
}

export function dateOfDay(epochDay: number): CivilDate {
  if (epochDay >= FIRST_GREGORIAN_DAY) return civilOf(epochDay);
  const days = epochDay - JULIAN_ORIGIN;
  const marchYear = Math.floor((4 * days + 3) / 1461);
  return civilInMarchYear(marchYear, days - julianDaysBefore(marchYear));
}

export function lastDayOfMonth(year: number, month: number): number {
  return dateOfDay(dayOf(year, month + 1, 1) - 1).day;
}

/** From the count of java.util, where Sunday is 1, to that of java.time, where Monday is. */
export function isoWeekday(calendarWeekday: number): number {
  return floorMod(calendarWeekday - 2, 7) + 1;
}

export function calendarWeekday(isoWeekday: number): number {
  return floorMod(isoWeekday, 7) + 1;
}
