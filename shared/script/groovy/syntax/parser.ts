// A place in a list of tokens, and the moves that every rule of the grammar makes from it.
import type { RunError } from '../../../runtime/errors.ts';
import { shorten } from '../../../values/text.ts';
import type { Source, Span } from '../../source.ts';
import { KEYWORDS } from '../keywords.ts';
import type { Token } from './token.ts';
import type { Block, Expression } from './tree.ts';

/** The rules that inner rules call back into. */
export interface Grammar {
  expression(parser: Parser): Expression;
  /** Up to a closing brace, a `case` or the end. */
  statements(parser: Parser): Block;
  switchValue(parser: Parser): Expression;
}

const RESERVED = new Set(KEYWORDS);
export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export class Parser {
  /** How many `?` still wait for their `:`. */
  openTernaries = 0;
  /** There, `->` ends the label and starts no lambda. */
  isInCaseLabel = false;
  private index = 0;
  private linesMatter = true;
  private readonly end: Token;

  constructor(
    readonly source: Source,
    private readonly tokens: readonly Token[],
    readonly grammar: Grammar,
  ) {
    const end = tokens.at(-1)?.end ?? 0;
    this.end = { kind: 'end', text: '', start: end, end, startsLine: false };
  }

  get token(): Token {
    return this.peek(0);
  }

  /** Whether a line break before the token ends the statement. Inside ( ) and [ ] none does. */
  get isOnNewLine(): boolean {
    return this.linesMatter && this.token.startsLine;
  }

  get isAtStatementEnd(): boolean {
    return this.token.startsLine || this.token.kind === 'end' || this.isAny([';', '}', 'else']);
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  /** Whether a token is this symbol or word. */
  is(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== 'text';
  }

  isAny(texts: readonly string[], ahead = 0): boolean {
    return texts.some((text) => this.is(text, ahead));
  }

  isName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' && !RESERVED.has(text);
  }

  next(): Token {
    this.index++;
    return this.peek(-1);
  }

  skip(count: number): void {
    this.index += count;
  }

  accept(text: string): boolean {
    if (!this.is(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  name(): string {
    if (!this.isName()) throw this.expected('a name');
    return this.next().text;
  }

  expected(wanted: string): RunError {
    const { kind, start, end } = this.token;
    const found = kind === 'end' ? 'the end of the script' : `"${shorten(this.source.text.slice(start, end), 30)}"`;
    return this.source.error(`Expected ${wanted}, but found ${found}.`, start);
  }

  /** From the start of something read earlier to the last token read. */
  since({ start }: Span): Span {
    return { start, end: this.peek(-1).end };
  }

  expression(): Expression {
    return this.grammar.expression(this);
  }

  block(): Block {
    return this.enclosed('{', () => this.grammar.statements(this));
  }

  nested<T>(read: () => T): T {
    return this.source.nested(this.token.start, read);
  }

  enclosed<T>(open: '(' | '[' | '{', read: () => T): T {
    const { linesMatter, openTernaries, isInCaseLabel } = this;
    this.expect(open);
    this.linesMatter = open === '{';
    this.openTernaries = 0;
    this.isInCaseLabel = false;
    const inner = this.nested(read);
    this.expect(CLOSERS[open] ?? '');
    this.linesMatter = linesMatter;
    this.openTernaries = openTernaries;
    this.isInCaseLabel = isInCaseLabel;
    return inner;
  }

  /** One or more, with a separator between them. */
  separated<T>(read: () => T, separator = ','): T[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  /** How far ahead the token after the bracket that closes this one is. */
  pastBracket(ahead: number): number {
    let depth = 0;
    let at = ahead;
    do {
      if (this.isAny(['(', '[', '{'], at)) depth++;
      if (this.isAny([')', ']', '}'], at)) depth--;
      at++;
    } while (depth > 0 && this.peek(at).kind !== 'end');
    return at;
  }
}
