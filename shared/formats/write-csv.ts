// A list of objects as CSV.
import { toText } from '../values/text.ts';
import { getKey, type Value, type ValueObject } from '../values/value.ts';

/** What a spreadsheet takes for the start of a formula. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;

/** Without it, Excel reads a CSV file in the computer's own code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** A cell without the mark that `writeCsv` puts before a formula. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** After the `first` columns, there is one for every other key of every row, in the order that they appear. */
export function writeCsv(rows: readonly ValueObject[], separator: string, first: readonly string[] = []): string {
  const columns = new Set(first);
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
