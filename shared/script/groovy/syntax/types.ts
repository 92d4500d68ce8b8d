// Type names, and the variables and parameters that they stand before.
import { PRIMITIVES } from '../values/declared-type.ts';
import type { Parser } from './parser.ts';
import type { Parameter, TypeName, Variable } from './tree.ts';

const NESTED_CLASSES = new Set(['Map.Entry', 'AbstractMap.Entry', 'AbstractMap.SimpleEntry', 'JsonGenerator.Options']);
const ANGLE_DEPTHS = new Map(Object.entries({ '<': 1, '>': -1, '>>': -2, '>>>': -3 }));

export function isPrimitive(name: string): boolean {
  return PRIMITIVES.has(name) || name === 'void';
}

/** How far ahead the token after a type is, if one starts here. As in Groovy, a class name starts with a capital. */
export function pastType(parser: Parser, ahead = 0): number | undefined {
  let at = pastClassName(parser, ahead);
  if (at === undefined) return undefined;
  at = pastTypeArguments(parser, at);
  while (parser.is('[', at) && parser.is(']', at + 1)) at += 2;
  return at;
}

export function pastClassName(parser: Parser, ahead: number): number | undefined {
  const isWord = (at: number): boolean => parser.peek(at).kind === 'word';
  const isCapital = (at: number): boolean => isWord(at) && /^\p{Lu}/u.test(parser.peek(at).text);
  if (!isWord(ahead)) return undefined;
  if (isPrimitive(parser.peek(ahead).text)) return ahead + 1;
  let at = ahead;
  while (!isCapital(at) && parser.is('.', at + 1) && isWord(at + 2)) at += 2;
  if (!isCapital(at)) return undefined;
  const isNested = parser.is('.', at + 1) && NESTED_CLASSES.has(`${parser.peek(at).text}.${parser.peek(at + 2).text}`);
  return isNested ? at + 3 : at + 1;
}

export function pastTypeArguments(parser: Parser, ahead: number): number {
  if (!parser.is('<', ahead)) return ahead;
  let depth = 0;
  for (let at = ahead; ; at++) {
    const { kind, text } = parser.peek(at);
    const change = kind === 'symbol' ? ANGLE_DEPTHS.get(text) : undefined;
    if (!change && kind !== 'word' && !parser.isAny([',', '.', '?', '[', ']'], at)) return ahead;
    depth += change ?? 0;
    if (depth <= 0) return at + 1;
  }
}

export function parseType(parser: Parser): TypeName {
  const first = parser.token;
  const nameLength = pastClassName(parser, 0);
  const length = pastType(parser);
  if (nameLength === undefined || length === undefined) throw parser.expected('a type');
  const name = Array.from({ length: nameLength }, (_, at) => parser.peek(at).text).join('');
  parser.skip(length);
  let dimensions = 0;
  while (2 * dimensions < length && parser.is(']', -1 - 2 * dimensions)) dimensions++;
  return { name, dimensions, ...parser.since(first) };
}

/** Whether a type and then a name on the same line stand here. */
export function isAtTypedName(parser: Parser): boolean {
  const past = pastType(parser);
  return past !== undefined && (parser.isName(past) || parser.is('...', past)) && !parser.peek(past).startsLine;
}

/** `def`, `final String` or nothing. */
export function parseOptionalType(parser: Parser): TypeName | undefined {
  while (parser.isAny(['final', 'def', 'var'])) parser.next();
  return isAtTypedName(parser) ? parseType(parser) : undefined;
}

export function parseVariable(parser: Parser, type: TypeName | undefined): Variable {
  const first = parser.token;
  const name = parser.name();
  const value = parser.accept('=') ? parser.expression() : undefined;
  return { name, type, value, ...parser.since(first) };
}

export function parseParameters(parser: Parser): Parameter[] {
  if (parser.isAny([')', '->'])) return [];
  return parser.separated(() => {
    const written = parseOptionalType(parser);
    const hasDots = parser.accept('...');
    const type = written && hasDots ? { ...written, dimensions: written.dimensions + 1 } : written;
    const variable = parseVariable(parser, type);
    // A last `String[] parts` is the same as `String... parts`.
    const isLastArray = Boolean(type?.dimensions) && !variable.value && !parser.is(',');
    return { ...variable, takesRest: hasDots || isLastArray };
  });
}
