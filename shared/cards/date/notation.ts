// Dates from and to the ways that people and services write them.
import { DateTime, type DateTimeOptions } from 'luxon';
import { mismatch } from '../../types/convert.ts';
import { isDate } from '../../types/dates.ts';
import { single } from '../../types/field-type.ts';
import { plainShape, TEXT } from '../../types/shape.ts';
import { defineCard } from '../definition.ts';
import { textField } from '../fields.ts';
import { localeField } from '../locale-field.ts';
import { dateField, momentOf, UTC, writeMoment, zoneField } from './moment.ts';
import { hasTime, PATTERN_HELP, patternField } from './pattern.ts';

/** Only what can be read in one way. */
function readUnambiguous(text: string, options: DateTimeOptions): DateTime {
  if (/^\d{9,10}(?:\.\d+)?$/.test(text)) return DateTime.fromSeconds(Number(text), options);
  if (/^\d{12,13}$/.test(text)) return DateTime.fromMillis(Number(text), options);
  if (/^\d{4}-\d\d-\d\d/.test(text)) return DateTime.fromISO(text.replace(' ', 'T'), options);
  return DateTime.fromRFC2822(text, options);
}

export const parse = defineCard({
  brick: 'date.parse',
  title: 'Parse date',
  help: 'Reads a date from a text. Without a pattern it takes ISO 8601, the dates of e-mail and HTTP, and Unix time.',
  defaultId: 'date',
  keywords: 'time read convert timestamp epoch',
  inputs: {
    text: textField('The text to read.'),
    pattern: patternField(`How it is written, with a year in it. ${PATTERN_HELP}`, ''),
    timezone: zoneField('Where a time without an offset is meant, and the zone of the result. UTC if empty.'),
    locale: localeField('The language of the names of months and days.'),
  },
  outputs: {
    date: { type: single('string'), help: 'In ISO 8601, with a time if the text has one; null for a blank text.' },
  },
  example: {
    inputs: { text: '31.07.2025 09:30', pattern: 'dd.MM.yyyy HH:mm', timezone: 'Europe/Berlin' },
    gives: '2025-07-31T09:30:00+02:00',
  },
  infer({ pattern: { value: pattern } }) {
    return { date: pattern ? plainShape(hasTime(pattern) ? 'date_time' : 'date') : TEXT };
  },
  run({ text: written, pattern, timezone, locale }) {
    const text = written.trim();
    if (text === '') return { date: null };
    // Luxon would take the missing year from the clock, and a replay would give another date.
    if (pattern && !/[yk]/.test(pattern))
      throw mismatch('Input "pattern"', 'one with a year', pattern).inField('pattern');
    const options = { zone: timezone ?? UTC, setZone: !timezone, locale };
    const moment = pattern ? DateTime.fromFormat(text, pattern, options) : readUnambiguous(text, options);
    if (moment.isValid) return { date: writeMoment(moment, pattern ? !hasTime(pattern) : isDate(text)) };
    const wanted = pattern
      ? `a real date, written as ${pattern}`
      : 'a real date like 2025-01-31, unless "pattern" says how it is written';
    throw mismatch('Input "text"', wanted, text).inField('text');
  },
});

export const format = defineCard({
  brick: 'date.format',
  title: 'Format date',
  help: 'Writes a date as a text, as it is in a time zone.',
  defaultId: 'when',
  keywords: 'time write convert timezone',
  inputs: {
    date: dateField('The date to write.'),
    pattern: patternField(PATTERN_HELP),
    timezone: zoneField("The zone whose clock counts. The date's own offset if empty."),
    locale: localeField('The language of the names of months and days.'),
  },
  outputs: { text: { type: single('string'), help: 'The text; null for null.' } },
  example: {
    inputs: { date: '2025-01-31T23:30:00Z', pattern: 'd MMMM yyyy, HH:mm', timezone: 'Asia/Tokyo' },
    gives: '1 February 2025, 08:30',
  },
  run: ({ date, pattern, timezone, locale }) => ({
    text: date && momentOf(date, timezone).toFormat(pattern, { locale }),
  }),
});
