// The brackets of half-written code, which no parser would take.
import { CLOSERS } from '../groovy/syntax/parser.ts';
import type { Span } from '../source.ts';
import type { Syntax } from './grammars.ts';
import { tokenize } from './tokens.ts';

export interface OpenBracket {
  readonly mark: string;
  readonly at: number;
  /** The code inside it so far, without the brackets that have closed there. */
  readonly inside: string;
}

/** The text with its comments and quoted texts blanked, at the same offsets. */
export function codeOf(text: string, syntax: Syntax): string {
  const parts = tokenize(text, syntax).map(({ kind, start, end }) => {
    const part = text.slice(start, end);
    return kind === 'string' || kind === 'comment' ? blank(part) : part;
  });
  return parts.join('');
}

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Those that are open at the end of the code, outermost first. The first stands for the script itself. */
export function openBrackets(code: string): readonly OpenBracket[] {
  const open = [{ mark: '', at: -1, inside: '' }];
  for (const { 0: part, index } of code.matchAll(/[^()[\]{}]+|./g)) {
    const innermost = open.at(-1);
    if (Object.hasOwn(CLOSERS, part)) open.push({ mark: part, at: index, inside: '' });
    else if (part === CLOSERS[innermost?.mark ?? '']) open.pop();
    else if (innermost) innermost.inside += part;
  }
  return open;
}

/** The name of the call whose parentheses are open at the end of the code, and the index of the last argument. */
export function openCall(code: string, syntax: Syntax): (Span & { readonly argument: number }) | undefined {
  // In Groovy a brace starts a closure, whose code is no longer about the call.
  const ends = syntax === 'groovy' ? '({' : '(';
  for (const { mark, at, inside } of openBrackets(code).toReversed()) {
    if (mark === '' || !ends.includes(mark)) continue;
    if (mark === '{') return undefined;
    const name = wordBefore(code, at);
    if (name !== '') return { start: at - name.length, end: at, argument: inside.split(',').length - 1 };
  }
  return undefined;
}

/** Where the cursor belongs, if a closing bracket typed here would only repeat the one that follows. */
export function pastCloser(text: string, offset: number, closer: string, syntax: Syntax): number | undefined {
  const opener = Object.keys(CLOSERS).find((mark) => CLOSERS[mark] === closer);
  const next = offset + (text[offset] === ' ' ? 1 : 0);
  if (opener === undefined || text[next] !== closer) return undefined;
  const code = codeOf(text, syntax);
  return code[next] === closer && code.split(opener).length <= code.split(closer).length ? next + 1 : undefined;
}

export function lineBefore(text: string, offset: number): string {
  return offset === 0 ? '' : text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
}

export function wordBefore(text: string, offset: number): string {
  return /(?<![\p{L}\w])[\p{L}_][\p{L}\w]*$/u.exec(lineBefore(text, offset))?.[0] ?? '';
}

/** The name that the offset is in or next to. It is empty where there is none. */
export function wordAround(text: string, offset: number): Span {
  const rest = /^[\p{L}\w]*/u.exec(text.slice(offset))?.[0] ?? '';
  return { start: offset - wordBefore(text, offset).length, end: offset + rest.length };
}
