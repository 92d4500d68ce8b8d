// Groovy's extensions to java.time. The values are those of Groovy 4.0.
import { expect, test } from 'vitest';
import { run } from '../groovy.fixture.ts';

const variables = `
  def day = LocalDate.of(2024, 2, 28), noon = day.atTime(12, 0), paris = noon.atZone(ZoneId.of('Europe/Paris'))
  def date = new Date(1709121600500)`;

test.each([
  [
    '[day + 2, day - 28, day.next(), day + Period.ofMonths(1)]',
    ['2024-03-01', '2024-01-31', '2024-02-29', '2024-03-28'],
  ],
  ['def due = day; due += 7; due++; due', '2024-03-07'],
  [
    '[noon + 90, noon - Duration.ofHours(13), Instant.EPOCH + 5]',
    ['2024-02-28T12:01:30', '2024-02-27T23:00', '1970-01-01T00:00:05Z'],
  ],
  ['[(day + 10) - day, day >> day + 33, noon >> noon + 3600]', [10, 'P1M4D', 'PT1H']],
  [
    "[day.format('dd/MM/yyyy'), paris.format('HH:mm XXX'), day.format(FormatStyle.MEDIUM)]",
    ['28/02/2024', '12:00 +01:00', 'Feb 28, 2024'],
  ],
  [
    '[day.dateString, noon.timeString, paris.toOffsetDateTime().dateTimeString]',
    ['2024-02-28', '12:00:00', '2024-02-28T12:00:00+01:00'],
  ],
  [
    "[LocalDate.parse('28.02.2024', 'dd.MM.yyyy'), LocalDateTime.parse('2024-02-28 09:05', 'yyyy-MM-dd HH:mm')]",
    ['2024-02-28', '2024-02-28T09:05'],
  ],
  ['(day..day + 4).findAll { it.dayOfWeek.weekday }*.dayOfMonth', [28, 29, 1]],
  ['def all = []; day.upto(day + 40, ChronoUnit.MONTHS) { all << it }; all', ['2024-02-28', '2024-03-28']],
  [
    '[day << LocalTime.of(8, 0), noon << ZoneOffset.ofHours(2), YearMonth.of(2024, 2) << 9]',
    ['2024-02-28T08:00', '2024-02-28T12:00+02:00', '2024-02-09'],
  ],
  [
    '[noon.clearTime(), day[ChronoField.DAY_OF_YEAR], YearMonth.of(2024, 12) + 1, Year.of(2024) - 1]',
    ['2024-02-28T00:00', 59, '2025-01', '2023'],
  ],
  [
    '[Duration.ofMinutes(5) * 3, Duration.ofMinutes(5) / 2, -Period.ofDays(1), Month.DECEMBER + 2]',
    ['PT15M', 'PT2M30S', 'P-1D', 'FEBRUARY'],
  ],
  [
    '[day, noon, paris, paris.toInstant()]*.toDate()',
    ['2024-02-28T00:00:00Z', '2024-02-28T12:00:00Z', '2024-02-28T11:00:00Z', '2024-02-28T11:00:00Z'],
  ],
  ['[paris.toCalendar()[Calendar.HOUR_OF_DAY], paris.zone.toTimeZone().ID]', [12, 'Europe/Paris']],
  [
    '[date.toLocalDate(), date.toLocalDateTime(), date.toYearMonth(), date.toDayOfWeek()]',
    ['2024-02-28', '2024-02-28T12:00:00.500', '2024-02', 'WEDNESDAY'],
  ],
  [
    '[date.toZonedDateTime(), date.toOffsetDateTime()]*.toString()',
    ['2024-02-28T12:00:00.500Z[UTC]', '2024-02-28T12:00:00.500Z'],
  ],
])('%s', async (script, result) => {
  expect(await run(`${variables}\n${script}`)).toEqual(result);
});
