// Rewrites a Java regular expression as a JavaScript one, and refuses what would mean something else there.
import { fail, unsupported } from './exceptions.ts';

export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** Whether a repeated group holds a repetition or a choice: the shape that can backtrack without end. */
  readonly mayBlowUp: boolean;
}

const SPACE = ' \\t\\n\\v\\f\\r';
const NAMED_CLASSES = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    XDigit: '0-9a-fA-F',
    Punct: '!-\\/:-@\\[-`\\{-~',
    Graph: '!-~',
    Print: ' -~',
    ASCII: '\\x00-\\x7f',
    Cntrl: '\\x00-\\x1f\\x7f',
    Blank: ' \\t',
    Space: SPACE,
    InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  }),
);
const ESCAPED_CLASSES = new Map(
  Object.entries({
    s: SPACE,
    h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
    v: '\\n-\\r\\x85\\u2028\\u2029',
  }),
);
const AT_END = '(?![^])';
const NOT_INSIDE_BREAK = '(?!(?<=\\r)\\n)';
const BEFORE_LAST_BREAK = `${NOT_INSIDE_BREAK}(?=(?:\\r\\n|[\\n\\r])?${AT_END})`;
const WORD = '[\\p{L}\\p{Nd}_]';
const ESCAPED_ANCHORS = new Map(
  Object.entries({
    A: '(?<![^])',
    z: AT_END,
    Z: BEFORE_LAST_BREAK,
    R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
    b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
    B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  }),
);
const PIECE =
  /\\Q[\s\S]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|\w)|\\x\{\w+\}|\\0[0-7]{1,3}|\\[\s\S]|\(\?[a-zA-Z-]+[:)]|\(\?>|\{\d+(?:,\d*)?\}|&&|[\s\S]/gu;

export function translatePattern(pattern: string, givenFlags: string): Translation {
  const prefix = /^(?:\(\?[imsxu]+\))+/.exec(pattern)?.[0] ?? '';
  const flags = givenFlags + prefix;
  const body = pattern.slice(prefix.length);
  const pieces = (flags.includes('x') ? body.replace(/(\\[\s\S])|\s+|#.*/g, '$1') : body).match(PIECE) ?? [];
  // Without (?u), Java folds the case of ASCII letters only. JavaScript always folds them all.
  if (flags.includes('i') && !flags.includes('u') && /(?![a-zA-Z])\p{Cased}/u.test(body)) {
    unsupported('Letters beyond ASCII with (?i) rather than (?iu)');
  }
  const groupsThatVary: boolean[] = [];
  let source = '';
  let isInClass = false;
  let mayBlowUp = false;
  for (const [index, piece] of pieces.entries()) {
    if (isInClass) {
      isInClass = piece !== ']' || /(?<!\\)\[\^?$/.test(source);
      source += isInClass ? translateInClass(piece, pieces[index - 1], pieces[index + 1]) : ']';
      continue;
    }
    isInClass = piece === '[';
    if (piece === '+' && isRepetition(pieces[index - 1]) && pieces[index - 2] !== '(')
      unsupported('Possessive quantifiers');
    if (piece === '(') groupsThatVary.push(false);
    if (piece === '|' || (isRepetition(piece) && pieces[index - 1] !== '(')) groupsThatVary.fill(true);
    if (piece === ')' && groupsThatVary.pop() && /^[*+{]/.test(pieces[index + 1] ?? '')) mayBlowUp = true;
    source += translatePiece(piece, flags);
  }
  return { source, flags: [...'ims'].filter((flag) => flags.includes(flag)).join(''), mayBlowUp };
}

function isRepetition(piece = ''): boolean {
  return /^(?:[*+?]|\{\d.*)$/.test(piece);
}

function translatePiece(piece: string, flags: string): string {
  if (piece === '(?>') unsupported('Atomic groups');
  if (piece.startsWith('(?')) unsupported('Flags after the start of a regular expression');
  if (piece === '$') return flags.includes('m') ? `${NOT_INSIDE_BREAK}$` : BEFORE_LAST_BREAK;
  if (piece === '^' && flags.includes('m')) return `${NOT_INSIDE_BREAK}^(?=[^])`;
  if (piece === ']' || piece === '}') return `\\${piece}`;
  if (!piece.startsWith('\\')) return piece;
  const members = classOf(piece);
  if (members) return `[${isNegated(piece) ? '^' : ''}${members}]`;
  return ESCAPED_ANCHORS.get(piece.slice(1)) ?? translateEscape(piece);
}

function translateInClass(piece: string, before = '', following = ''): string {
  if (piece === '[' || piece === '&&') unsupported('Character classes inside character classes');
  if (piece === ']') return '\\]';
  if (piece === '-' && [before, following].some((beside) => /^\\[dwshvp]/i.test(beside))) return '\\-';
  if (!piece.startsWith('\\')) return piece;
  if (piece === '\\S') return '\\x00-\\x08\\x0e-\\x1f!-\\u{10ffff}';
  const members = classOf(piece);
  if (members && isNegated(piece)) unsupported(`Classes such as ${piece} inside [ ]`);
  return members ?? translateEscape(piece);
}

function isNegated(escaped: string): boolean {
  return /^\\[A-Z]/.test(escaped);
}

function classOf(escaped: string): string | undefined {
  const name = /^\\p\{?([^}]+)/i.exec(escaped)?.[1];
  if (name === undefined) return ESCAPED_CLASSES.get(escaped.slice(1).toLowerCase());
  const bare = name.replace(/^Is/, '');
  const isScript =
    bare !== name && bare.length > 2 && !/^(Alphabetic|Letter|Lowercase|Uppercase|Punctuation)$/.test(bare);
  return NAMED_CLASSES.get(name) ?? `\\p{${isScript ? 'Script=' : ''}${bare}}`;
}

function translateEscape(escaped: string): string {
  const rest = escaped.slice(1);
  if (rest.startsWith('Q')) return Array.from(rest.slice(1).replace(/\\E$/, ''), literal).join('');
  if (rest.startsWith('x{')) return `\\u${rest.slice(1)}`;
  if (/^0./.test(rest)) return literal(String.fromCharCode(Number.parseInt(rest, 8)));
  if (rest === 'e' || rest === 'a') return rest === 'e' ? '\\x1b' : '\\x07';
  if (rest === 'G' || rest === 'X') unsupported(`Regular expressions with ${escaped}`);
  if (rest === '') fail('PatternSyntaxException', 'A regular expression ends in a lone backslash.');
  return /^[a-zA-Z0-9]/.test(rest) ? escaped : literal(rest);
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
