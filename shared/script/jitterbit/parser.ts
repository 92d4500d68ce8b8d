import type { Source, Span } from '../source.ts';
import { type Token, tokenize } from './lexer.ts';
import { type InfixOperator, LEVELS, type Node, type Operator } from './tree.ts';

const WORDS = new Map(Object.entries({ true: true, false: false }));
const ASSIGNMENTS = new Map<string, Operator | undefined>([
  ['=', undefined],
  ['+=', '+'],
  ['-=', '-'],
  ['*=', '*'],
  ['/=', '/'],
]);
const AFTER_SEQUENCE = new Set([',', ')', '}', ']']);

/** @throws RunError, with a position. */
export function parseTree(source: Source): Node {
  return new Parser(source, tokenize(source)).script();
}

class Parser {
  private at = 0;
  private lastEnd = 0;

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
  ) {}

  script(): Node {
    const tree = this.sequence();
    if (this.token.kind !== 'end') throw this.expected('a ;');
    return tree;
  }

  private get token(): Token {
    return this.tokens[this.at] ?? { kind: 'end', text: '', start: this.lastEnd, end: this.lastEnd };
  }

  private get mark(): string {
    return this.token.kind === 'mark' ? this.token.text : '';
  }

  private advance(): Token {
    const { token } = this;
    this.at++;
    this.lastEnd = token.end;
    return token;
  }

  private takes(mark: string): boolean {
    return this.mark === mark && this.advance() !== undefined;
  }

  private expect(mark: string): void {
    if (!this.takes(mark)) throw this.expected(mark);
  }

  private expected(what: string): Error {
    const { kind, start, end } = this.token;
    const found =
      kind === 'end' ? 'the script ends' : `found ${this.source.text.slice(start, Math.min(end, start + 30))}`;
    return this.source.error(`Expected ${what}, but ${found}.`, start);
  }

  private sequence(): Node {
    const { start } = this.token;
    const steps: Node[] = [];
    do {
      const isEmpty = this.token.kind === 'end' || this.mark === ';' || AFTER_SEQUENCE.has(this.mark);
      if (!isEmpty) steps.push(this.expression());
    } while (this.takes(';'));
    const [only] = steps;
    return only && steps.length === 1 ? only : { kind: 'sequence', steps, start, end: Math.max(start, this.lastEnd) };
  }

  private expression(): Node {
    return this.source.nested(this.token.start, () => {
      const target = this.binary(0);
      if (!ASSIGNMENTS.has(this.mark)) return target;
      const { text, start: at } = this.advance();
      const value = this.expression();
      return {
        kind: 'assignment',
        target,
        operator: ASSIGNMENTS.get(text),
        value,
        givesOld: false,
        at,
        ...this.from(target),
      };
    });
  }

  private binary(level: number): Node {
    const operators: readonly InfixOperator[] | undefined = LEVELS[level];
    if (!operators) return this.unary();
    let left = this.binary(level + 1);
    for (;;) {
      const operator = operators.find((known) => known === this.mark);
      if (!operator) return left;
      const { start: at } = this.advance();
      const right = this.binary(level + 1);
      left = { kind: 'binary', operator, left, right, at, ...this.from(left) };
    }
  }

  private unary(): Node {
    const { mark, token } = this;
    if (!['-', '!', '++', '--'].includes(mark)) return this.postfix();
    this.advance();
    const operand = this.source.nested(token.start, () => this.unary());
    if (mark === '-' || mark === '!') return { kind: 'unary', operator: mark, operand, ...this.from(token) };
    return { ...this.step(operand, token), ...this.from(token) };
  }

  private postfix(): Node {
    let target = this.primary();
    while (this.mark === '[') {
      const { start: at } = this.advance();
      const index = this.takes(']') ? undefined : this.expression();
      if (index) this.expect(']');
      target = { kind: 'index', target, index, at, ...this.from(target) };
    }
    return this.mark === '++' || this.mark === '--' ? this.step(target, this.advance()) : target;
  }

  private step(target: Node, { text, start, end }: Token): Node {
    const value: Node = { kind: 'number', text: '1', start, end };
    const operator = text === '++' ? '+' : '-';
    return {
      kind: 'assignment',
      target,
      operator,
      value,
      givesOld: start > target.start,
      at: start,
      ...this.from(target),
    };
  }

  private primary(): Node {
    const { token, mark } = this;
    if (token.kind === 'end' || (token.kind === 'mark' && !'({['.includes(mark))) throw this.expected('a value');
    const { kind, text, start, end } = this.advance();
    if (kind === 'number' || kind === 'path') return { kind, text, start, end };
    if (kind === 'text') return { kind: 'constant', value: text, start, end };
    if (kind === 'global') return { kind: 'variable', name: text, isGlobal: true, start, end };
    if (mark === '{') return { kind: 'array', items: this.listUpTo('}'), ...this.from(token) };
    if (mark !== '') return mark === '(' ? this.inParentheses() : this.pathInBrackets();
    if (this.takes('(')) return { kind: 'call', name: text, args: this.listUpTo(')'), ...this.from(token) };
    const value = WORDS.get(text.toLowerCase());
    return value === undefined
      ? { kind: 'variable', name: text, isGlobal: false, start, end }
      : { kind: 'constant', value, start, end };
  }

  private inParentheses(): Node {
    const inner = this.sequence();
    this.expect(')');
    return inner;
  }

  private pathInBrackets(): Node {
    if (this.token.kind !== 'path') throw this.expected('a path such as orders$order.');
    const path = this.primary();
    this.expect(']');
    return path;
  }

  private listUpTo(close: string): readonly Node[] {
    const items: Node[] = [];
    while (!this.takes(close)) {
      if (items.length > 0 && !this.takes(',')) throw this.expected(`a , or ${close}`);
      if (AFTER_SEQUENCE.has(this.mark)) throw this.expected('a value');
      items.push(this.sequence());
    }
    return items;
  }

  private from({ start }: Span): Span {
    return { start, end: this.lastEnd };
  }
}
