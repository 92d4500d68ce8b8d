// Cuts a script into tokens. A line break is no token: each token knows whether it starts a line.

import type { Source } from '../../source.ts';
import { escapeAt, QUOTES, type Quote } from './quotes.ts';
import type { TemplatePart, Token } from './token.ts';

/** `\s` takes in the non-breaking spaces of code pasted from a web page. */
const GAP = /(?:\s+|\\\r?\n|\/\/.*|^#!.*|\/\*[\s\S]*?\*\/)*/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const PLACEHOLDER_WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
const PLACEHOLDER_DOT = /\.(?=[\p{L}_])/uy;
const NUMBER = /0x[\da-f_]+[lig]?|0b[01_]+[lig]?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?[ligdf]?/iy;
const SYMBOL =
  /!in(?:stanceof)?\b|<\.\.<?|\.\.[.<]?|<=>|==[=~]|!==|=~|->|::|\?[.:=]|\*\.(?!\d)|\.[&@]|\+\+|--|&&|\|\||(?:>>>|>>|<<|\*\*|[-+*/%&|^<>=!])=?|[~?:.,;()[\]{}@]/y;

const ENDS_OF_VALUES = new Set([')', ']', '}', '++', '--']);
const WORDS_BEFORE_VALUES = new Set(['return', 'case', 'in', 'assert', 'else', 'yield']);

export function tokenize(source: Source): Token[] {
  return new Lexer(source).readAll();
}

class Lexer {
  private at = 0;

  constructor(private readonly source: Source) {}

  readAll(): Token[] {
    const tokens: Token[] = [];
    while (tokens.at(-1)?.kind !== 'end') tokens.push(this.readToken(tokens.at(-1)));
    return tokens;
  }

  private readToken(previous: Token | undefined): Token {
    const startsLine = /(?<![\\\r])\r?\n/.test(this.take(GAP) ?? '');
    const { text } = this.source;
    const start = this.at;
    const token = (kind: Token['kind'], written: string): Token => ({
      kind,
      text: written,
      start,
      end: this.at,
      startsLine,
    });
    if (start >= text.length) return token('end', '');
    if (text.startsWith('/*', start)) throw this.source.error('A comment lacks its closing */.', start);

    const quote = QUOTES.find(({ open }) => text.startsWith(open, start));
    const mayStartValue = expectsValue(previous) || (startsLine && text[start + 1] !== ' ');
    if (quote && (quote.open !== '/' || mayStartValue)) {
      const parts = this.readQuoted(quote);
      return parts.length === 1 ? token('text', parts.join('')) : { ...token('template', ''), parts };
    }
    const word = this.take(WORD);
    if (word) return token('word', word);
    const number = this.take(NUMBER);
    if (number) return token('number', number);
    const symbol = this.take(SYMBOL);
    if (symbol) return token('symbol', symbol);
    throw this.source.error(`Unexpected character ${JSON.stringify(text.charAt(start))}.`, start);
  }

  private readQuoted(quote: Quote): TemplatePart[] {
    const { text } = this.source;
    const start = this.at;
    const parts: TemplatePart[] = [];
    let piece = '';
    this.at += quote.open.length;
    while (!this.isAtClose(quote)) {
      if (this.at >= text.length || (!quote.isMultiline && /[\r\n]/.test(text.charAt(this.at)))) {
        throw this.source.error(`A text lacks its closing ${quote.close}.`, start);
      }
      const escaped = escapeAt(this.source, this.at, quote);
      const placeholder = !escaped && quote.interpolates && text[this.at] === '$' && this.readPlaceholder(quote);
      if (placeholder) {
        parts.push(piece, placeholder);
        piece = '';
      } else {
        piece += escaped?.value ?? text.charAt(this.at);
        this.at += escaped?.length ?? 1;
      }
    }
    this.at += quote.close.length;
    return [...parts, piece];
  }

  /** Of four quotes in a row, the first belongs to the text. */
  private isAtClose({ close }: Quote): boolean {
    const { text } = this.source;
    return text.startsWith(close, this.at) && !(close.length === 3 && text.startsWith(close, this.at + 1));
  }

  private readPlaceholder(quote: Quote): Token[] | undefined {
    const dollar = this.at++;
    if (this.source.text[this.at] === '{') return this.source.nested(dollar, () => this.readBraces());
    const path: Token[] = [];
    for (let word = this.take(PLACEHOLDER_WORD); word; word = this.take(PLACEHOLDER_WORD)) {
      path.push(this.justRead('word', word));
      if (!this.take(PLACEHOLDER_DOT)) return [this.justRead('symbol', '{'), ...path, this.justRead('symbol', '}')];
      path.push(this.justRead('symbol', '.'));
    }
    if (!quote.isSlashy)
      throw this.source.error('A $ in double quotes must start a name or ${…}. Write \\$ for a dollar sign.', dollar);
    this.at = dollar;
    return undefined;
  }

  private readBraces(): Token[] {
    const start = this.at;
    const tokens: Token[] = [];
    let depth = 0;
    do {
      const token = this.readToken(tokens.at(-1));
      if (token.kind === 'end') throw this.source.error('A ${ lacks its closing }.', start);
      if (token.kind === 'symbol' && token.text === '{') depth++;
      if (token.kind === 'symbol' && token.text === '}') depth--;
      tokens.push(token);
    } while (depth > 0);
    return tokens;
  }

  private justRead(kind: Token['kind'], text: string): Token {
    return { kind, text, start: this.at - text.length, end: this.at, startsLine: false };
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }
}

/** Tells a slash that opens a text from one that divides. */
function expectsValue(previous: Token | undefined): boolean {
  if (!previous) return true;
  if (previous.kind === 'symbol') return !ENDS_OF_VALUES.has(previous.text);
  return previous.kind === 'word' && WORDS_BEFORE_VALUES.has(previous.text);
}
