// The tokens of the Jitterbit dialect.
import type { Source, Span } from '../source.ts';

export interface Token extends Span {
  readonly kind: 'number' | 'text' | 'name' | 'global' | 'path' | 'mark' | 'end';
  /** Of a text, without quotes and escapes; of a global, without its `$`. */
  readonly text: string;
}

const GAP = /\s+|\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|<\/?trans>/iy;

/** Web pages print the `$` of a script as `\$`, and it is pasted so. */
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['number', /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?/y],
  ['text', /"(?:[^"\\]+(?=["\\])|\\[\s\S])*"|'(?:[^'\\]+(?=['\\])|\\[\s\S])*'/y],
  ['global', /\\?\$[\p{L}_][\p{L}\w.]*/uy],
  ['path', /[\p{L}_][\p{L}\w]*#?\d*\\?\$[\p{L}\w.#$]*/uy],
  ['name', /[\p{L}_][\p{L}\w]*/uy],
  ['mark', /\+\+|--|&&|\|\||[-+*/=!<>]=|\/(?!\*)|[-+*%^=!<>&|(){}[\],;]/y],
];

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', "'": "'", '\\': '\\' };

export function tokenize(source: Source): readonly Token[] {
  const { text } = source;
  const matchAt = (pattern: RegExp, at: number): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };
  const next = (start: number): Token => {
    for (const [kind, pattern] of PATTERNS) {
      const written = matchAt(pattern, start);
      if (written) return { kind, text: meaningOf(kind, written), start, end: start + written.length };
    }
    if (/["']/.test(text.charAt(start))) throw source.error('This text lacks its closing quote.', start);
    if (text.startsWith('/*', start)) throw source.error('This comment lacks its closing */.', start);
    throw source.error(`Unexpected ${JSON.stringify(text.charAt(start))}.`, start);
  };

  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    const gap = matchAt(GAP, at);
    const token = gap ? undefined : next(at);
    if (token) tokens.push(token);
    at = token?.end ?? at + (gap?.length ?? 0);
  }
  return [...tokens, { kind: 'end', text: '', start: text.length, end: text.length }];
}

function meaningOf(kind: Token['kind'], written: string): string {
  if (kind === 'text')
    return written.slice(1, -1).replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
  return kind === 'global' ? written.replace(/^\\?\$/, '') : written.replace('\\$', '$');
}
