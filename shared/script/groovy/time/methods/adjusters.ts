// TemporalAdjusters, and all else that `with` takes.
import { EnumValue } from '../../library/enums.ts';
import { type Call, instance, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { GroovyObject, type GroovyValue } from '../../values/value.ts';
import { epochDayOf, floorMod, weekdayOf } from '../values/civil.ts';
import { FIELDS } from '../values/fields.ts';
import { Temporal } from '../values/temporal.ts';
import { partAt } from './arguments.ts';

class Adjuster extends GroovyObject {
  constructor(readonly dayFor: (from: Temporal) => number) {
    super();
  }

  get type(): 'TemporalAdjuster' {
    return 'TemporalAdjuster';
  }
}

export function adjusted(self: Temporal, by: GroovyValue): Temporal {
  if (by instanceof EnumValue) {
    return (by.type === 'Month' ? FIELDS.MONTH_OF_YEAR : FIELDS.DAY_OF_WEEK).set(self, by.ordinal + 1);
  }
  if (by instanceof Temporal && by.type === 'LocalTime') return FIELDS.NANO_OF_DAY.set(self, by.nanoOfDay);
  return FIELDS.EPOCH_DAY.set(self, by instanceof Temporal ? by.epochDay : instance(Adjuster)(by).dayFor(self));
}

function onOrAfter(epochDay: number, weekday: number): number {
  return epochDay + floorMod(weekday - weekdayOf(epochDay), 7);
}

/** @param count Negative to count from the end. */
function inMonth({ date: { year, month } }: Temporal, count: number, weekday: number): number {
  if (count < 0) return onOrAfter(epochDayOf(year, month + 1, 1), weekday) + count * 7;
  return onOrAfter(epochDayOf(year, month, 1), weekday) + (count - 1) * 7;
}

function row(signature: string, help: string, dayFor: (from: Temporal, call: Call) => number): Row<null> {
  return [`${signature} -> TemporalAdjuster`, help, (_, call) => new Adjuster((from) => dayFor(from, call))];
}

/** @param shift From the date to the first day that may be the answer. */
function weekdayRow(name: string, help: string, shift: number): Row<null> {
  return row(`${name}(DayOfWeek day)`, help, ({ epochDay }, call) => onOrAfter(epochDay + shift, partAt(call, 0)));
}

export const ADJUSTER_TABLE: MethodTable = statics('TemporalAdjusters', [
  row('firstDayOfMonth()', 'The first of the month.', ({ date }) => epochDayOf(date.year, date.month, 1)),
  row('lastDayOfMonth()', 'The last of the month.', ({ date }) => epochDayOf(date.year, date.month + 1, 0)),
  row('firstDayOfNextMonth()', 'The first of the next month.', ({ date }) => epochDayOf(date.year, date.month + 1, 1)),
  row('firstDayOfYear()', 'The first of January.', ({ date }) => epochDayOf(date.year, 1, 1)),
  row('lastDayOfYear()', 'The last of December.', ({ date }) => epochDayOf(date.year, 12, 31)),
  row('firstDayOfNextYear()', 'The next first of January.', ({ date }) => epochDayOf(date.year + 1, 1, 1)),
  row('firstInMonth(DayOfWeek day)', 'The first such day of the month.', (from, call) =>
    inMonth(from, 1, partAt(call, 0)),
  ),
  row('lastInMonth(DayOfWeek day)', 'The last such day of the month.', (from, call) =>
    inMonth(from, -1, partAt(call, 0)),
  ),
  row('dayOfWeekInMonth(int count, DayOfWeek day)', 'For example the third Friday of the month.', (from, call) =>
    inMonth(from, partAt(call, 0), partAt(call, 1)),
  ),
  weekdayRow('next', 'The next such day.', 1),
  weekdayRow('nextOrSame', 'The date if it is such a day, and else the next.', 0),
  weekdayRow('previous', 'The last such day before the date.', -7),
  weekdayRow('previousOrSame', 'The date if it is such a day, and else the last before it.', -6),
]);
