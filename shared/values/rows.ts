// Any value as the rows of a table, for a CSV file or a chart.
import { isContainer, isList, isObject, type Value, type ValueObject } from './value.ts';

export interface Rows {
  readonly rows: readonly ValueObject[];
  /** For the rows of an object: the column that holds each one's key. */
  readonly keyColumn?: string;
}

/** Entries that are objects spread over columns if all are. Among other values they stay whole, under `value`. */
export function rowsOf(value: Value): Rows {
  const parts = isContainer(value) ? Object.values(value) : [value];
  const isTable = parts.some(isObject) && parts.every((part) => part === null || isObject(part));
  const rows = parts.map((part) => (isTable ? (isObject(part) ? part : {}) : { value: part }));
  if (!isContainer(value) || isList(value)) return { rows };
  let keyColumn = 'key';
  while (rows.some((row) => Object.hasOwn(row, keyColumn))) keyColumn = `_${keyColumn}`;
  return { keyColumn, rows: Object.keys(value).map((key, index) => ({ [keyColumn]: key, ...rows[index] })) };
}
