// Splits editor text into coloured tokens, for Monaco and for the plain box that stands in for it.
import { GRAMMARS, type Mode, type Syntax, type TokenKind } from './grammars.ts';

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

/** The modes that are open, the innermost first. */
export interface Modes {
  readonly mode: Mode;
  readonly outer?: Modes;
}

interface TokenizedLine {
  readonly tokens: readonly Token[];
  /** At the line's last character, and at the start of the next. */
  readonly atEnd: Modes;
  readonly after: Modes;
}

export function tokenizeLine(line: string, before: Modes): TokenizedLine {
  const tokens: Token[] = [];
  let modes = before;
  for (let start = 0; start < line.length; ) {
    const { kind, end, next } = readToken(line, start, modes.mode);
    const last = tokens.at(-1);
    if (last?.kind === kind) tokens[tokens.length - 1] = { kind, start: last.start, end };
    else tokens.push({ kind, start, end });
    if (next) modes = next === 'leave' ? (modes.outer ?? modes) : { mode: next, outer: modes };
    start = end;
  }
  const atEnd = modes;
  while (modes.outer && GRAMMARS[modes.mode].endsWithLine) modes = modes.outer;
  return { tokens, atEnd, after: modes };
}

function readToken(line: string, start: number, mode: Mode): { kind: TokenKind; end: number; next?: Mode | 'leave' } {
  const { rules, rest } = GRAMMARS[mode];
  for (const [pattern, kind, next] of rules) {
    pattern.lastIndex = start;
    if (pattern.test(line)) return { kind, end: pattern.lastIndex, next };
  }
  return { kind: rest, end: start + 1 };
}

/** Tokens that cover the whole text, line breaks included. */
export function tokenize(text: string, syntax: Syntax): readonly Token[] {
  const all: Token[] = [];
  let modes: Modes = { mode: syntax };
  let offset = 0;
  for (const line of text.split(/(?<=\n)/)) {
    const { tokens, after } = tokenizeLine(line, modes);
    for (const { kind, start, end } of tokens) all.push({ kind, start: offset + start, end: offset + end });
    modes = after;
    offset += line.length;
  }
  return all;
}

/** The modes that are open at the end of a text, the outermost first. */
export function openModes(text: string, syntax: Syntax): readonly Mode[] {
  let last: TokenizedLine = tokenizeLine('', { mode: syntax });
  for (const line of text.split('\n')) last = tokenizeLine(line, last.after);
  const open: Mode[] = [];
  for (let modes: Modes | undefined = last.atEnd; modes; modes = modes.outer) open.unshift(modes.mode);
  return open;
}

/** Whether the end of a text is code, and not inside a comment or quotes. */
export function endsInCode(text: string, syntax: Syntax): boolean {
  const kind = tokenize(text, syntax).at(-1)?.kind;
  return kind !== 'string' && kind !== 'comment';
}
