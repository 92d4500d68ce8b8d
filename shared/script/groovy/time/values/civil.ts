// The Gregorian calendar, over days that are counted from 1970.

export const DAY_SECONDS = 86_400;
export const SECOND_NANOS = 1e9;
export const HOUR_NANOS = 3600 * SECOND_NANOS;
export const DAY_NANOS = DAY_SECONDS * SECOND_NANOS;

export interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

export interface WeekRule {
  /** 1 for Monday. */
  readonly firstDay: number;
  /** How many of its days a week must have in a year or a month to be the first. */
  readonly leastDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, leastDays: 4 };

/** From the first of March of the year 0. Years that start in March end with their leap day. */
const DAYS_TO_1970 = 719_468;
const DAYS_IN_400_YEARS = 146_097;

export const US_WEEKS: WeekRule = { firstDay: 7, leastDays: 1 };

export function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

export function pad(value: number | bigint, width = 2): string {
  return value < 0 ? `-${String(-value).padStart(width, '0')}` : String(value).padStart(width, '0');
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function lengthOfMonth(year: number, month: number): number {
  return epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);
}

function daysBefore(marchYear: number): number {
  return marchYear * 365 + Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
}

/** A month or a day past its end runs on into the next. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 3) / 12);
  return daysBefore(marchYear) + Math.floor((153 * floorMod(month - 3, 12) + 2) / 5) + day - 1 - DAYS_TO_1970;
}

export function civilOf(epochDay: number): CivilDate {
  const days = epochDay + DAYS_TO_1970;
  const estimate = Math.floor(((days + 2) * 400) / DAYS_IN_400_YEARS);
  const marchYear = daysBefore(estimate) > days ? estimate - 1 : estimate;
  return civilInMarchYear(marchYear, days - daysBefore(marchYear));
}

export function civilInMarchYear(marchYear: number, daysSinceMarch: number): CivilDate {
  const months = Math.floor((5 * daysSinceMarch + 2) / 153);
  const day = daysSinceMarch - Math.floor((153 * months + 2) / 5) + 1;
  return months < 10 ? { year: marchYear, month: months + 3, day } : { year: marchYear + 1, month: months - 9, day };
}

/** The same day of a later month, or the last of that month. */
export function addMonths(epochDay: number, months: number): number {
  const { year, month, day } = civilOf(epochDay);
  return epochDayOf(year, month + months, Math.min(day, lengthOfMonth(year, month + months)));
}

/** 1 for Monday. */
export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

export function daysIntoWeek(epochDay: number, { firstDay }: WeekRule): number {
  return floorMod(weekdayOf(epochDay) - firstDay, 7);
}

/** The day on which week 1 begins, for a month or a year that begins on `start`. */
export function startOfWeekOne(start: number, rule: WeekRule): number {
  const before = daysIntoWeek(start, rule);
  return start - before + (7 - before >= rule.leastDays ? 0 : 7);
}

/** 0 for the days before week 1. */
export function weekSince(start: number, epochDay: number, rule: WeekRule): number {
  return Math.floor((epochDay - startOfWeekOne(start, rule)) / 7) + 1;
}

/** The week, and the year that the whole of it counts to. */
export function weekDateOf(epochDay: number, rule: WeekRule): { readonly year: number; readonly week: number } {
  for (let year = civilOf(epochDay).year + 1; ; year--) {
    const week = weekSince(epochDayOf(year, 1, 1), epochDay, rule);
    if (week > 0) return { year, week };
  }
}
