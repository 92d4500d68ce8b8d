import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { Timetable } from './timetable.ts';

function ticks(cron: string, timezone: string, after: string, count: number) {
  const times = new Timetable({ cron, timezone }).upcoming(Date.parse(after), count);
  return times.map((time) => DateTime.fromMillis(time, { zone: timezone }).toFormat('MM-dd HH:mm:ss ZZ'));
}

test.each([
  ['Mondays', '0 9 * * 1', '2026-10-18T00:00Z', ['10-19 09:00:00 +02:00', '10-26 09:00:00 +01:00']],
  [
    'seconds in front',
    '*/20 0 9 * * *',
    '2026-01-01T08:00:20.500Z',
    ['01-01 09:00:40 +01:00', '01-02 09:00:00 +01:00'],
  ],
  [
    'a skipped time fires an hour on',
    '30 2 * * *',
    '2026-03-28T12:00Z',
    ['03-29 03:30:00 +02:00', '03-30 02:30:00 +02:00'],
  ],
  [
    'and once, if that is a tick too',
    '30 2,3 * * *',
    '2026-03-28T12:00Z',
    ['03-29 03:30:00 +02:00', '03-30 02:30:00 +02:00'],
  ],
  ['a repeated time fires once', '30 2 * * *', '2026-10-24T12:00Z', ['10-25 02:30:00 +02:00', '10-26 02:30:00 +01:00']],
  ['also after a restart in between', '30 2 * * *', '2026-10-25T01:10Z', ['10-26 02:30:00 +01:00']],
  [
    'an hourly one goes by real hours',
    '30 * * * *',
    '2026-10-25T00:00Z',
    ['10-25 02:30:00 +02:00', '10-25 02:30:00 +01:00', '10-25 03:30:00 +01:00'],
  ],
  [
    'in spring too',
    '30 * * * *',
    '2026-03-29T00:00Z',
    ['03-29 01:30:00 +01:00', '03-29 03:30:00 +02:00', '03-29 04:30:00 +02:00'],
  ],
  ['a leap day', '0 0 29 2 *', '2026-07-01T00:00Z', ['02-29 00:00:00 +01:00']],
])('%s', (_name, cron, after, expected) => {
  expect(ticks(cron, 'Europe/Paris', after, expected.length)).toEqual(expected);
});

test('a daily schedule fires once on each day around a change of the clock, in any zone', () => {
  const changes = fc.constantFrom(
    ['Europe/Paris', '2026-03-29'],
    ['Europe/Paris', '2026-10-25'],
    ['America/New_York', '2026-03-08'],
    ['America/New_York', '2026-11-01'],
    ['Australia/Lord_Howe', '2026-04-05'],
    ['Australia/Lord_Howe', '2026-10-04'],
    ['America/Santiago', '2026-04-05'],
    ['America/Santiago', '2026-09-06'],
  );
  fc.assert(
    fc.property(
      changes,
      fc.constantFrom(0, 1, 2, 3, 23),
      fc.constantFrom(0, 15, 30, 59),
      ([zone, day], hour, minute) => {
        const start = DateTime.fromISO(day, { zone }).minus({ days: 2 }).startOf('day');
        const times = new Timetable({ cron: `${minute} ${hour} * * *`, timezone: zone }).upcoming(
          start.toMillis() - 1,
          5,
        );
        const days = times.map((time) => DateTime.fromMillis(time, { zone }).toISODate());
        expect(days).toEqual([0, 1, 2, 3, 4].map((days) => start.plus({ days }).toISODate()));
      },
    ),
  );
});

test.each([
  ['0 9 * *', 'UTC', /cron.*five fields/],
  ['2026-01-01T00:00:00', 'UTC', /cron.*five fields/],
  ['61 9 * * *', 'UTC', /cron.*61/],
  ['0 9 30 2 *', 'UTC', /never comes/],
  ['0 9 * * *', 'Europe/Pariss', /timezone.*"Europe\/Pariss"/],
])('refuses %s in %s', (cron, timezone, message) => {
  expect(() => new Timetable({ cron, timezone })).toThrow(message);
});
