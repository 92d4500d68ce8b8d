// How each kind of editor text is coloured. Unlike the parsers, these take half-written text, a line at a time.
import { KEYWORDS } from '../groovy/keywords.ts';

export type Syntax = 'groovy' | 'template' | 'json' | 'jsonTemplate';

export type TokenKind =
  | 'plain'
  | 'keyword'
  | 'string'
  | 'number'
  | 'constant'
  | 'comment'
  | 'key'
  | 'call'
  /** The `$` of a walk, with the name after it. */
  | 'walk'
  /** The three parts of a `{{reference}}`. */
  | 'opening'
  | 'reference'
  | 'closing';

export type Mode = Syntax | 'reference' | 'jsonText' | 'comment' | 'block' | 'gString' | 'longGString' | 'longString';

/** A sticky pattern, what it is, and the mode to enter after it. */
type Rule = readonly [pattern: RegExp, kind: TokenKind, next?: Mode | 'leave'];

interface Grammar {
  readonly rules: readonly Rule[];
  /** The kind of a character that no rule takes. */
  readonly rest: TokenKind;
  readonly endsWithLine?: boolean;
}

const WORD: Rule = [/[\p{L}_][\p{L}\d_]*/uy, 'plain'];
const CONSTANT: Rule = [/(?<!\.)(?:true|false|null)\b/y, 'constant'];
const OPENING: Rule = [/(?<!\\)\{\{/y, 'opening', 'reference'];
const ESCAPE: Rule = [/\\./y, 'string'];
const INTERPOLATION: Rule = [/\$\{/y, 'keyword', 'block'];
const JSON_KEY: Rule = [/"(?:[^"\\]|\\.)*"(?=\s*:)/y, 'key'];
const JSON_NUMBER: Rule = [/-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y, 'number'];

const CODE: readonly Rule[] = [
  [/\/\/.*/y, 'comment'],
  [/\/\*/y, 'comment', 'comment'],
  [/"""/y, 'string', 'longGString'],
  [/'''/y, 'string', 'longString'],
  [/"/y, 'string', 'gString'],
  [/'(?:[^'\\]|\\.)*'?/y, 'string'],
  // A slash starts a text only where no value stands before it.
  [/(?=\/)(?<=(?:^|[~(,=:[])\s*)\/(?:[^/\\]|\\.)+\//y, 'string'],
  [/\$(?:\??\.[\p{L}_][\p{L}\d_]*|(?![\p{L}_]))/uy, 'walk'],
  [/(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)[lLgGdDfFiI]?/y, 'number'],
  CONSTANT,
  [new RegExp(`(?<!\\.)(?:${KEYWORDS.join('|')})\\b`, 'y'), 'keyword'],
  [/[A-Za-z_]\w*(?=\(|\s*\{)/y, 'call'],
  WORD,
];

export const GRAMMARS: Readonly<Record<Mode, Grammar>> = {
  template: { rules: [OPENING], rest: 'plain' },
  reference: { rules: [[/\}\}/y, 'closing', 'leave']], rest: 'reference', endsWithLine: true },
  json: { rules: [JSON_KEY, [/"(?:[^"\\]|\\.)*"?/y, 'string'], JSON_NUMBER, CONSTANT, WORD], rest: 'plain' },
  jsonTemplate: {
    rules: [JSON_KEY, [/"/y, 'string', 'jsonText'], OPENING, JSON_NUMBER, CONSTANT, WORD],
    rest: 'plain',
  },
  jsonText: { rules: [ESCAPE, OPENING, [/"/y, 'string', 'leave']], rest: 'string', endsWithLine: true },
  groovy: { rules: CODE, rest: 'plain' },
  block: { rules: [[/\{/y, 'keyword', 'block'], [/\}/y, 'keyword', 'leave'], ...CODE], rest: 'plain' },
  comment: { rules: [[/\*\//y, 'comment', 'leave']], rest: 'comment' },
  gString: { rules: [ESCAPE, INTERPOLATION, [/"/y, 'string', 'leave']], rest: 'string', endsWithLine: true },
  longGString: { rules: [ESCAPE, INTERPOLATION, [/"""/y, 'string', 'leave']], rest: 'string' },
  longString: { rules: [ESCAPE, [/'''/y, 'string', 'leave']], rest: 'string' },
};
