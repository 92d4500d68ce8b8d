// The formats of ISO 8601 and RFC 1123.
import { Locale } from '../../locales/locale.ts';
import { FIELDS, ISO_FIELDS } from '../values/fields.ts';
import type { TemporalType } from '../values/temporal.ts';
import { Formatter } from './formatter.ts';
import { partsOf } from './letters.ts';
import { digits, type Part } from './parts.ts';

function pattern(letters: string): readonly Part[] {
  return partsOf(letters, Locale.of('en'));
}

function optional(...parts: Part[]): Part {
  return { kind: 'optional', parts };
}

function strict(...parts: Part[]): Formatter {
  return new Formatter(() => [ANY_CASE, ...parts], { style: 'STRICT' });
}

const ANY_CASE: Part = { kind: 'case', isIgnored: true };
const FRACTION: Part = { kind: 'fraction', least: 0, most: 9, hasPoint: true };
const OFFSET: Part = { kind: 'offset', pattern: '+HH:MM:ss', zero: 'Z' };
const LENIENT_OFFSET: Part = { ...OFFSET, isLenient: true };
const REGION = optional(...pattern("'['"), { kind: 'zone', shows: 'region' }, ...pattern("']'"));
const DATE = pattern('uuuu-MM-dd');
const TIME = [...pattern('HH:mm'), optional(...pattern(':ss'), optional(FRACTION))];
const DATE_TIME = [...DATE, ...pattern("'T'"), ...TIME];

export const STANDARD_FORMATTERS = {
  ISO_LOCAL_DATE: strict(...DATE),
  ISO_OFFSET_DATE: strict(...DATE, OFFSET),
  ISO_DATE: strict(...DATE, optional(OFFSET)),
  ISO_LOCAL_TIME: strict(...TIME),
  ISO_OFFSET_TIME: strict(...TIME, OFFSET),
  ISO_TIME: strict(...TIME, optional(OFFSET)),
  ISO_LOCAL_DATE_TIME: strict(...DATE_TIME),
  ISO_OFFSET_DATE_TIME: strict(...DATE_TIME, LENIENT_OFFSET),
  ISO_ZONED_DATE_TIME: strict(...DATE_TIME, LENIENT_OFFSET, REGION),
  ISO_DATE_TIME: strict(...DATE_TIME, optional(OFFSET, REGION)),
  ISO_ORDINAL_DATE: strict(...pattern('uuuu-DDD'), optional(OFFSET)),
  ISO_WEEK_DATE: strict(
    digits(ISO_FIELDS.WEEK_BASED_YEAR, 4, 10, 'pastWidth'),
    ...pattern("-'W'"),
    digits(ISO_FIELDS.WEEK_OF_WEEK_BASED_YEAR, 2),
    ...pattern('-'),
    digits(FIELDS.DAY_OF_WEEK, 1),
    optional(OFFSET),
  ),
  ISO_INSTANT: strict({ kind: 'instant', readAs: [...DATE, ...pattern("'T'HH:mm:ss"), FRACTION, OFFSET] }),
  BASIC_ISO_DATE: strict(
    digits(FIELDS.YEAR, 4),
    ...pattern('MMdd'),
    optional({ ...LENIENT_OFFSET, pattern: '+HHMMss' }),
  ),
  RFC_1123_DATE_TIME: strict(...pattern('[EEE, ]d MMM '), digits(FIELDS.YEAR, 4), ...pattern(' HH:mm[:ss] '), {
    kind: 'offset',
    pattern: '+HHMM',
    zero: 'GMT',
    isLenient: true,
  }).with({ style: 'SMART' }),
};

/** What `parse` reads when it is given no formatter. */
export const DEFAULT_FORMATTERS: Record<TemporalType, Formatter> = {
  Year: strict(digits(FIELDS.YEAR, 1, 10, 'negative')),
  YearMonth: strict(...pattern('uuuu-MM')),
  MonthDay: strict(...pattern('--MM-dd')),
  LocalDate: STANDARD_FORMATTERS.ISO_LOCAL_DATE,
  LocalTime: STANDARD_FORMATTERS.ISO_LOCAL_TIME,
  LocalDateTime: STANDARD_FORMATTERS.ISO_LOCAL_DATE_TIME,
  OffsetDateTime: STANDARD_FORMATTERS.ISO_OFFSET_DATE_TIME,
  ZonedDateTime: STANDARD_FORMATTERS.ISO_ZONED_DATE_TIME,
  Instant: STANDARD_FORMATTERS.ISO_INSTANT,
};
