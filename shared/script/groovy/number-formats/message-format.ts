// MessageFormat: `{0} has {1,number,#.##}`. A single quote starts a stretch that is copied as it is.

import { printDate } from '../dates/formats/print.ts';
import { DateValue } from '../dates/values/date.ts';
import { UTC } from '../dates/values/time-zone.ts';
import { restOf } from '../library/collections/arrays.ts';
import { javaText } from '../library/printing.ts';
import { type MethodTable, statics } from '../operations/method.ts';
import { Locale } from '../time/locales/locale.ts';
import { fail, unsupported } from '../values/exceptions.ts';
import { isNumber, toDouble } from '../values/numbers.ts';
import type { GroovyValue } from '../values/value.ts';
import { DecimalFormat } from './decimal-format.ts';
import { layoutOf } from './pattern.ts';
import { Symbols } from './symbols.ts';

const PIECES = /''|'((?:[^']|'')*)'?|\{([^}]*)(\}?)/g;
const US = Locale.among([]);
const NUMBER_STYLES = ['', 'percent', 'currency'];
const DATE_STYLES = ['full', 'long', 'medium', 'short'];
const SHORT = DATE_STYLES.indexOf('short');

function formatNumber(value: GroovyValue, style: string): string {
  if (!isNumber(value)) return fail('IllegalArgumentException', 'Cannot format given Object as a Number');
  const word = style.trim().toLowerCase();
  const pattern = word === 'integer' ? '#,##0' : US.item('numbers', NUMBER_STYLES.indexOf(word)) || style;
  return new DecimalFormat(layoutOf(pattern), new Symbols(US)).format(value);
}

function formatDate(value: GroovyValue, pattern: string): string {
  if (value instanceof DateValue) return value.format(pattern);
  if (isNumber(value)) return printDate(pattern, Math.trunc(toDouble(value)), UTC, US);
  return fail('IllegalArgumentException', 'Cannot format given Object as a Date');
}

function fill(placeholder: string, values: readonly GroovyValue[]): string {
  const [index = '', written = '', ...rest] = placeholder.split(',');
  const [type, style] = [written.trim().toLowerCase(), rest.join(',')];
  if (!/^\d+$/.test(index)) fail('IllegalArgumentException', `can't parse argument number: ${index}`);
  if (!['', 'number', 'date', 'time'].includes(type))
    unsupported(`Placeholders of the type "${type}" in a MessageFormat`);
  const value = values[Number(index)];
  if (value === undefined || value === null) return value === null ? 'null' : `{${index}}`;
  if (type === 'number' || (type === '' && isNumber(value))) return formatNumber(value, style);
  if (type === '') return value instanceof DateValue ? value.format(US.pattern(SHORT, SHORT)) : javaText(value);
  const length = DATE_STYLES.indexOf(style.trim().toLowerCase() || 'medium');
  return formatDate(value, US.item(type === 'date' ? 'dates' : 'times', length) || style);
}

function formatMessage(pattern: string, values: readonly GroovyValue[]): string {
  return pattern.replace(PIECES, (_, quoted?: string, placeholder?: string, closer?: string) => {
    if (placeholder === undefined) return quoted?.replaceAll("''", "'") ?? "'";
    return closer ? fill(placeholder, values) : fail('IllegalArgumentException', 'Unmatched braces in the pattern.');
  });
}

export const MESSAGE_FORMAT: MethodTable = statics('MessageFormat', [
  [
    'format(String pattern, Object... values) -> String',
    'Fills in {0}, {1,number,#.##} and the like.',
    (_, call) => formatMessage(call.text(0), restOf(call, 1)),
  ],
]);
