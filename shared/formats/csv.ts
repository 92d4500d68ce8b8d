// CSV as people save it, to a list of objects.
import { spelledNumber } from '../values/text.ts';
import { setKey, type Value, type ValueObject } from '../values/value.ts';
import { findTable, isFilled, type Row, type Table } from './csv-rows.ts';
import { UnreadableFile } from './decode.ts';

export interface CsvContent {
  readonly rows: readonly ValueObject[];
  /** Where in the text each row starts. */
  readonly lines: readonly number[];
  readonly notes: readonly string[];
}

interface Column {
  readonly name: string;
  readonly at: number;
  read(cell: string): Value;
}

/** No leading zero and no plus sign, since those mark codes and telephone numbers. */
const POINT_NUMBER = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][+-]\d+)?$/;
const COMMA_NUMBER =
  /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:(?:[. ]\d{3})+(?=,)|(?:[\u00a0\u202f]\d{3})+))(?:,\d+)?(?:[eE][+-]\d+)?$/;
const GROUPED_POINT_NUMBER = /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+)(?:\.\d+)?$/;
const THOUSANDS_OR_FRACTION = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * @param mayBeNumbers A column for which it is false stays text.
 * @throws UnreadableFile, which names the line.
 */
export function parseCsv(text: string, mayBeNumbers: (column: string) => boolean = () => true): CsvContent {
  const table = findTable(text);
  if (!table) return { rows: [], lines: [], notes: [] };
  const notes = [...table.notes];
  const columns = nameColumns(table, notes).map(
    ({ name, at }): Column =>
      mayBeNumbers(name) ? typeColumn(name, at, table, notes) : { name, at, read: (cell) => cell },
  );
  const rows = table.rows.map(({ cells }) => {
    const row: Record<string, Value> = {};
    for (const { name, at, read } of columns) {
      const cell = cells[at] ?? '';
      setKey(row, name, isFilled(cell) ? read(cell) : null);
    }
    return row;
  });
  return { rows, lines: table.rows.map(({ line }) => line), notes };
}

/** A column with no name is left out if it is empty too; else it is named by its number. Repeated names are numbered. */
function nameColumns({ header, rows, separator }: Table, notes: string[]): readonly Omit<Column, 'read'>[] {
  const width = header.cells.length;
  const tooWide = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(isFilled));
  if (tooWide) {
    throw new UnreadableFile(
      `Line ${tooWide.line} has ${tooWide.cells.length} cells, but the header in line ${header.line} has ${width}. ` +
        `Put quotes around a cell that holds ${separator === '\t' ? 'a tab' : `"${separator}"`}.`,
    );
  }
  const taken = new Set<string>();
  return header.cells.flatMap((cell, at) => {
    const written = cell.trim();
    if (written === '' && !rows.some(({ cells }) => isFilled(cells[at] ?? ''))) return [];
    const base = written || `column ${at + 1}`;
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} ${copy}`;
    if (name !== written)
      notes.push(`Column ${at + 1} has ${written ? 'a repeated' : 'no'} name, and is called "${name}".`);
    taken.add(name);
    return [{ name, at }];
  });
}

/** A column is numbers only if every filled cell is one. */
function typeColumn(name: string, at: number, { rows, separator }: Table, notes: string[]): Column {
  const cellOf = ({ cells }: Row): string => cells[at]?.trim() ?? '';
  const filled = rows.filter((row) => cellOf(row) !== '');
  const allMatch = (pattern: RegExp): boolean => filled.every((row) => pattern.test(cellOf(row)));
  const noteIfAmbiguous = (mark: string): void => {
    const marked = filled.filter((row) => cellOf(row).includes(mark));
    const [first] = marked;
    if (!first || !marked.every((row) => THOUSANDS_OR_FRACTION.test(cellOf(row)))) return;
    notes.push(`In "${name}", ${cellOf(first)} (line ${first.line}) was read as a fraction, not as thousands.`);
  };

  if (allMatch(POINT_NUMBER)) {
    if (separator === ';') noteIfAmbiguous('.');
    return { name, at, read: (cell) => spelledNumber(cell) ?? cell };
  }
  if (separator !== ',' && allMatch(COMMA_NUMBER)) {
    if (separator !== ';') noteIfAmbiguous(',');
    return { name, at, read: (cell) => spelledNumber(cell.replace(/[.\s]/g, '').replace(',', '.')) ?? cell };
  }
  // A decimal point in the column settles that its commas mark thousands.
  if (allMatch(GROUPED_POINT_NUMBER) && filled.some((row) => /\D\d{3}\./.test(cellOf(row)))) {
    return { name, at, read: (cell) => spelledNumber(cell.replace(/[,'’\s]/g, '')) ?? cell };
  }
  const texts = filled.filter((row) => !POINT_NUMBER.test(cellOf(row)) && !/^0\d+$/.test(cellOf(row)));
  const [odd] = texts;
  if (odd && (texts.length * 2 <= filled.length || allMatch(/^[-(]?[$€£]? ?[\d.,'\s]*\d[.,]\d+ ?[$€£%)]?$|^-?\d+$/))) {
    notes.push(`"${name}" was read as text, because "${cellOf(odd)}" (line ${odd.line}) is no plain number.`);
  }
  return { name, at, read: (cell) => cell };
}
