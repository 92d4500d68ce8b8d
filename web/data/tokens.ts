// The tokens of forms and fields, as they are suggested and checked while a name is typed.
import type { ZodType } from 'zod';

/** `Due date` gives `dueDate`. */
export function tokenFrom(name: string): string {
  const [first = '', ...rest] = name.normalize().match(/[\p{L}\p{N}]+/gu) ?? [];
  const start = first.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  return start + rest.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
}

export function faultOfToken(schema: ZodType, token: string, subject = 'The token'): string | undefined {
  if (token === '') return `${subject} is missing.`;
  const [issue] = schema.safeParse(token).error?.issues ?? [];
  return issue && `${subject} ${issue.code === 'too_big' ? 'is too long' : issue.message}.`;
}
