// Records to and from CSV. A column is named by a field's token or its name.
import { parseCsv } from '../formats/csv.ts';
import { decodeFile, UnreadableFile } from '../formats/decode.ts';
import { writeCsv } from '../formats/write-csv.ts';
import { RunError } from '../runtime/errors.ts';
import { didYouMean } from '../script/suggest.ts';
import { toText } from '../values/text.ts';
import { getKey, isList, type Value, type ValueObject } from '../values/value.ts';
import { ColumnReader } from './csv-cells.ts';
import { fitField, fitId } from './fit.ts';
import { type Form, type FormField, type FormRecord, ID_FIELD, isReference, type RecordId } from './form.ts';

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
  // The mark tells a spreadsheet that it is UTF-8.
  return `\ufeff${rows.length > 0 ? writeCsv(rows, ',') : `${fields.map(({ token }) => token).join(',')}\r\n`}`;
}

/** @throws UnreadableFile */
export function readRecordsCsv(form: Form, bytes: Uint8Array, encoding?: string): CsvRecords {
  const { text, note } = decodeFile(bytes, encoding);
  const fields = [ID_FIELD, ...form.fields];
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const fieldOf = (column: string): FormField | undefined =>
    fields.find(({ token }) => token === column) ??
    fields.find(({ token, name }) => [token, name].map(bare).includes(bare(column)));
  const isNumeric = (column: string): boolean => ['number', 'rate'].includes(fieldOf(column)?.control ?? '');
  const table = parseCsv(text, isNumeric);

  const notes = [...(note ? [note] : []), ...table.notes];
  const matched = new Map<FormField, string>();
  for (const column of Object.keys(table.rows[0] ?? {})) {
    const field = fieldOf(column);
    if (field && !matched.has(field)) matched.set(field, column);
    else
      notes.push(
        `The column "${column}" is left out, since ${field ? `another is "${field.token}"` : 'no field has its name'}.${
          field
            ? ''
            : didYouMean(
                column,
                fields.map(({ token }) => token),
              )
        }`,
      );
  }
  if (matched.size === 0) {
    const tokens = form.fields.map(({ token }) => token).join(', ');
    throw new UnreadableFile(
      table.rows.length === 0 ? 'The file has no rows.' : `No column is named after a field. The fields are ${tokens}.`,
    );
  }
  const cellsOf = (column: string): readonly Value[] => table.rows.map((cells) => getKey(cells, column) ?? null);
  const readers = [...matched].map(([field, column]) => new ColumnReader(field, column, cellsOf(column)));
  const rows = table.rows.map((cells, index) => readRow(readers, cells, table.lines[index] ?? 0));
  notes.push(...readers.flatMap((reader) => reader.notes()));
  return { columns: [...matched.keys()].map(({ token }) => token), rows: withoutRepeatedIds(rows), notes };
}

function readRow(readers: readonly ColumnReader[], cells: ValueObject, line: number): CsvRow {
  const entries: [string, Value][] = [];
  const errors: string[] = [];
  let id: RecordId | undefined;
  for (const reader of readers) {
    const { field, name } = reader;
    const cell = getKey(cells, name) ?? null;
    try {
      if (field !== ID_FIELD)
        entries.push([field.token, fitField(field, typeof cell === 'string' ? reader.read(cell) : cell)]);
      else if (cell !== null) id = fitId(cell, 'The id');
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
