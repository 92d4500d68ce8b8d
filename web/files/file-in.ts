import type { FileValue } from '#shared/values/file.ts';
import { isStoredFile } from '#shared/values/file.ts';
import type { Value } from '#shared/values/value.ts';

/** Data from outside may have a file's keys with anything in them. */
export function fileIn(value: Value | undefined): FileValue | undefined {
  if (!isStoredFile(value)) return undefined;
  return typeof value.id === 'string' && typeof value.name === 'string' && typeof value.size === 'number'
    ? value
    : undefined;
}
