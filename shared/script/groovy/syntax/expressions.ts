// Operators, read by precedence climbing.
import type { Parser } from './parser.ts';
import { parseCommand, parsePostfix } from './postfix.ts';
import { ASSIGNMENTS, INFIX, type InfixOperator, POWER_LEVEL } from './precedence.ts';
import type { Expression } from './tree.ts';
import { isPrimitive, parseType, pastType } from './types.ts';

export function parseExpression(parser: Parser): Expression {
  if (isAtMultipleAssignment(parser)) return parseMultipleAssignment(parser);
  const target = parseConditional(parser);
  const operator = parser.token.kind === 'symbol' ? ASSIGNMENTS.get(parser.token.text) : undefined;
  if (!operator) return target;
  const at = parser.next().start;
  const value = parser.nested(() => parseCommand(parser, parseExpression(parser)));
  return { kind: 'assignment', operator, target, value, at, ...parser.since(target) };
}

function isAtMultipleAssignment(parser: Parser): boolean {
  return parser.is('(') && parser.isName(1) && parser.is(',', 2) && parser.is('=', parser.pastBracket(0));
}

function parseMultipleAssignment(parser: Parser): Expression {
  const open = parser.token;
  const targets = parser.enclosed('(', () => parser.separated(() => parsePostfix(parser)));
  parser.expect('=');
  const value = parser.nested(() => parseExpression(parser));
  return { kind: 'multipleAssignment', targets, value, ...parser.since(open) };
}

function parseConditional(parser: Parser): Expression {
  const test = parseInfix(parser, 0);
  if (parser.accept('?:')) {
    const right = parser.nested(() => parseConditional(parser));
    return { kind: 'logical', operator: '?:', left: test, right, ...parser.since(test) };
  }
  if (!parser.accept('?')) return test;
  parser.openTernaries++;
  const whenTrue = parser.nested(() => parseExpression(parser));
  parser.openTernaries--;
  parser.expect(':');
  const whenFalse = parser.nested(() => parseConditional(parser));
  return { kind: 'conditional', test, whenTrue, whenFalse, ...parser.since(test) };
}

function parseInfix(parser: Parser, loosest: number): Expression {
  let left = parsePrefix(parser);
  for (;;) {
    const infix = parser.token.kind === 'text' ? undefined : INFIX.get(parser.token.text);
    // A sign at the start of a line starts a statement. Any other operator carries the line before it on.
    if (!infix || infix.level < loosest || (parser.isOnNewLine && parser.isAny(['+', '-']))) return left;
    left = parseRightSide(parser, left, infix.operator, infix.level);
  }
}

function parseRightSide(parser: Parser, left: Expression, operator: InfixOperator, level: number): Expression {
  const at = parser.next().start;
  if (operator === 'as' || operator === 'instanceof' || operator === '!instanceof') {
    return { kind: 'typed', operator, operand: left, type: parseType(parser), ...parser.since(left) };
  }
  const right = parseInfix(parser, level + 1);
  if (operator === '&&' || operator === '||') return { kind: 'logical', operator, left, right, ...parser.since(left) };
  return { kind: 'binary', operator, left, right, at, ...parser.since(left) };
}

function parsePrefix(parser: Parser): Expression {
  const first = parser.token;
  const operator = first.kind === 'symbol' ? first.text : '';
  if (operator === '-' || operator === '+' || operator === '!' || operator === '~') {
    parser.next();
    const isSign = operator === '-' || operator === '+';
    const operand = parser.nested(() => (isSign ? parseInfix(parser, POWER_LEVEL) : parsePrefix(parser)));
    return { kind: 'unary', operator, operand, ...parser.since(first) };
  }
  if (operator === '++' || operator === '--') {
    parser.next();
    return { kind: 'increment', operator, isPrefix: true, target: parsePostfix(parser), ...parser.since(first) };
  }
  if (!isAtCast(parser)) return parsePostfix(parser);
  const type = parser.enclosed('(', () => parseType(parser));
  const operand = parser.nested(() => parsePrefix(parser));
  return { kind: 'typed', operator: 'cast', operand, type, ...parser.since(first) };
}

function isAtCast(parser: Parser): boolean {
  const past = parser.is('(') ? pastType(parser, 1) : undefined;
  if (past === undefined || !parser.is(')', past)) return false;
  if (isPrimitive(parser.peek(1).text)) return true;
  const { kind, startsLine } = parser.peek(past + 1);
  if (startsLine || kind === 'end' || parser.isAny(['in', 'as', 'instanceof'], past + 1)) return false;
  return kind !== 'symbol' || parser.isAny(['(', '[', '{', '!', '~'], past + 1);
}
