// Writes an instant by a SimpleDateFormat's pattern.
import type { Locale } from '../../locales/locale.ts';
import type { Token } from '../../time/patterns/tokens.ts';
import { pad } from '../../time/values/civil.ts';
import { offsetText } from '../../time/values/zone.ts';
import { isoWeekday } from '../values/days.ts';
import { type Fields, fieldsAt } from '../values/fields.ts';
import { exactMillis } from '../values/moment.ts';
import type { TimeZone } from '../values/time-zone.ts';
import { checkedTokens, isNumeric, LETTER_FIELDS, namesFor } from './letters.ts';

const ISO_OFFSETS = ['+HH', '+HHMM', '+HH:MM'];

export function printDate(pattern: string, millis: number, zone: TimeZone, locale: Locale): string {
  const fields = fieldsAt(exactMillis(millis), zone, locale.weekRule);
  return checkedTokens(pattern)
    .map((token) => printToken(token, fields, zone, locale))
    .join('');
}

function printToken(token: Token, fields: Fields, zone: TimeZone, locale: Locale): string {
  const { letter, text } = token;
  const field = LETTER_FIELDS[letter];
  if (!field) return text;
  const offset = (fields.ZONE_OFFSET + fields.DST_OFFSET) / 1000;
  if (letter === 'z') return zone.name(fields.DST_OFFSET !== 0, text.length > 3, locale);
  if (letter === 'Z') return offsetText(offset, '+HHMM');
  if (letter === 'X') return offset === 0 ? 'Z' : offsetText(offset, ISO_OFFSETS[text.length - 1]);
  if (isNumeric(token)) return pad(numberShown(token, fields[field]), text.length);
  return namesFor(letter, text.length > 3, locale)[fields[field]] ?? '';
}

function numberShown({ letter, text }: Token, value: number): number {
  if (letter === 'y' || letter === 'Y') return text.length === 2 ? value % 100 : value;
  if (letter === 'M' || letter === 'L') return value + 1;
  if (letter === 'u') return isoWeekday(value);
  if (letter === 'h') return value || 12;
  return letter === 'k' ? value || 24 : value;
}
