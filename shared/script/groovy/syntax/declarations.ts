// Imports, variables and functions.
import type { Parser } from './parser.ts';
import { parseCommand } from './postfix.ts';
import type { Statement, TypeName, Variable } from './tree.ts';
import {
  isAtTypedName,
  parseOptionalType,
  parseParameters,
  parseType,
  parseVariable,
  pastTypeArguments,
} from './types.ts';

const MODIFIERS = ['def', 'var', 'final', 'static', 'private', 'protected', 'public'];
/** Apart from `Field` and `CompileStatic`, these change nothing in a script that compiles. */
export const ANNOTATIONS = [
  'Field',
  'CompileStatic',
  'SuppressWarnings',
  'Deprecated',
  'TypeChecked',
  'CompileDynamic',
];
const CLASS_WORDS = ['class', 'interface', 'enum', 'trait'];

export function isAtDeclaration(parser: Parser): boolean {
  return parser.isAny(['@', ...MODIFIERS]) || isAtClass(parser) || isAtTypedName(parser);
}

function isAtClass(parser: Parser): boolean {
  return (
    parser.isAny(CLASS_WORDS) ||
    (parser.isAny(['abstract', 'record']) && (parser.is('class', 1) || (parser.isName(1) && parser.is('(', 2))))
  );
}

export function parseDeclaration(parser: Parser): Statement {
  const first = parser.token;
  const annotations = parseAnnotations(parser);
  const [isField, compilesStatically] = [annotations.includes('Field'), annotations.includes('CompileStatic')];
  const modifiers: string[] = [];
  while (parser.isAny(MODIFIERS)) modifiers.push(parser.next().text);
  if (isAtClass(parser)) throw parser.source.unsupported('Class definitions', first.start);

  parser.skip(pastTypeArguments(parser, 0));
  if (parser.is('(')) {
    const variables = parser.enclosed('(', () =>
      parser.separated(() => parseVariable(parser, parseOptionalType(parser))),
    );
    parser.expect('=');
    return { kind: 'destructuring', variables, value: parser.expression(), ...parser.since(first) };
  }
  const type = parseOptionalType(parser);
  if (parser.is('(', 1) && !parser.peek(1).startsLine) {
    const name = parser.name();
    const parameters = parser.enclosed('(', () => parseParameters(parser));
    if (parser.accept('throws')) parser.separated(() => parseType(parser));
    return {
      kind: 'function',
      name,
      returns: type,
      parameters,
      compilesStatically,
      body: parser.block(),
      ...parser.since(first),
    };
  }
  const variables = parser.separated(() => parseDeclared(parser, type));
  return { kind: 'declaration', variables, isFinal: modifiers.includes('final'), isField, ...parser.since(first) };
}

function parseAnnotations(parser: Parser): string[] {
  const names: string[] = [];
  while (parser.is('@')) {
    const { start } = parser.next();
    const name = parseType(parser).name.replace(/.*\./, '');
    if (!ANNOTATIONS.includes(name)) throw parser.source.unsupported(`Annotations such as @${name}`, start);
    if (name !== 'Field' && parser.is('(')) parser.skip(parser.pastBracket(0));
    names.push(name);
  }
  return names;
}

function parseDeclared(parser: Parser, type: TypeName | undefined): Variable {
  const variable = parseVariable(parser, type);
  return { ...variable, value: variable.value && parseCommand(parser, variable.value) };
}

/** A script's package has no effect. */
export function parsePackage(parser: Parser): Statement {
  const keyword = parser.next();
  parser.separated(() => parser.name(), '.');
  return { kind: 'block', body: [], ...parser.since(keyword) };
}

export function parseImport(parser: Parser): Statement {
  const keyword = parser.next();
  const isStatic = parser.accept('static');
  const path = parser.separated(() => (parser.accept('*') ? '*' : parser.name()), '.').join('.');
  const alias = parser.accept('as') ? parser.name() : undefined;
  return { kind: 'import', path, alias, isStatic, ...parser.since(keyword) };
}
