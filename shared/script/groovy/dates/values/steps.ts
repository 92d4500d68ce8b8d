// What `+` and `..` do with the dates of java.util, and with Groovy's durations.
import type { Scale } from '../../time/values/steps.ts';
import { type GroovyValue, isInt } from '../../values/value.ts';
import { calendarOf } from './calendar.ts';
import { DateValue } from './date.ts';
import { DAY_MILLIS } from './days.ts';
import { Moment } from './moment.ts';
import { Span } from './spans.ts';

export function plusDays(moment: Moment, days: number): Moment {
  const calendar = calendarOf(moment);
  calendar.add('DAY_OF_MONTH', days);
  return moment.at(calendar.millis);
}

/** Undefined for two values that cannot be added. */
export function addDate(left: GroovyValue, right: GroovyValue): GroovyValue | undefined {
  if (left instanceof Moment && isInt(right)) return plusDays(left, right);
  if (left instanceof DateValue && right instanceof Span) return right.moved(left, 1);
  if (left instanceof Span && right instanceof DateValue) return left.moved(right, 1);
  return left instanceof Span && right instanceof Span ? left.plus(right, 1) : undefined;
}

export function dateScale(first: GroovyValue, last: GroovyValue): Scale | undefined {
  if (!(first instanceof Moment && last instanceof Moment) || first.compareTo(last) === undefined) return undefined;
  const shown = ({ millis }: Moment): number => millis + first.zone.offsetAt(millis);
  return {
    distance: Math.trunc((shown(last) - shown(first)) / DAY_MILLIS),
    itemAt: (steps) => (steps === 0 ? first : plusDays(first, steps)),
  };
}
