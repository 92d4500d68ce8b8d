import type { FileValue } from '#shared/values/file.ts';
import { isFile, isStoredFile } from '#shared/values/file.ts';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';

/** Data from outside may have a file's keys with anything in them. */
export function fileIn(value: Value | undefined): FileValue | undefined {
  if (!isStoredFile(value)) return undefined;
  return typeof value.id === 'string' && typeof value.name === 'string' && typeof value.size === 'number'
    ? value
    : undefined;
}

/** Of a file of ours, of one that another service describes, or of a link. */
export function fileNameOf(item: Value): string {
  return toText(isFile(item) ? item.name : item);
}
