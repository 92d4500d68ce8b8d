// Records to and from CSV. A column is named by a field's token or its name.
import { type Column, findTable, isFilled, type Row, type Table } from '../formats/csv-table.ts';
import { decodeFile, UnreadableFile } from '../formats/decode.ts';
import { BYTE_ORDER_MARK, writeCsv } from '../formats/write-csv.ts';
import { RunError } from '../runtime/errors.ts';
import { didYouMean } from '../script/suggest.ts';
import { toText } from '../values/text.ts';
import { getKey, isList, type Value, type ValueObject } from '../values/value.ts';
import { ColumnReader, marksIn } from './csv-cells.ts';
import { fitField, fitId } from './fit.ts';
import {
  type Form,
  type FormField,
  type FormRecord,
  ID_FIELD,
  isNumeric,
  isReference,
  type RecordId,
  tokensOf,
} from './form.ts';

export interface CsvRow {
  readonly line: number;
  /** Without one, it is a new record. */
  readonly id: RecordId | undefined;
  readonly data: ValueObject;
  readonly errors: readonly string[];
}

export interface CsvRecords {
  /** The tokens of the fields that the file has a column for. */
  readonly columns: readonly string[];
  readonly rows: readonly CsvRow[];
  readonly notes: readonly string[];
}

export function recordsAsCsv(form: Form, records: readonly FormRecord[]): string {
  const fields = [ID_FIELD, ...form.fields];
  const cellOf = (field: FormField, value: Value = null): Value =>
    isReference(field) && isList(value) ? value.join(' ') : value;
  const rows = records.map((record) =>
    Object.fromEntries(fields.map((field) => [field.token, cellOf(field, getKey(record, field.token))])),
  );
  return BYTE_ORDER_MARK + writeCsv(rows, ',', tokensOf(fields));
}

/** @throws UnreadableFile */
export function readRecordsCsv(form: Form, bytes: Uint8Array, encoding?: string): CsvRecords {
  const { text, note } = decodeFile(bytes, encoding);
  const table = findTable(text);
  if (table.rows.length === 0) throw new UnreadableFile('The file has no rows.');
  const notes = [...(note ? [note] : []), ...table.notes];
  const matched = [...matchColumns(form, table, notes)];

  const cellsOf = ({ at }: Column): readonly string[] => table.rows.map(({ cells }) => cells[at] ?? '');
  const numbers = matched.flatMap(([field, column]) => (isNumeric(field) ? cellsOf(column) : []));
  const marksOfFile = marksIn(numbers);
  const readers = matched.map(
    ([field, column]) => new ColumnReader(field, column, cellsOf(column), { marksOfFile, separator: table.separator }),
  );
  const rows = table.rows.map((row) => readRow(readers, row));
  notes.push(...readers.flatMap((reader) => reader.notes()));
  return { columns: readers.map(({ field }) => field.token), rows: withoutRepeatedIds(rows), notes };
}

function matchColumns(form: Form, { columns }: Table, notes: string[]): ReadonlyMap<FormField, Column> {
  const fields = [ID_FIELD, ...form.fields];
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const matched = new Map<FormField, Column>();
  for (const column of columns) {
    const field =
      fields.find(({ token }) => token === column.name) ??
      fields.find(({ token, name }) => [token, name].map(bare).includes(bare(column.name)));
    const leftOut = `The column "${column.name}" is left out, since`;
    if (!field) notes.push(`${leftOut} no field has its name.${didYouMean(column.name, tokensOf(fields))}`);
    else if (matched.has(field)) notes.push(`${leftOut} another is "${field.token}".`);
    else matched.set(field, column);
  }
  if (matched.size > 0) return matched;
  throw new UnreadableFile(`No column is named after a field. The fields are ${tokensOf(form.fields).join(', ')}.`);
}

function readRow(readers: readonly ColumnReader[], { cells, line }: Row): CsvRow {
  const entries: [string, Value][] = [];
  const errors: string[] = [];
  let id: RecordId | undefined;
  for (const reader of readers) {
    const { field, column } = reader;
    const cell = cells[column.at] ?? '';
    try {
      const value = isFilled(cell) ? reader.read(cell) : null;
      if (field !== ID_FIELD) entries.push([field.token, fitField(field, value)]);
      else if (value !== null) id = fitId(value, `The cell under "${column.name}"`);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      errors.push(error.message);
      if (field !== ID_FIELD) entries.push([field.token, cell]);
    }
  }
  return { line, id, data: Object.fromEntries(entries), errors };
}

function withoutRepeatedIds(rows: readonly CsvRow[]): readonly CsvRow[] {
  const lines = new Map<RecordId | undefined, number>();
  return rows.map((row) => {
    const first = lines.get(row.id);
    if (row.id === undefined) return row;
    lines.set(row.id, first ?? row.line);
    return first === undefined
      ? row
      : { ...row, errors: [...row.errors, `The id ${toText(row.id)} is also that of line ${first}.`] };
  });
}
