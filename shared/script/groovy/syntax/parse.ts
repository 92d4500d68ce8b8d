// From a script's text to its tree.

import type { Source } from '../../source.ts';
import { parseExpression } from './expressions.ts';
import { tokenize } from './lexer.ts';
import { type Grammar, Parser } from './parser.ts';
import { parseStatements, parseSwitchValue } from './statements.ts';
import type { Block } from './tree.ts';

const GRAMMAR: Grammar = { expression: parseExpression, statements: parseStatements, switchValue: parseSwitchValue };

export function parseTree(source: Source): Block {
  const parser = new Parser(source, tokenize(source), GRAMMAR);
  const tree = parseStatements(parser);
  if (parser.token.kind !== 'end') throw parser.expected('a statement');
  return tree;
}
