// MessageFormat: `{0} has {1,number,#.##}`. A single quote starts a stretch that is copied as it is.

import { DateFormat } from '../dates/formats/date-format.ts';
import { DateValue } from '../dates/values/date.ts';
import { restOf } from '../library/collections/arrays.ts';
import { javaText } from '../library/printing.ts';
import { DEFAULT_LOCALE, STYLES } from '../locales/locale.ts';
import { type MethodTable, statics } from '../operations/method.ts';
import { fail, unsupported } from '../values/exceptions.ts';
import { isNumber } from '../values/numbers.ts';
import type { GroovyValue } from '../values/value.ts';
import { DecimalFormat } from './decimal-format.ts';
import { layoutOf } from './pattern.ts';
import { Symbols } from './symbols.ts';

const PIECES = /''|'((?:[^']|'')*)'?|\{([^}]*)(\}?)/g;
const NUMBER_STYLES = ['', 'percent', 'currency'];

function formatNumber(value: GroovyValue, style: string): string {
  const word = style.trim().toLowerCase();
  const pattern = word === 'integer' ? '#,##0' : DEFAULT_LOCALE.item('numbers', NUMBER_STYLES.indexOf(word)) || style;
  return new DecimalFormat(layoutOf(pattern), new Symbols(DEFAULT_LOCALE)).format(value);
}

function fill(placeholder: string, values: readonly GroovyValue[]): string {
  const [index = '', written = '', ...rest] = placeholder.split(',');
  const [type, style] = [written.trim().toLowerCase(), rest.join(',')];
  if (!/^\d+$/.test(index))
    fail(
      'IllegalArgumentException',
      `can't parse argument number: ${index}`,
      `A MessageFormat numbers its placeholders, as in {0}, but found {${index}}.`,
    );
  if (!['', 'number', 'date', 'time'].includes(type))
    unsupported(`Placeholders of the type "${type}" in a MessageFormat`);
  const value = values[Number(index)];
  if (value === undefined || value === null) return value === null ? 'null' : `{${index}}`;
  if (type === 'number' || (type === '' && isNumber(value))) return formatNumber(value, style);
  if (type === '')
    return value instanceof DateValue
      ? value.format(DEFAULT_LOCALE.pattern(STYLES.SHORT, STYLES.SHORT))
      : javaText(value);
  const length = Object.keys(STYLES).indexOf(style.trim().toUpperCase() || 'MEDIUM');
  const pattern = DEFAULT_LOCALE.item(type === 'date' ? 'dates' : 'times', length) || style;
  return new DateFormat(pattern, DEFAULT_LOCALE).format(value);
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
