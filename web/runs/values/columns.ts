// The columns of a table, from the rows that have been loaded.
import { ANY, type FieldType, typeLabel, typeOfSample } from '#shared/types/field-type.ts';
import type { PageEntry } from '#shared/values/page.ts';
import type { Path } from '#shared/values/path.ts';
import { isContainer, isObject, type Value } from '#shared/values/value.ts';

export interface Column {
  readonly title: string;
  /** From a row to its cell; empty for the column of rows that are no objects. */
  readonly path: Path;
  readonly type: FieldType;
  /** Of its longest cell, as `shownLength` counts. */
  readonly length: number;
}

const MOST_COLUMNS = 60;
const CONTAINER_LENGTH = '100,000 items'.length;
/** Scripts and signs from U+1100 on come from another font, and may take the room of two letters. */
const WIDE = /[\u1100-\ud7ff\ue000-\uffff]/g;

/** Rows that are objects spread over columns if all are; among other values they stay whole. */
export function columnsOf(entries: readonly PageEntry[]): readonly Column[] {
  const values = entries.map(({ value }) => value);
  const rows = values.filter(isObject);
  const cells = new Map<string, Value[]>();
  for (const [key, cell] of rows.flatMap((row) => Object.entries(row))) {
    if (!cells.has(key) && cells.size < MOST_COLUMNS) cells.set(key, []);
    cells.get(key)?.push(cell);
  }
  const isTable = cells.size > 0 && values.every((value) => value === null || isObject(value));
  return isTable ? [...cells].map(([key, found]) => column(key, [key], found)) : [column('value', [], values)];
}

/** For a cell that is neither a list nor an object. */
export function cellText(value: Value): string {
  return value === '' ? 'empty' : String(value);
}

/** How many letters of a monospaced font a text is wide, at most. */
export function shownLength(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function column(title: string, path: Path, cells: readonly Value[]): Column {
  const types = cells.filter((cell) => cell !== null).map(typeOfSample);
  const [type = ANY] = types;
  const isUniform = types.every((other) => typeLabel(other) === typeLabel(type));
  const length = Math.max(...cells.map((cell) => (isContainer(cell) ? CONTAINER_LENGTH : shownLength(cellText(cell)))));
  return { title, path, type: isUniform ? type : { ...ANY, list: types.every(({ list }) => list) }, length };
}
