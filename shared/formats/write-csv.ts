// A list of objects as CSV.
import { toText } from '../values/text.ts';
import { getKey, type Value, type ValueObject } from '../values/value.ts';

/** What a spreadsheet takes for the start of a formula. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;

/** There is a column for every key of every row, in the order that they first appear. */
export function writeCsv(rows: readonly ValueObject[], separator: string): string {
  const columns = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) columns.add(key);
  const names = [...columns];
  if (names.length === 0) return '';

  const cell = (value: Value = null): string => {
    const text = typeof value === 'string' && FORMULA.test(value) ? `'${value}` : toText(value);
    return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  // A row of one empty cell would be a blank line, which is no row to most readers.
  const line = (cells: readonly string[]): string => `${cells.join(separator) || '""'}\r\n`;
  return (
    line(names.map((name) => cell(name))) +
    rows.map((row) => line(names.map((name) => cell(getKey(row, name))))).join('')
  );
}
