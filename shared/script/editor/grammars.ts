// How each kind of editor text is coloured. Unlike the parsers, these take half-written text, a line at a time.
import { KEYWORDS } from '../groovy/keywords.ts';

export const SYNTAXES = ['groovy', 'jitterbit', 'template', 'json', 'jsonTemplate'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export type TokenKind =
  | 'plain'
  | 'keyword'
  | 'string'
  | 'number'
  | 'constant'
  | 'comment'
  | 'key'
  | 'call'
  /** The `$` of a walk with the name after it, `$name` in a text, or a node path. */
  | 'walk'
  | 'global'
  | 'tag'
  /** The three parts of a `{{reference}}`. */
  | 'opening'
  | 'reference'
  | 'closing';

type TextMode = 'jsonText' | 'gString' | 'longGString' | 'longString' | 'dialectText' | 'dialectSingleText';
export type Mode = Syntax | TextMode | 'reference' | 'comment' | 'block';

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
const PLACEHOLDER: Rule = [/\$[\p{L}_][\p{L}\w]*(?:\.[\p{L}_][\p{L}\w]*)*/uy, 'walk'];
const JSON_KEY: Rule = [/"(?:[^"\\]|\\.)*"(?=\s*:)/y, 'key'];
const JSON_NUMBER: Rule = [/-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y, 'number'];

const COMMENTS: readonly Rule[] = [
  [/\/\/.*/y, 'comment'],
  [/\/\*/y, 'comment', 'comment'],
];

const CODE: readonly Rule[] = [
  [/\s+/y, 'plain'],
  ...COMMENTS,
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

const DIALECT: readonly Rule[] = [
  ...COMMENTS,
  [/<\/?trans>/iy, 'tag'],
  [/"/y, 'string', 'dialectText'],
  [/'/y, 'string', 'dialectSingleText'],
  [/\\?\$(?:[\p{L}_][\p{L}\w.]*)?/uy, 'global'],
  [/[\p{L}_][\p{L}\w]*#?\d*\\?\$[\p{L}\w.#$]*/uy, 'walk'],
  [/\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y, 'number'],
  [/(?:true|false)\b/iy, 'constant'],
  [/(?:If|Case|While)(?=\s*\()/iy, 'keyword'],
  [/[A-Za-z_]\w*(?=\s*\()/y, 'call'],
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
  jitterbit: { rules: DIALECT, rest: 'plain' },
  dialectText: { rules: [ESCAPE, [/"/y, 'string', 'leave']], rest: 'string' },
  dialectSingleText: { rules: [ESCAPE, [/'/y, 'string', 'leave']], rest: 'string' },
  block: { rules: [[/\{/y, 'keyword', 'block'], [/\}/y, 'keyword', 'leave'], ...CODE], rest: 'plain' },
  comment: { rules: [[/\*\//y, 'comment', 'leave']], rest: 'comment' },
  gString: {
    rules: [ESCAPE, INTERPOLATION, PLACEHOLDER, [/"/y, 'string', 'leave']],
    rest: 'string',
    endsWithLine: true,
  },
  longGString: { rules: [ESCAPE, INTERPOLATION, PLACEHOLDER, [/"""/y, 'string', 'leave']], rest: 'string' },
  longString: { rules: [ESCAPE, [/'''/y, 'string', 'leave']], rest: 'string' },
};
