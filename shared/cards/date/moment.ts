// Dates pass between cards as ISO 8601 texts. No card looks at the machine's own time zone.
import { DateTime, FixedOffsetZone, Info, type Zone } from 'luxon';
import { RunError } from '../../runtime/errors.ts';
import { mismatch } from '../../types/convert.ts';
import { isDate, isDateTime } from '../../types/dates.ts';
import { single } from '../../types/field-type.ts';
import { type Editable, force } from '../../values/patch.ts';
import type { ValueField } from '../definition.ts';
import { textField } from '../fields.ts';

export const UTC: Zone = FixedOffsetZone.utcInstance;

/** Gives `undefined` when it is left empty. */
export function zoneField(help: string): ValueField<Zone | undefined> {
  const field = textField(help, '');
  const read = (value: Editable, subject: string): Zone | undefined => {
    const name = field.read(value, subject).trim();
    if (name === '') return undefined;
    const zone = Info.normalizeZone(/^[+-]/.test(name) ? `UTC${name}` : name);
    if (zone.isValid && zone.type !== 'system') return zone;
    throw mismatch(subject, 'a time zone such as Europe/Paris, UTC or +05:30', name);
  };
  return { ...field, read };
}

/** A date, or a date and time. */
export function dateField(help: string): ValueField<string | null> {
  const read = (given: Editable, subject: string): string | null => {
    const value = force(given);
    if (value === null || value === '') return null;
    if (typeof value === 'string' && (isDate(value) || isDateTime(value))) return value;
    throw mismatch(subject, 'a date like 2025-01-31 or 2025-01-31T09:30:00Z (Parse date reads others)', value);
  };
  return { kind: 'value', type: single('date_time'), alsoTakes: ['string'], help, read };
}

/** In `zone` if there is one; else in the text's own offset, or else in UTC. */
export function momentOf(text: string, zone: Zone | undefined): DateTime {
  return DateTime.fromISO(text.replace(' ', 'T'), { zone: zone ?? UTC, setZone: !zone, locale: 'en' });
}

export function writeMoment(moment: DateTime, asDate = false): string {
  const text = asDate ? moment.toISODate() : moment.toISO({ suppressMilliseconds: true });
  if (text === null || moment.year < 0 || moment.year > 9999)
    throw new RunError('The date is not in the years 0 to 9999.');
  // Before standard time, zones were off UTC by odd seconds, which ISO 8601 cannot write.
  return asDate || Number.isInteger(moment.offset) ? text : writeMoment(moment.toUTC());
}
