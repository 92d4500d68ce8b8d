import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardError, runCard } from '../../engine/engine.fixture.ts';

test.each([
  ['parse', { text: '2025-01-31' }, '2025-01-31'],
  ['parse', { text: '2025-01-31 09:30' }, '2025-01-31T09:30:00Z'],
  ['parse', { text: '2025-01-31T09:30:00.250+05:30' }, '2025-01-31T09:30:00.250+05:30'],
  ['parse', { text: 'Fri, 31 Jan 2025 09:30:00 GMT', timezone: '-03:00' }, '2025-01-31T06:30:00-03:00'],
  ['parse', { text: 1738315800 }, '2025-01-31T09:30:00Z'],
  ['parse', { text: '1738315800000', timezone: 'Asia/Tokyo' }, '2025-01-31T18:30:00+09:00'],
  ['parse', { text: '1 février 2025', pattern: 'd MMMM yyyy', locale: 'fr' }, '2025-02-01'],
  ['parse', { text: null }, null],
  ['format', { date: '2025-01-31', pattern: "EEEE 'the' d", timezone: 'America/Chicago' }, 'Friday the 31'],
  ['format', { date: '2025-01-31T23:30:00-08:00', pattern: 'h:mm a ZZ' }, '11:30 PM -08:00'],
  ['shift', { date: '2024-01-31', amount: 1, unit: 'months' }, '2024-02-29'],
  [
    'shift',
    { date: '2025-03-29T12:00', amount: 24, unit: 'hours', timezone: 'Europe/Paris' },
    '2025-03-30T13:00:00+02:00',
  ],
  ['shift', { date: '2025-01-31', amount: -1.5, unit: 'hours' }, '2025-01-30T22:30:00Z'],
  ['shift', { date: '1900-01-01T12:00:00Z', amount: 0, timezone: 'Europe/Paris' }, '1900-01-01T12:00:00Z'],
  ['difference', { from: '2000-03-01', to: '2025-02-28', unit: 'years' }, 24],
  ['difference', { from: '2025-03-31', to: '2025-03-30', unit: 'hours', timezone: 'Europe/Paris' }, -23],
])('%s of %j gives %j', async (name, inputs, result) => {
  expect(await runCard(`date.${name}`, inputs)).toBe(result);
});

test.each([
  ['parse', { text: '01/02/2025' }, 'unless "pattern" says how it is written'],
  ['parse', { text: '30.02.2025', pattern: 'dd.MM.yyyy' }, 'must be a real date'],
  ['parse', { text: '30.01', pattern: 'dd.MM' }, 'one with a year'],
  ['format', { date: '2025-01-31', pattern: 'YYYY-MM-DD' }, 'Did you mean yyyy?'],
  ['format', { date: '2025-01-31', pattern: 'yyyy', timezone: 'local' }, 'must be a time zone'],
  ['shift', { date: 'today', amount: 1 }, 'Parse date reads others'],
  ['shift', { date: '2025-01-31', amount: 0.5 }, 'a whole number of days'],
  ['shift', { date: '2025-01-31', amount: 1e9 }, 'years 0 to 9999'],
])('%s of %j fails', async (name, inputs, message) => {
  expect(await cardError(`date.${name}`, inputs)).toContain(message);
});

test('hours are the same length in every zone', async () => {
  const anyZone = fc.constantFrom('UTC', 'Europe/Paris', 'America/Sao_Paulo', 'Australia/Lord_Howe');
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: -99_999, max: 99_999 }), anyZone, async (amount, timezone) => {
      const date = '2020-06-01T00:00:00Z';
      const shifted = await runCard('date.shift', { date, amount, unit: 'hours', timezone });
      expect(Date.parse(shifted) - Date.parse(date)).toBe(amount * 3_600_000);
      expect(await runCard('date.difference', { from: date, to: shifted, unit: 'hours', timezone })).toBe(amount);
    }),
  );
});
