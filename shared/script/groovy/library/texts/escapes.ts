// Groovy's StringEscapeUtils.
import { type MethodTable, statics } from '../../operations/method.ts';

const LETTERS = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' }));
const ESCAPES = new Map([...LETTERS].map(([letter, character]) => [character, `\\${letter}`]));

/** @param quoted The printable characters that get a backslash. */
function escaped(text: string, quoted: RegExp): string {
  const byCode = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(quoted, '\\$&').replace(/[^ -\u007f]/g, (unit) => ESCAPES.get(unit) ?? byCode(unit));
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (LETTERS.get(letter) ?? letter),
  );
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
