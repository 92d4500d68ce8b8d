import { DateTime } from 'luxon';
import { mismatch } from '../../types/convert.ts';
import { isDate } from '../../types/dates.ts';
import { single } from '../../types/field-type.ts';
import { plainShape, restingOn, TEXT } from '../../types/shape.ts';
import { defineCard } from '../definition.ts';
import { choiceField } from '../fields.ts';
import { decimalField } from '../number/fields.ts';
import { dateField, momentOf, UTC, writeMoment, zoneField } from './moment.ts';

const CALENDAR_UNITS = ['years', 'months', 'weeks', 'days'] as const;
const UNITS = [...CALENDAR_UNITS, 'hours', 'minutes', 'seconds'] as const;

const isOfCalendar = (unit: string): boolean => CALENDAR_UNITS.some((known) => known === unit);

export const now = defineCard({
  brick: 'date.now',
  title: 'Now',
  help: 'Gives the date and time at which the card runs. A resumed or replayed run gets the same again.',
  defaultId: 'now',
  keywords: 'date time today current clock',
  inputs: { timezone: zoneField('The zone whose clock counts. UTC if empty.') },
  outputs: {
    time: { type: single('date_time'), help: 'The date and time.' },
    today: { type: single('date'), help: 'The date alone.' },
  },
  example: {
    inputs: { timezone: 'America/Chicago' },
    gives: { time: '2025-01-31T03:30:00-06:00', today: '2025-01-31' },
  },
  run({ timezone = UTC }, { effects }) {
    const moment = DateTime.fromMillis(effects.now(), { zone: timezone });
    return { time: writeMoment(moment), today: writeMoment(moment, true) };
  },
});

export const shift = defineCard({
  brick: 'date.shift',
  title: 'Shift date',
  help: 'Moves a date forward or back. Days and longer units keep the time on the clock, also when summer time begins.',
  defaultId: 'shifted',
  keywords: 'time add subtract plus minus due timezone',
  inputs: {
    date: dateField('The date to start from.'),
    amount: decimalField('How far to go. A negative number goes back.'),
    unit: choiceField('Of the amount. A month after 31 January is the last day of February.', UNITS, 'days'),
    timezone: zoneField("The zone whose calendar counts, and that of the result. The date's own offset if empty."),
  },
  outputs: { date: { type: single('string'), help: 'A date alone stays one, unless the unit is shorter than a day.' } },
  example: {
    inputs: { date: '2025-03-29T12:00:00+01:00', amount: 1, timezone: 'Europe/Paris' },
    gives: '2025-03-30T12:00:00+02:00',
  },
  infer({ date: { shape }, unit: { value: unit } }) {
    if (shape.kind === 'date_time' || (unit && !isOfCalendar(unit)))
      return { date: restingOn(plainShape('date_time'), shape) };
    return { date: shape.kind === 'date' && unit ? restingOn(plainShape('date'), shape) : TEXT };
  },
  run({ date, amount, unit, timezone }) {
    if (date === null || amount === null) return { date: null };
    const count = amount.toNumber();
    if (isOfCalendar(unit) && !Number.isInteger(count)) {
      throw mismatch('Input "amount"', `a whole number of ${unit}`, count).inField('amount');
    }
    return { date: writeMoment(momentOf(date, timezone).plus({ [unit]: count }), isDate(date) && isOfCalendar(unit)) };
  },
});

export const difference = defineCard({
  brick: 'date.difference',
  title: 'Time between',
  help: 'Counts the whole units from one date to another.',
  defaultId: 'elapsed',
  keywords: 'date difference duration age days subtract',
  inputs: {
    from: dateField('The earlier date.'),
    to: dateField('The later date. If it is the earlier, the count is negative.'),
    unit: choiceField('What to count.', UNITS, 'days'),
    timezone: zoneField('The zone whose calendar counts. The offset of the first date if empty.'),
  },
  outputs: { number: { type: single('number'), help: 'The count, without its fraction; null if either date is.' } },
  example: { inputs: { from: '2025-01-31', to: '2025-03-01' }, gives: 29 },
  run({ from, to, unit, timezone }) {
    if (from === null || to === null) return { number: null };
    const start = momentOf(from, timezone);
    return { number: Math.trunc(momentOf(to, start.zone).diff(start, unit).get(unit)) + 0 };
  },
});
