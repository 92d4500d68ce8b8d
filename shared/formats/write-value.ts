// A whole value as the text of a file to download.
import { stringifyJson } from '../values/json.ts';
import { rowsOf } from '../values/rows.ts';
import type { Value } from '../values/value.ts';
import { BYTE_ORDER_MARK, writeCsv } from './write-csv.ts';

export const FILE_FORMATS = ['json', 'csv'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export function writeValue(value: Value, format: FileFormat): string {
  return format === 'json' ? `${stringifyJson(value, 2)}\n` : BYTE_ORDER_MARK + writeCsv(rowsOf(value).rows, ',');
}
