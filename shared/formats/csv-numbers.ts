// Numbers as spreadsheets write them: with a decimal point or a decimal comma, and perhaps with their thousands marked.
import { spelledNumber } from '../values/text.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** No leading zero and no plus sign, since those mark codes and telephone numbers. So do plain spaces, without a fraction. */
const NUMBERS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^[-−]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+)(?:\.\d+)?|\.\d+)(?:[eE][+-]\d+)?$/,
  ',': /^[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:(?: \d{3})+(?=,)|(?:[.\u00a0\u202f]\d{3})+))(?:,\d+)?(?:[eE][+-]\d+)?$/,
};
const THOUSANDS_MARKS: Readonly<Record<DecimalMark, RegExp>> = { '.': /[,'’\s]/g, ',': /[.\s]/g };

/** With either mark it is a number, and not the same one. */
export const THOUSANDS_OR_FRACTION = /^[-−]?[1-9]\d{0,2}[.,]\d{3}$/;

export function isNumberWith(mark: DecimalMark, cell: string): boolean {
  return NUMBERS[mark].test(cell);
}

/** For a cell of which `isNumberWith` holds. `undefined` if it is too large. */
export function numberWith(mark: DecimalMark, cell: string): number | bigint | undefined {
  const plain = mark === '.' ? spelledNumber(cell) : undefined;
  return plain ?? spelledNumber(cell.replace(THOUSANDS_MARKS[mark], '').replace(',', '.').replace('−', '-'));
}

/** Whether one of these cells can have the mark only as its decimal mark, as 19,99 has its comma. */
export function showsMark(mark: DecimalMark, cells: readonly string[]): boolean {
  return cells.some((cell) => cell.includes(mark) && isNumberWith(mark, cell) && !THOUSANDS_OR_FRACTION.test(cell));
}

/** Spreadsheets part their cells by semicolons where the comma is taken by numbers. */
export function usualMarkBeside(separator: string): DecimalMark {
  return separator === ';' ? ',' : '.';
}
