// The expressions that hold no operator: literals, names, closures and argument lists.
import { Parser } from './parser.ts';
import type { Token } from './token.ts';
import type { Block, Expression, MapEntry, NodeOf, TypeName } from './tree.ts';
import { parseParameters, parseType, pastClassName, pastType } from './types.ts';

const CONSTANTS = new Map(Object.entries({ null: null, true: true, false: false }));
const PACKAGE_ROOTS = ['java', 'javax', 'groovy'];

export function parsePrimary(parser: Parser): Expression {
  const { token } = parser;
  if (token.kind === 'number') return { kind: 'number', text: parser.next().text, ...parser.since(token) };
  if (token.kind === 'text') return parseNameAsText(parser);
  if (token.kind === 'template') return parseTemplate(parser);
  if (isAtLambda(parser)) return parseLambda(parser);
  if (parser.is('(')) return { ...parser.enclosed('(', () => parser.expression()), ...parser.since(token) };
  if (parser.is('[')) return parseCollection(parser);
  if (parser.is('{')) return parseClosure(parser);
  if (parser.is('new')) return parseNew(parser);
  if (parser.is('switch')) return parser.grammar.switchValue(parser);
  if (parser.accept('$')) return { kind: 'flowData', ...parser.since(token) };
  if ((parser.isAny(PACKAGE_ROOTS) && pastClassName(parser, 0)) || isAtArrayClass(parser)) {
    return { kind: 'class', type: parseType(parser), ...parser.since(token) };
  }
  if (parser.isName() || parser.is('this')) return { kind: 'name', name: parser.next().text, ...parser.since(token) };
  const value = CONSTANTS.get(token.text);
  if (value === undefined) throw parser.expected('a value');
  parser.next();
  return { kind: 'constant', value, ...parser.since(token) };
}

function isAtArrayClass(parser: Parser): boolean {
  return parser.is('[', 1) && parser.is(']', 2) && pastClassName(parser, 0) === 1;
}

export function parseNameAsText(parser: Parser): Expression {
  const { text, start, end } = parser.next();
  return { kind: 'constant', value: text, start, end };
}

function parseTemplate(parser: Parser): Expression {
  const { parts = [], start, end } = parser.next();
  const parsed = parts.map((part) => (typeof part === 'string' ? part : parsePlaceholder(parser, part)));
  return { kind: 'template', parts: parsed, start, end };
}

function parsePlaceholder(outer: Parser, tokens: readonly Token[]): Expression {
  const closure = parseClosure(new Parser(outer.source, tokens, outer.grammar));
  if (closure.parameters) return closure;
  const [first, second] = closure.body;
  if (first?.kind === 'expression' && !second) return first.expression;
  const { start, end } = closure;
  const name: Expression = { kind: 'constant', value: 'call', start, end };
  const target = { ...closure, parameters: [] };
  return { kind: 'methodCall', target, name, args: [], navigation: 'plain', at: start, start, end };
}

function parseCollection(parser: Parser): Expression {
  const open = parser.token;
  const isEmptyMap = parser.is(':', 1);
  const { items, entries } = parser.enclosed('[', () =>
    parser.accept(':') ? { items: [], entries: [] } : parseItems(parser),
  );
  if (entries.length === 0 && !isEmptyMap) return { kind: 'list', items, ...parser.since(open) };
  if (items[0]) throw parser.source.error('Every entry of a map needs a key and a colon.', items[0].start);
  return { kind: 'map', entries, ...parser.since(open) };
}

/** Arguments without their parentheses. Named ones become a map, which goes first. */
export function parseArguments(parser: Parser): Expression[] {
  const first = parser.token;
  const { items, entries } = parseItems(parser);
  return entries.length > 0 ? [{ kind: 'map', entries, ...parser.since(first) }, ...items] : items;
}

function parseItems(parser: Parser): { items: Expression[]; entries: MapEntry[] } {
  const items: Expression[] = [];
  const entries: MapEntry[] = [];
  while (!parser.isAny([')', ']'])) {
    const first = parser.token;
    if (parser.accept('*')) {
      if (parser.accept(':')) entries.push({ key: undefined, value: parser.expression() });
      else items.push({ kind: 'spread', operand: parser.expression(), ...parser.since(first) });
    } else {
      const isBareKey = first.kind === 'word' && parser.is(':', 1);
      const item = isBareKey ? parseNameAsText(parser) : parser.expression();
      if (parser.accept(':')) entries.push({ key: item, value: parser.expression() });
      else items.push(item);
    }
    if (!parser.accept(',')) break;
  }
  return { items, entries };
}

export function parseClosure(parser: Parser): NodeOf<'closure'> {
  const open = parser.token;
  const inner = parser.enclosed('{', () => {
    const parameters = isAtClosureParameters(parser) ? parseParameters(parser) : undefined;
    if (parameters) parser.expect('->');
    return { parameters, body: parser.grammar.statements(parser) };
  });
  return { kind: 'closure', ...inner, ...parser.since(open) };
}

export function isAtClosureParameters(parser: Parser, ahead = 0): boolean {
  let at = ahead;
  while (!parser.is('->', at)) {
    while (parser.isAny(['final', 'def'], at)) at++;
    const past = pastType(parser, at);
    if (past !== undefined && (parser.isName(past) || parser.is('...', past))) at = past;
    if (parser.is('...', at)) at++;
    if (!parser.isName(at++)) return false;
    if (parser.is('=', at)) at = pastDefaultValue(parser, at + 1);
    if (!parser.is(',', at)) return parser.is('->', at);
    at++;
  }
  return true;
}

function pastDefaultValue(parser: Parser, ahead: number): number {
  let at = parser.pastBracket(ahead);
  while (!parser.isAny([',', '->', '}', ';'], at) && !parser.peek(at).startsLine && parser.peek(at).kind !== 'end') {
    at = parser.pastBracket(at);
  }
  return at;
}

function isAtLambda(parser: Parser): boolean {
  if (parser.isInCaseLabel) return false;
  return (parser.isName() || parser.is('(')) && parser.is('->', parser.pastBracket(0));
}

function parseLambda(parser: Parser): Expression {
  const first = parser.token;
  const parameters = parser.is('(') ? parser.enclosed('(', () => parseParameters(parser)) : parseParameters(parser);
  parser.expect('->');
  const body = parser.is('{') ? parser.block() : asBlock(parser.nested(() => parser.expression()));
  return { kind: 'closure', parameters, body, ...parser.since(first) };
}

export function asBlock(expression: Expression): Block {
  return [{ kind: 'expression', expression, start: expression.start, end: expression.end }];
}

function parseNew(parser: Parser): Expression {
  const keyword = parser.next();
  const type = parseType(parser);
  if (type.dimensions > 0 || parser.is('[')) return { ...parseNewArray(parser, type), ...parser.since(keyword) };
  if (parser.is('.'))
    throw parser.source.unsupported(`Nested classes such as ${type.name}.${parser.peek(1).text}`, type.start);
  const args = parser.enclosed('(', () => parseArguments(parser));
  if (parser.is('{') && !parser.isOnNewLine) throw parser.source.unsupported('Anonymous classes', keyword.start);
  return { kind: 'new', type, args, ...parser.since(keyword) };
}

function parseNewArray(parser: Parser, written: TypeName): Omit<NodeOf<'newArray'>, 'start' | 'end'> {
  if (written.dimensions > 0) return { kind: 'newArray', type: written, sizes: [], items: parseArrayItems(parser) };
  const sizes: Expression[] = [];
  let dimensions = 0;
  for (; parser.is('[') && !parser.isOnNewLine; dimensions++) {
    if (parser.is(']', 1)) parser.skip(2);
    else if (sizes.length === dimensions) sizes.push(parser.enclosed('[', () => parser.expression()));
    else break;
  }
  return { kind: 'newArray', type: { ...written, dimensions }, sizes, items: [] };
}

/** `{ 1, 2 }`. Inner braces are read as a list, which the array's type then converts. */
function parseArrayItems(parser: Parser): Expression[] {
  return parser.enclosed('{', () => {
    const items: Expression[] = [];
    while (!parser.is('}')) {
      const first = parser.token;
      if (parser.is('{')) items.push({ kind: 'list', items: parseArrayItems(parser), ...parser.since(first) });
      else items.push(parser.expression());
      if (!parser.accept(',')) break;
    }
    return items;
  });
}
