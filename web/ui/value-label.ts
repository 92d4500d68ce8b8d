// A value in a few characters, for a port, a cell or a completion.
import type { Path } from '#shared/values/path.ts';
import { readPath } from '#shared/values/path.ts';
import { type Preview, sizeAt } from '#shared/values/preview.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { isContainer, isList } from '#shared/values/value.ts';

const LONGEST_TEXT = 60;

/** `812 items`, `{5 keys}`, `"FR"`, `59.97`. */
export function valueLabel(preview: Preview, path: Path = []): string {
  const value = readPath(preview.value, path);
  if (typeof value === 'string') return JSON.stringify(shorten(value, LONGEST_TEXT));
  if (!isContainer(value)) return String(value);
  const size = sizeAt(preview, path);
  return isList(value) ? counted(size, 'item') : `{${counted(size, 'key')}}`;
}
