// What can follow a value: properties, indexes and calls, with or without parentheses.
import { withSetters } from '../http/settings.ts';
import type { Parser } from './parser.ts';
import { parseArguments, parseClosure, parseNameAsText, parsePrimary } from './primaries.ts';
import { constantText, type Expression, isThis, type Navigation, type NodeOf } from './tree.ts';

const NAVIGATIONS = new Map<string, Navigation>([
  ['.', 'plain'],
  ['?.', 'safe'],
  ['*.', 'spread'],
]);

export function parsePostfix(parser: Parser): Expression {
  let node = parsePrimary(parser);
  for (let longer = parseSuffix(parser, node); longer; longer = parseSuffix(parser, node)) node = longer;
  return node;
}

function parseSuffix(parser: Parser, target: Expression): Expression | undefined {
  const { kind, text, start } = parser.token;
  if (kind !== 'symbol') return undefined;
  const navigation = NAVIGATIONS.get(text);
  if (navigation) {
    parser.next();
    return parseProperty(parser, target, navigation);
  }
  if (parser.accept('.@')) return parseProperty(parser, target, 'plain');
  if (parser.accept('.&') || parser.accept('::')) {
    if (parser.token.kind !== 'word') throw parser.expected('the name of a method');
    return { kind: 'methodPointer', target, name: parser.next().text, at: start, ...parser.since(target) };
  }
  if (text === '{' && isCallable(target) && !parser.isOnNewLine) return callOf(parser, target, parseClosures(parser));
  if (parser.isOnNewLine) return undefined;
  if (text === '(') {
    const args = parser.enclosed('(', () => parseArguments(parser));
    return callOf(parser, target, [...args, ...parseClosures(parser)]);
  }
  if (text === '[' || isAtSafeIndex(parser)) return parseIndex(parser, target);
  if (text !== '++' && text !== '--') return undefined;
  parser.next();
  return { kind: 'increment', operator: text, isPrefix: false, target, ...parser.since(target) };
}

function parseProperty(parser: Parser, target: Expression, navigation: Navigation): Expression {
  const isAttribute = parser.is('.@', -1) || parser.accept('@');
  const { kind, start } = parser.token;
  const isComputed = kind === 'text' || kind === 'template' || parser.is('(');
  if (kind !== 'word' && !isComputed) throw parser.expected('the name of a property or method');
  const written = isComputed ? parsePrimary(parser) : parseNameAsText(parser);
  const name = isAttribute ? attributeName(written) : written;
  const property: Expression = { kind: 'property', target, name, navigation, at: start, ...parser.since(target) };
  // A closure may open on the line after the name of its method.
  if (parser.is('{')) return callOf(parser, property, parseClosures(parser));
  const isCalled = parser.is('(') || isAtArgument(parser);
  return isThis(target) && !isCalled ? scriptVariable(property) : property;
}

/** `node.@id` is the property `'@id'`. */
function attributeName(name: Expression): Expression {
  const { start, end } = name;
  const text = constantText(name);
  if (text === undefined) return { kind: 'template', parts: ['@', name, ''], start, end };
  return { kind: 'constant', value: `@${text}`, start, end };
}

/** `this.total` is `binding.total`. */
function scriptVariable(property: NodeOf<'property'>): Expression {
  const { start, end } = property.target;
  const binding: Expression = { kind: 'call', name: 'getBinding', args: [], start, end };
  return constantText(property.name) === 'binding'
    ? { ...binding, end: property.end }
    : { ...property, target: binding };
}

function parseClosures(parser: Parser): Expression[] {
  const closures: Expression[] = [];
  while (parser.is('{') && (closures.length === 0 || !parser.isOnNewLine)) closures.push(parseClosure(parser));
  return closures;
}

/** `a?[0]` is a safe index, but `a?[0]:[1]` is a choice between two lists. */
function isAtSafeIndex(parser: Parser): boolean {
  if (!parser.is('?') || !parser.is('[', 1) || parser.token.end !== parser.peek(1).start) return false;
  if (!parser.is(':', parser.pastBracket(1))) return true;
  return parser.openTernaries > 0 && parser.peek(-1).end === parser.token.start;
}

function parseIndex(parser: Parser, target: Expression): Expression {
  const at = parser.token.start;
  const navigation = parser.accept('?') ? 'safe' : 'plain';
  const open = parser.token;
  const items = parser.enclosed('[', () => parseArguments(parser));
  const [first] = items;
  if (!first) throw parser.source.error('Expected an index between [ and ].', at);
  const isSingle = items.length === 1 && first.kind !== 'spread';
  const index: Expression = isSingle ? first : { kind: 'list', items, ...parser.since(open) };
  return { kind: 'index', target, index, navigation, at, ...parser.since(target) };
}

/** A text can name a function too: `'first-name'(…)`, `"handle$kind"(…)`. */
function isQuotedName(node: Expression): boolean {
  return node.kind === 'template' || constantText(node) !== undefined;
}

function isCallable(node: Expression): boolean {
  return node.kind === 'name' || node.kind === 'property' || isQuotedName(node);
}

function callOf(parser: Parser, callee: Expression, args: readonly Expression[]): Expression {
  const span = parser.since(callee);
  if (callee.kind === 'name') return { kind: 'call', name: callee.name, args, ...span };
  if (callee.kind === 'property') return withSetters({ ...callee, kind: 'methodCall', args, ...span });
  if (isQuotedName(callee)) {
    const { start } = callee;
    const target: Expression = { kind: 'name', name: 'this', start, end: start };
    return { kind: 'methodCall', target, name: callee, args, navigation: 'plain', at: start, ...span };
  }
  const name: Expression = { kind: 'constant', value: 'call', start: callee.end, end: callee.end };
  return { kind: 'methodCall', target: callee, name, args, navigation: 'plain', at: callee.end, ...span };
}

/** Reads on from an expression that starts a call without parentheses: `out.add 'a'`, `take 2 plus 3`. */
export function parseCommand(parser: Parser, head: Expression): Expression {
  if (!isCallable(head) || !isAtArgument(parser)) return head;
  let call = callOf(parser, head, parseArguments(parser));
  while (parser.isName() && !parser.token.startsLine) {
    call = parseProperty(parser, call, 'plain');
    if (isAtArgument(parser)) call = callOf(parser, call, parseArguments(parser));
  }
  return call;
}

function isAtArgument(parser: Parser): boolean {
  if (parser.token.startsLine) return false;
  const isLiteral = ['number', 'text', 'template'].includes(parser.token.kind);
  return isLiteral || parser.isName() || parser.isAny(['new', 'null', 'true', 'false', 'this', '!', '~']);
}
