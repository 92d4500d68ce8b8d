// Splits a date pattern into runs of one letter, and the texts between them.
import { fail } from '../../values/exceptions.ts';

export interface Token {
  /** Empty for a text. */
  readonly letter: string;
  readonly text: string;
  readonly isQuoted: boolean;
}

/** Of the patterns that are kept, once they have been read. */
export const CACHED_CHARACTERS = 10_000;

/** @param message Java's. */
export function refuseLetter(letter: string, message: string): never {
  return fail(
    'IllegalArgumentException',
    message,
    `The letter ${letter} means nothing in a date pattern. For the letter itself, write '${letter}'.`,
  );
}

export function tokensOf(pattern: string): Token[] {
  return Array.from(pattern.matchAll(/([A-Za-z])\1*|''|'((?:[^']|'')*)'|./gs), ([text, letter = '', quoted]) => {
    if (text === "'") fail('IllegalArgumentException', `Pattern ends with an incomplete string literal: ${pattern}`);
    const isQuoted = text.startsWith("'");
    return { letter, text: (quoted ?? text).replaceAll("''", "'"), isQuoted };
  });
}
