// Finds the table in a CSV text: its separator, its columns, and its rows.
import Papa from 'papaparse';
import { counted, shorten } from '../values/text.ts';
import { UnreadableFile } from './decode.ts';

export interface Row {
  readonly cells: readonly string[];
  /** Where it starts in the file, from 1. */
  readonly line: number;
}

export interface Column {
  readonly name: string;
  /** The index of its cell in each row. */
  readonly at: number;
}

export interface Table {
  readonly separator: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

const SEPARATORS = ['\t', ';', ',', '|'];
const SEPARATOR_LINE = /^sep=(.)[^\n]*/i;
const SNIFFED_ROWS = 60;
const SNIFFED_CHARACTERS = 1_000_000;
const MOST_TITLE_ROWS = 10;

/** @throws UnreadableFile, which names the line. */
export function findTable(source: string): Table {
  const unix = withoutFence(source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
  const text = unix.replace(SEPARATOR_LINE, '');
  const separator = SEPARATOR_LINE.exec(unix)?.[1] ?? detectSeparator(text);
  const all = splitRows(withoutPadding(text, separator), separator);
  const start = headerIndex(all);
  const header = all[start];
  if (!header) return { separator, columns: [], rows: [], notes: [] };
  const title = all[0]?.cells.find(isFilled)?.trim() ?? '';
  const notes = start === 0 ? [] : [`Left out ${counted(start, 'row')} above the header: "${shorten(title, 60)}".`];
  const rows = all.slice(start + 1);
  return { separator, columns: nameColumns(header, rows, separator, notes), rows, notes };
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

/** A column with no name is left out if it is empty too; else it is named by its number. Repeated names are numbered. */
function nameColumns(header: Row, rows: readonly Row[], separator: string, notes: string[]): readonly Column[] {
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

/** A table that was copied from a README or a chat. Its lines keep their numbers. */
function withoutFence(text: string): string {
  return text.startsWith('```') ? text.replace(/^```\w*(?=\n)|(?<=\n)```\s*$/g, '') : text;
}

/** In a file that is typed with a space after every separator, as its first row shows, those spaces are no data. */
function withoutPadding(text: string, separator: string): string {
  if (separator !== ',' && separator !== ';') return text;
  const [, ...cells] =
    text
      .split('\n', MOST_TITLE_ROWS + 1)
      .find((line) => line.includes(separator))
      ?.split(separator) ?? [];
  if (cells.length === 0 || !cells.every((cell) => cell.startsWith(' '))) return text;
  return text.replace(new RegExp(`("[^"]*")|(${separator}) +`, 'g'), '$1$2');
}

/** The rows that are not blank. When only sniffing, stops early and passes over faults. */
function splitRows(text: string, separator: string, sniffing = false): Row[] {
  const rows: Row[] = [];
  let line = 1;
  let at = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      if (errors.length > 0 && !sniffing) {
        throw new UnreadableFile(`Line ${line} has a quote that is not closed, or text after a closing quote.`);
      }
      if (errors.length === 0 && cells.some(isFilled)) rows.push({ cells, line });
      for (; at < meta.cursor; at++) if (text.charCodeAt(at) === 10) line++;
      if (sniffing && rows.length === SNIFFED_ROWS) parser.abort();
    },
  });
  return rows;
}

/** The one that gives the most rows the same number of cells. Of equals, the one least likely to be part of a value. */
function detectSeparator(text: string): string {
  let best = { separator: ',', agreeing: 0 };
  for (const separator of SEPARATORS) {
    const rows = splitRows(withoutPadding(text.slice(0, SNIFFED_CHARACTERS), separator), separator, true);
    const width = usualWidth(rows);
    const agreeing = width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0;
    if (agreeing > best.agreeing) best = { separator, agreeing };
  }
  return best.separator;
}

function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows.slice(0, SNIFFED_ROWS)) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [usual] = [...counts].sort(([widthA, a], [widthB, b]) => b - a || widthB - widthA);
  return usual?.[0] ?? 0;
}

/** Rows above the header are titles and captions: they fill fewer cells than a header of this table would. */
function headerIndex(rows: readonly Row[]): number {
  const filled = rows.slice(0, SNIFFED_ROWS).map(({ cells }) => cells.filter(isFilled).length);
  const widest = Math.max(0, ...filled);
  const index = filled.findIndex((count) => count > widest / 2);
  const header = rows[index];
  // A row that holds a number is data, so what stands above it was the header after all.
  const isData = header?.cells.some((cell) => /^-?\d+[.,]\d+$|^-?\d{1,3}$/.test(cell.trim()));
  return index < 0 || index > MOST_TITLE_ROWS || isData ? 0 : index;
}
