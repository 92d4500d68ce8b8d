// The fields that were set on a Calendar, and the instant that they mean. Where they disagree, the latest counts.
import { floorMod, startOfWeekOne, type WeekRule, weekdayOf } from '../../time/values/civil.ts';
import { DAY_MILLIS, dayOf, isoWeekday } from './days.ts';
import { type Field, fullYear } from './fields.ts';
import type { TimeZone } from './time-zone.ts';

/** The turn of a field that was worked out from an instant. Those that a script sets come after it. */
export const DERIVED = 1;

export interface Setting {
  readonly value: number;
  readonly turn: number;
}

export type Settings = ReadonlyMap<Field, Setting>;

const WEEK_FIELDS = ['WEEK_OF_MONTH', 'DAY_OF_WEEK_IN_MONTH', 'WEEK_OF_YEAR'] as const;

function valueOr(settings: Settings, field: Field, unset: number): number {
  return settings.get(field)?.value ?? unset;
}

/** When the last of these was set, or 0 if one of them was not. */
function turnOf(settings: Settings, ...fields: Field[]): number {
  const turns = fields.map((field) => settings.get(field)?.turn ?? 0);
  return turns.includes(0) ? 0 : Math.max(...turns);
}

function latest<T>(choices: readonly T[], turn: (choice: T) => number): T | undefined {
  const last = Math.max(...choices.map(turn));
  return last === 0 ? undefined : choices.find((choice) => turn(choice) === last);
}

/** A week counts together with its weekday, unless nothing else tells the day. */
function fieldThatTellsTheDay(settings: Settings): Field {
  const week = latest(WEEK_FIELDS, (field) => turnOf(settings, field));
  const complete = latest<Field>(['DAY_OF_MONTH', ...(week ? [week] : []), 'DAY_OF_YEAR'], (field) =>
    field === week ? turnOf(settings, field, 'DAY_OF_WEEK') : turnOf(settings, field),
  );
  return complete ?? week ?? (settings.has('DAY_OF_WEEK') ? 'DAY_OF_WEEK_IN_MONTH' : 'DAY_OF_MONTH');
}

function epochDayMeant(settings: Settings, weeks: WeekRule): number {
  const year = fullYear({ ERA: valueOr(settings, 'ERA', 1), YEAR: valueOr(settings, 'YEAR', 1970) });
  const month = valueOr(settings, 'MONTH', 0) + 1;
  const weekday = settings.has('DAY_OF_WEEK') ? isoWeekday(valueOr(settings, 'DAY_OF_WEEK', 0)) : weeks.firstDay;
  const weekdayFrom = (start: number): number => start + floorMod(weekday - weekdayOf(start), 7);
  const field = fieldThatTellsTheDay(settings);
  const count = valueOr(settings, field, 1);
  if (field === 'DAY_OF_MONTH') return dayOf(year, month, count);
  if (field === 'DAY_OF_YEAR') return dayOf(year, 1, 1) + count - 1;
  if (field === 'DAY_OF_WEEK_IN_MONTH') {
    return weekdayFrom(count < 0 ? dayOf(year, month + 1, 1) + 7 * count : dayOf(year, month, 1) + 7 * (count - 1));
  }
  return weekdayFrom(startOfWeekOne(dayOf(year, field === 'WEEK_OF_YEAR' ? 1 : month, 1), weeks)) + 7 * (count - 1);
}

function timeOfDayMeant(settings: Settings): number {
  const part = (field: Field): number => valueOr(settings, field, 0);
  const hasWholeHour =
    settings.has('HOUR_OF_DAY') && turnOf(settings, 'HOUR_OF_DAY') >= turnOf(settings, 'HOUR', 'AM_PM');
  const hour = hasWholeHour ? part('HOUR_OF_DAY') : part('HOUR') + 12 * part('AM_PM');
  return ((hour * 60 + part('MINUTE')) * 60 + part('SECOND')) * 1000 + part('MILLISECOND');
}

export function instantMeant(settings: Settings, zone: TimeZone, weeks: WeekRule): number {
  const local = epochDayMeant(settings, weeks) * DAY_MILLIS + timeOfDayMeant(settings);
  const inZone = zone.instantShowing(local);
  const savings = zone.savingsAt(inZone);
  const given = (field: Field, otherwise: number): number =>
    turnOf(settings, field) > DERIVED ? valueOr(settings, field, 0) : otherwise;
  return local - given('ZONE_OFFSET', local - inZone - savings) - given('DST_OFFSET', savings);
}
