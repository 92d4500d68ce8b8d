import { getSystemErrorMap } from 'node:util';
import { messageOf } from '#shared/runtime/errors.ts';

/** The `code` that Node and its libraries put on an error; empty if it has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** A system error in words, without the call and path that Node adds: "permission denied". */
export function causeOf(error: unknown): string {
  const code = codeOf(error);
  for (const [name, words] of getSystemErrorMap().values()) if (name === code) return words;
  return messageOf(error);
}
