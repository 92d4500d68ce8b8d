// Places in a text, as offsets and as lines and columns.

import type { Position } from '#shared/runtime/errors.ts';
import type { Span } from '../runs/panel/spans.ts';

export function offsetAt(text: string, { line, column }: Position): number {
  const linesBefore = text.split('\n', line - 1);
  return Math.min(text.length, linesBefore.reduce((sum, each) => sum + each.length + 1, 0) + column - 1);
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The smallest edit from one text to another, so that a cursor outside it stays where it is. */
export function difference(before: string, after: string): Span & { readonly text: string } {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  if (/[\ud800-\udbff]/.test(before[start - 1] ?? '')) start--;
  let kept = 0;
  while (kept < most - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (kept > 0 && /[\udc00-\udfff]/.test(before.at(-kept) ?? '')) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
