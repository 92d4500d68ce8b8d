import { isAtDeclaration, parseDeclaration, parseImport, parsePackage } from './declarations.ts';
import type { Parser } from './parser.ts';
import { parseCommand } from './postfix.ts';
import { asBlock, isAtClosureParameters } from './primaries.ts';
import {
  type Block,
  type Catch,
  type Expression,
  isThis,
  type Statement,
  type SwitchCase,
  type Variable,
} from './tree.ts';
import { parseOptionalType, parseType, parseVariable, pastType } from './types.ts';

type Rule = (parser: Parser, label: string | undefined) => Statement;

const RULES = new Map<string, Rule>(
  Object.entries({
    import: parseImport,
    package: parsePackage,
    if: parseIf,
    while: parseWhile,
    do: parseDoWhile,
    for: parseFor,
    switch: parseSwitch,
    try: parseTry,
    synchronized: parseSynchronized,
    break: parseJump,
    continue: parseJump,
    return: parseExit,
    throw: parseThrow,
    assert: parseAssert,
  }),
);

export function parseStatements(parser: Parser): Block {
  const statements: Statement[] = [];
  for (;;) {
    while (parser.is(';')) parser.next();
    if (parser.token.kind === 'end' || parser.isAny(['}', 'case', 'default'])) return statements;
    statements.push(parseStatement(parser));
    if (!parser.isAtStatementEnd && !parser.is('}', -1) && !parser.isAny(['case', 'default'])) {
      throw parser.expected('the end of the statement');
    }
  }
}

function parseStatement(parser: Parser, label?: string): Statement {
  const first = parser.token;
  const rule = first.kind === 'word' ? RULES.get(first.text) : undefined;
  if (rule) return rule(parser, label);
  if (parser.isName() && parser.is(':', 1)) {
    parser.skip(2);
    return parser.nested(() => parseStatement(parser, first.text));
  }
  if (parser.is('yield') && !parser.isAny(['=', '.'], 1) && !parser.peek(1).startsLine) return parseExit(parser);
  if (isAtDeclaration(parser)) return parseDeclaration(parser);
  if (isAtBareBlock(parser)) return { kind: 'block', body: parser.block(), ...parser.since(first) };
  return { kind: 'expression', expression: parseCommand(parser, parser.expression()), ...parser.since(first) };
}

function isAtBareBlock(parser: Parser): boolean {
  return parser.is('{') && !isAtClosureParameters(parser, 1) && !parser.isAny(['(', '.'], parser.pastBracket(0));
}

function parseBody(parser: Parser): Block {
  if (parser.is('{')) return parser.block();
  return parser.accept(';') ? [] : [parser.nested(() => parseStatement(parser))];
}

function parseCondition(parser: Parser): Expression {
  return parser.enclosed('(', () => parser.expression());
}

function parseIf(parser: Parser): Statement {
  const keyword = parser.next();
  const test = parseCondition(parser);
  const whenTrue = parseBody(parser);
  if (parser.is(';') && parser.is('else', 1)) parser.next();
  const whenFalse = parser.accept('else') ? parseElse(parser) : [];
  return { kind: 'if', test, whenTrue, whenFalse, ...parser.since(keyword) };
}

/** A ladder of `else if` is flat to its reader, so it does not count as nesting. */
function parseElse(parser: Parser): Block {
  return parser.is('if') ? [parseIf(parser)] : parseBody(parser);
}

function parseWhile(parser: Parser, label: string | undefined): Statement {
  const keyword = parser.next();
  const test = parseCondition(parser);
  const body = parseBody(parser);
  return { kind: 'loop', label, setUp: [], test, testsFirst: true, updates: [], body, ...parser.since(keyword) };
}

function parseDoWhile(parser: Parser, label: string | undefined): Statement {
  const keyword = parser.next();
  const body = parseBody(parser);
  parser.expect('while');
  const test = parseCondition(parser);
  return { kind: 'loop', label, setUp: [], test, testsFirst: false, updates: [], body, ...parser.since(keyword) };
}

function parseFor(parser: Parser, label: string | undefined): Statement {
  const keyword = parser.next();
  if (isAtForIn(parser)) {
    const head = parser.enclosed('(', () => {
      const variable = parseVariable(parser, parseOptionalType(parser));
      parser.next();
      return { variable, items: parser.expression() };
    });
    return { kind: 'forIn', label, ...head, body: parseBody(parser), ...parser.since(keyword) };
  }
  const head = parser.enclosed('(', () => {
    const setUp = isAtDeclaration(parser) ? [parseDeclaration(parser)] : parseExpressionList(parser);
    parser.expect(';');
    const test = parser.is(';') ? undefined : parser.expression();
    parser.expect(';');
    return { setUp, test, updates: parseExpressionList(parser) };
  });
  return { kind: 'loop', label, ...head, testsFirst: true, body: parseBody(parser), ...parser.since(keyword) };
}

function isAtForIn(parser: Parser): boolean {
  let at = 1;
  while (parser.isAny(['final', 'def', 'var'], at)) at++;
  return parser.isAny(['in', ':'], at + 1) || parser.isAny(['in', ':'], (pastType(parser, at) ?? at) + 1);
}

function parseExpressionList(parser: Parser): Block {
  return parser.isAny([';', ')']) ? [] : parser.separated(() => parser.expression()).flatMap(asBlock);
}

function parseSwitch(parser: Parser): Statement {
  const keyword = parser.token;
  const { subject, cases, hasArrows } = parseSwitchParts(parser);
  const span = parser.since(keyword);
  if (hasArrows) return { kind: 'expression', expression: { kind: 'switchValue', subject, cases, ...span }, ...span };
  return { kind: 'switch', subject, cases, ...span };
}

export function parseSwitchValue(parser: Parser): Expression {
  const keyword = parser.token;
  const { subject, cases } = parseSwitchParts(parser);
  return { kind: 'switchValue', subject, cases, ...parser.since(keyword) };
}

function parseSwitchParts(parser: Parser): { subject: Expression; cases: SwitchCase[]; hasArrows: boolean } {
  parser.next();
  const subject = parseCondition(parser);
  const cases: SwitchCase[] = [];
  let hasArrows = false;
  parser.enclosed('{', () => {
    while (!parser.is('}')) {
      if (cases.at(-1)?.tests.length === 0) throw parser.expected('"default" to be the last case');
      const tests = parseCaseLabel(parser);
      hasArrows = parser.accept('->');
      if (!hasArrows) parser.expect(':');
      cases.push({ tests, body: hasArrows ? parseArrowBody(parser) : parseStatements(parser) });
    }
  });
  return { subject, cases, hasArrows };
}

function parseCaseLabel(parser: Parser): Expression[] {
  if (parser.accept('default')) return [];
  parser.expect('case');
  parser.isInCaseLabel = true;
  const tests = parser.separated(() => parser.expression());
  parser.isInCaseLabel = false;
  return tests;
}

/** An arrow yields the value of its last expression, and never falls through. */
function parseArrowBody(parser: Parser): Block {
  const first = parser.token;
  const body = parseBody(parser);
  const span = parser.since(first);
  parser.accept(';');
  const last = body.at(-1);
  if (last?.kind !== 'expression') return [...body, { kind: 'exit', keyword: 'yield', value: undefined, ...span }];
  return [...body.slice(0, -1), { kind: 'exit', keyword: 'yield', value: last.expression, ...span }];
}

function parseTry(parser: Parser): Statement {
  const keyword = parser.next();
  const resources = parser.is('(') ? parser.enclosed('(', () => parseResources(parser)) : [];
  const body = resources.reduceRight(closing, parser.block());
  const catches: Catch[] = [];
  while (parser.accept('catch')) {
    const head = parser.enclosed('(', () => {
      while (parser.isAny(['final', 'def'])) parser.next();
      const types = parser.is(')', 1) ? [] : parser.separated(() => parseType(parser), '|');
      return { types, variable: parseVariable(parser, undefined) };
    });
    catches.push({ ...head, body: parser.block() });
  }
  if (catches.length + resources.length === 0 && !parser.is('finally')) throw parser.expected('"catch" or "finally"');
  const cleanUp = parser.accept('finally') ? parser.block() : [];
  return { kind: 'try', body, catches, cleanUp, ...parser.since(keyword) };
}

function parseResources(parser: Parser): Variable[] {
  const resources: Variable[] = [];
  do {
    resources.push(parseVariable(parser, parseOptionalType(parser)));
    parser.accept(';');
  } while (!parser.is(')'));
  return resources;
}

/** What a resource stands for: its declaration, then `try { body } finally { resource?.close() }`. */
function closing(body: Block, resource: Variable): Block {
  const span = { start: resource.start, end: resource.end };
  const target: Expression = { kind: 'name', name: resource.name, ...span };
  const name: Expression = { kind: 'constant', value: 'close', ...span };
  const close: Expression = { kind: 'methodCall', target, name, args: [], navigation: 'safe', at: span.start, ...span };
  const guarded: Statement = {
    kind: 'try',
    body,
    catches: [],
    cleanUp: asBlock(close),
    start: span.start,
    end: body.at(-1)?.end ?? span.end,
  };
  if (!resource.value) return [guarded];
  return [{ kind: 'declaration', variables: [resource], isFinal: true, isField: false, ...span }, guarded];
}

/** A script has one thread, so there is nothing to lock. */
function parseSynchronized(parser: Parser): Statement {
  const keyword = parser.next();
  const lock = parseCondition(parser);
  const body = [...(isThis(lock) ? [] : asBlock(lock)), ...parser.block()];
  return { kind: 'block', body, ...parser.since(keyword) };
}

function parseJump(parser: Parser): Statement {
  const word = parser.next();
  const label = parser.isName() && !parser.isAtStatementEnd ? parser.name() : undefined;
  return { kind: 'jump', keyword: word.text === 'break' ? 'break' : 'continue', label, ...parser.since(word) };
}

function parseExit(parser: Parser): Statement {
  const word = parser.next();
  const value = parser.isAtStatementEnd ? undefined : parser.expression();
  return { kind: 'exit', keyword: word.text === 'return' ? 'return' : 'yield', value, ...parser.since(word) };
}

function parseThrow(parser: Parser): Statement {
  const keyword = parser.next();
  return { kind: 'throw', value: parser.expression(), ...parser.since(keyword) };
}

function parseAssert(parser: Parser): Statement {
  const keyword = parser.next();
  const test = parser.expression();
  const message = parser.accept(':') || parser.accept(',') ? parser.expression() : undefined;
  return { kind: 'assert', test, message, ...parser.since(keyword) };
}
