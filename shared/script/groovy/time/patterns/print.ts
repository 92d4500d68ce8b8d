// Prints a date or a time by a formatter's parts.

import type { Locale } from '../../locales/locale.ts';
import { fail } from '../../values/exceptions.ts';
import { pad } from '../values/civil.ts';
import { FIELDS } from '../values/fields.ts';
import type { Temporal } from '../values/temporal.ts';
import { offsetText, type Zone } from '../values/zone.ts';
import { zoneName } from '../values/zone-names.ts';
import type { FractionPart, NumberPart, Part } from './parts.ts';

export interface Subject {
  readonly value: Temporal;
  /** Its own, or for a local value that of the formatter. */
  readonly zone: Zone | undefined;
  readonly locale: Locale;
}

function canPrint(part: Part, { value, zone }: Subject): boolean {
  switch (part.kind) {
    case 'number':
    case 'name':
      return part.field.isIn(value);
    case 'fraction':
      return FIELDS.NANO_OF_SECOND.isIn(value);
    case 'offset':
      return value.has('WithOffset');
    case 'zone':
      return zone !== undefined && (part.shows !== 'region' || zone.type === 'ZoneRegion');
    case 'instant':
      return value.has('WithInstant');
    default:
      return true;
  }
}

function printNumber({ field, least, most, sign }: NumberPart, value: number): string {
  if (sign === 'reduced') return pad(Math.abs(value) % 100);
  const { length } = String(Math.abs(value));
  if (length > most) {
    const reason = `the value ${value} exceeds the maximum print width of ${most}`;
    fail('DateTimeException', `Field ${field.text()} cannot be printed as ${reason}`);
  }
  return (sign === 'pastWidth' && value > 0 && length > least ? '+' : '') + pad(value, least);
}

function printFraction({ least, most, hasPoint }: FractionPart, nano: number): string {
  const shown = pad(nano, 9).replace(/0+$/, '').slice(0, most).padEnd(least, '0');
  return hasPoint && shown !== '' ? `.${shown}` : shown;
}

function printPart(part: Part, subject: Subject): string {
  const { value, zone, locale } = subject;
  switch (part.kind) {
    case 'literal':
      return part.text;
    case 'number':
      return printNumber(part, part.field.of(value));
    case 'fraction':
      return printFraction(part, FIELDS.NANO_OF_SECOND.of(value));
    case 'name':
      return part.names[part.field.of(value) - part.field.definition.range[0]] ?? '';
    case 'offset': {
      const offset = FIELDS.OFFSET_SECONDS.of(value);
      return offset === 0 ? part.zero : (part.prefix ?? '') + offsetText(offset, part.pattern);
    }
    case 'zone':
      if (!zone)
        return fail(
          'DateTimeException',
          `Unable to extract ZoneId from temporal ${value.text()}`,
          `The pattern shows a zone, but the ${value.type} ${value.text()} has none.`,
        );
      if (part.shows === 'id' || part.shows === 'region') return zone.id;
      return zoneName(zone, value.epochSecond, part.shows === 'longName', locale);
    case 'instant':
      FIELDS.INSTANT_SECONDS.of(value);
      return value.to('Instant').text();
    case 'optional':
      return part.parts.every((inner) => canPrint(inner, subject)) ? print(part.parts, subject) : '';
    case 'case':
    case 'default':
      return '';
  }
}

export function print(parts: readonly Part[], subject: Subject): string {
  return parts.map((part) => printPart(part, subject)).join('');
}
