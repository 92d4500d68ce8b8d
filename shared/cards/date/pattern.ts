// Patterns such as dd.MM.yyyy, in Luxon's letters, which are Java's for all that is commonly written.
import { RunError } from '../../runtime/errors.ts';
import type { Editable } from '../../values/patch.ts';
import type { ValueField } from '../definition.ts';
import { textField } from '../fields.ts';

export const PATTERN_HELP =
  "yyyy year, MM month, MMMM its name, dd day, EEEE its name, HH:mm:ss time, h and a for 12 hours, ZZ offset, 'text' as it is.";

const KNOWN = /^(?:y|yy|yyyy|M{1,4}|L{1,4}|dd?|E|EEEE?|HH?|hh?|a|mm?|ss?|S|SSS|Z{1,4}|z|WW?|kkkk|qq?|o|ooo)$/;
const MEANT: Readonly<Record<string, string>> = {
  YYYY: 'yyyy',
  YY: 'yy',
  DD: 'dd',
  D: 'd',
  A: 'a',
  XXX: 'ZZ',
  T: "'T'",
};

/** Letters without a meaning are refused, since YYYY-DD would otherwise give a wrong text and no error. */
export function patternField(help: string, fallback?: string): ValueField<string> {
  const field = textField(help, fallback);
  const read = (value: Editable, subject: string): string => {
    const pattern = field.read(value, subject);
    const letters = pattern.replace(/'[^']*'/g, ' ').match(/([A-Za-z])\1*/g) ?? [];
    const unknown = letters.find((run) => !KNOWN.test(run));
    if (unknown === undefined) return pattern;
    const hint = MEANT[unknown] ? `Did you mean ${MEANT[unknown]}?` : "Put text between ' marks.";
    throw new RunError(`${subject} holds ${unknown}, which has no meaning in a pattern. ${hint}`);
  };
  return { ...field, read };
}

export function hasTime(pattern: string): boolean {
  return /[Hhms]/.test(pattern.replace(/'[^']*'/g, ''));
}
