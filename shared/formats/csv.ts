// CSV as people save it, to a list of objects.
import { setKey, type Value, type ValueObject } from '../values/value.ts';
import {
  type DecimalMark,
  isNumberWith,
  numberWith,
  showsMark,
  THOUSANDS_OR_FRACTION,
  usualMarkBeside,
} from './csv-numbers.ts';
import { type Column, findTable, isFilled, type Row, type Table } from './csv-table.ts';

export interface CsvContent {
  readonly rows: readonly ValueObject[];
  readonly notes: readonly string[];
}

/** Beside a decimal point. */
const THOUSANDS_MARK = /[,'’\s]/;
const AMOUNT = /^[-(]?[$€£]? ?[\d.,'\s]*\d[.,]\d+ ?[$€£%)]?$|^-?\d+$/;

/** @throws UnreadableFile, which names the line. */
export function parseCsv(text: string): CsvContent {
  const table = findTable(text);
  const marks = decimalMarksOf(table);
  const columns = table.columns.map((column, index) => ({ ...column, mark: marks[index] }));
  const rows = table.rows.map(({ cells }) => {
    const row: Record<string, Value> = {};
    for (const { name, at, mark } of columns) {
      const cell = cells[at] ?? '';
      setKey(row, name, isFilled(cell) ? ((mark && numberWith(mark, cell.trim())) ?? cell) : null);
    }
    return row;
  });
  const notes = columns.map((each) => (each.mark ? noteOnGuess(each, each.mark, table) : noteOnText(each, table)));
  return { rows, notes: [...table.notes, ...notes.filter((note) => note !== undefined)] };
}

/** For each column, the mark with which every filled cell is a number. One that has none stays text. */
function decimalMarksOf({ columns, rows, separator }: Table): readonly (DecimalMark | undefined)[] {
  const judged = columns.map(({ at }) => {
    const allFit = (mark: DecimalMark): boolean =>
      rows.every((row) => cellAt(row, at) === '' || isNumberWith(mark, cellAt(row, at)));
    const [withPoints, withCommas] = [allFit('.'), separator !== ',' && allFit(',')];
    const cells = withPoints || withCommas ? rows.map((row) => cellAt(row, at)) : [];
    const isPoint = withPoints && (!cells.some((cell) => THOUSANDS_MARK.test(cell)) || showsMark('.', cells));
    const showsComma = withCommas && showsMark(',', cells);
    const isComma = showsComma || (withCommas && !cells.some((cell) => cell.includes('.')));
    return { isPoint, isComma, fitsBoth: withPoints && withCommas, showsComma };
  });
  // The decimal commas of one column settle that the points of another, as in 1.200, mark thousands.
  const hasDecimalCommas = judged.some(({ showsComma }) => showsComma);
  return judged.map(({ isPoint, isComma, fitsBoth }) => {
    if (fitsBoth && hasDecimalCommas) return ',';
    if (isPoint) return '.';
    return isComma ? ',' : undefined;
  });
}

/** For a column of numbers that all could have been read the other way. */
function noteOnGuess({ name, at }: Column, mark: DecimalMark, { rows, separator }: Table): string | undefined {
  const isMarked = (row: Row): boolean => /[.,]/.test(cellAt(row, at));
  const first = rows.find(isMarked);
  if (!first || rows.some((row) => isMarked(row) && !THOUSANDS_OR_FRACTION.test(cellAt(row, at)))) return undefined;
  const told = `In "${name}", ${cellAt(first, at)} (line ${first.line}) was read as`;
  if (!cellAt(first, at).includes(mark)) return `${told} thousands, since the file has decimal commas.`;
  return mark === usualMarkBeside(separator) ? undefined : `${told} a fraction, not as thousands.`;
}

/** For a column of texts that was probably meant as numbers. */
function noteOnText({ name, at }: Column, { rows }: Table): string | undefined {
  const isPlain = (cell: string): boolean =>
    /^0\d+$/.test(cell) || (isNumberWith('.', cell) && !THOUSANDS_MARK.test(cell));
  const filled = rows.filter((row) => cellAt(row, at) !== '');
  const texts = filled.filter((row) => !isPlain(cellAt(row, at)));
  const [first] = texts;
  const isLikely = texts.length * 2 <= filled.length || filled.every((row) => AMOUNT.test(cellAt(row, at)));
  if (!first || !isLikely) return undefined;
  return `"${name}" was read as text, because "${cellAt(first, at)}" (line ${first.line}) is no plain number.`;
}

function cellAt({ cells }: Row, at: number): string {
  return cells[at]?.trim() ?? '';
}
