// Java's escapes, in a text that a script holds.

import { type MethodTable, statics } from '../../operations/method.ts';
import { CONTROL_ESCAPES, JAVA_ESCAPES } from '../../syntax/quotes.ts';
import { fail } from '../../values/exceptions.ts';

const ESCAPES = new Map([...CONTROL_ESCAPES].map(([letter, character]) => [character, `\\${letter}`]));

/** @param quoted The printable characters that get a backslash. */
function escaped(text: string, quoted: RegExp): string {
  const byCode = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(quoted, '\\$&').replace(/[^ -\u007f]/g, (unit) => ESCAPES.get(unit) ?? byCode(unit));
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (CONTROL_ESCAPES.get(letter) ?? letter),
  );
}

export function translateEscapes(text: string): string {
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.?))/gs, (_, octal: string | undefined, letter: string) => {
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
    return JAVA_ESCAPES.get(letter) ?? fail('IllegalArgumentException', `Invalid escape sequence: \\${letter}`);
  });
}

export const ESCAPE_METHODS: MethodTable = statics('StringEscapeUtils', [
  [
    'escapeJava(String text) -> String',
    'As it would stand in a Java text.',
    (_, call) => escaped(call.text(0), /["\\]/g),
  ],
  [
    'escapeJavaScript(String text) -> String',
    'As it would stand in a JavaScript text.',
    (_, call) => escaped(call.text(0), /["'/\\]/g),
  ],
  [
    'unescapeJava|unescapeJavaScript(String text) -> String',
    'With its escapes read.',
    (_, call) => unescaped(call.text(0)),
  ],
]);
