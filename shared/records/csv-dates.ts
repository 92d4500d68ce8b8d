// Dates and times as spreadsheets write them, to those that a record holds. What cannot be read stays as it is.
import { DateTime } from 'luxon';
import { RunError } from '../runtime/errors.ts';

export type DateOrder = 'day' | 'month';

const YEAR_LAST = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/;
const DAY_NUMBER = /^\d{5}(?:[.,]\d+)?$/;
const PLAIN_FORMATS = ['yyyy/M/d', 'yyyy.M.d', 'd.M.yyyy'];
const NAMED_FORMATS = ['d MMM yyyy', 'd MMMM yyyy', 'd-MMM-yyyy', 'MMM d, yyyy', 'MMMM d, yyyy'];
const TWELVE_HOURS = /^(0?[1-9]|1[0-2])(:\d\d(?::\d\d)?)\s*([ap])m$/i;
const MONTHS = 12;

/** What comes first in a column of dates like 03/04/2025, if a day past the twelfth settles it. */
export function dateOrderOf(cells: readonly string[]): DateOrder | undefined {
  const dates = cells.map((cell) => YEAR_LAST.exec(cell.trim()));
  const [isDayFirst, isMonthFirst] = [1, 2].map((place) => dates.some((parts) => Number(parts?.[place]) > MONTHS));
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? 'day' : 'month';
}

/** @throws RunError if the day cannot be told from the month, or the date is a count of days. */
export function dateIn(text: string, order: DateOrder | undefined): string {
  // Spreadsheets count from 1900 or from 1904, and the file does not say which.
  if (DAY_NUMBER.test(text))
    throw new RunError(
      `"${text}" looks like a spreadsheet's number for a day. Format the column as dates, and save it again.`,
    );
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) {
    if (/^\d{4}-/.test(text)) return text;
    const formats = /[a-z]/i.test(text) ? NAMED_FORMATS : PLAIN_FORMATS;
    return formats.reduce<string | null>((date, format) => date ?? parsed(text, format), null) ?? text;
  }
  if (!order && Number(first) !== Number(second)) {
    throw new RunError(
      `The file does not settle whether "${text}" has the day or the month first. Write dates like 2025-01-31.`,
    );
  }
  return parsed(`${first} ${second} ${year}`, order === 'day' ? 'd M yyyy' : 'M d yyyy') ?? text;
}

export function timeIn(text: string): string {
  const [, hour, rest, half] = TWELVE_HOURS.exec(text) ?? [];
  if (half === undefined) return text.replace(/^\d:/, '0$&');
  const hours = (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return `${String(hours).padStart(2, '0')}${rest}`;
}

function parsed(text: string, format: string): string | null {
  return DateTime.fromFormat(text, format, { locale: 'en-US', zone: 'utc' }).toISODate();
}
