// Groovy's six ways to quote a text, and the escapes of each.
import type { Source } from '../../source.ts';

export interface Quote {
  readonly open: string;
  readonly close: string;
  readonly isMultiline: boolean;
  readonly interpolates: boolean;
  /** Slashy texts keep their backslashes, and a `$` that starts no placeholder. */
  readonly isSlashy: boolean;
}

export const QUOTES: readonly Quote[] = [
  { open: "'''", close: "'''", isMultiline: true, interpolates: false, isSlashy: false },
  { open: '"""', close: '"""', isMultiline: true, interpolates: true, isSlashy: false },
  { open: "'", close: "'", isMultiline: false, interpolates: false, isSlashy: false },
  { open: '"', close: '"', isMultiline: false, interpolates: true, isSlashy: false },
  { open: '$/', close: '/$', isMultiline: true, interpolates: true, isSlashy: true },
  { open: '/', close: '/', isMultiline: true, interpolates: true, isSlashy: true },
];

/** What the letter after a backslash stands for. */
export const CONTROL_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' }),
);
export const JAVA_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...CONTROL_ESCAPES,
  ...Object.entries({ s: ' ', '"': '"', "'": "'", '\\': '\\', '\n': '' }),
]);
const GROOVY_ESCAPES = new Map([...JAVA_ESCAPES, ['$', '$']]);

export interface Escape {
  readonly value: string;
  readonly length: number;
}

export function escapeAt(source: Source, at: number, quote: Quote): Escape | undefined {
  const ahead = source.text.slice(at, at + 6);
  if (ahead.startsWith('\r\n')) return { value: '\n', length: 2 };
  if (quote.open === '$/' && /^\$[$/]/.test(ahead)) return { value: ahead.charAt(1), length: 2 };
  if (ahead[0] !== '\\') return undefined;
  if (/^\\u[\da-fA-F]{4}/.test(ahead)) return { value: characterOf(ahead.slice(2), 16), length: 6 };
  if (ahead.startsWith('\\\r\n')) return { value: '', length: 3 };
  if (quote.isSlashy) {
    if (ahead[1] === '\n') return { value: '', length: 2 };
    return quote.open === '/' && ahead[1] === '/' ? { value: '/', length: 2 } : undefined;
  }
  const octal = /^\\([0-3][0-7]{2}|[0-7]{1,2})/.exec(ahead)?.[1];
  if (octal) return { value: characterOf(octal, 8), length: octal.length + 1 };
  const value = GROOVY_ESCAPES.get(ahead.charAt(1));
  if (value !== undefined) return { value, length: 2 };
  throw source.error(`A text has the unknown escape ${ahead.slice(0, 2)}. Write \\\\ for a backslash.`, at);
}

function characterOf(digits: string, radix: number): string {
  return String.fromCharCode(Number.parseInt(digits, radix));
}
