// Parts a pasted command into its words, as a Unix shell would, or cmd.exe where it is written for that.
import { RunError } from '../runtime/errors.ts';

const PIECE = /\s+|#.*|\\\r?\n|\\[\s\S]|'[^']*'|\$'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"|[^\s\\'"$|;]+|[$|;]/y;
const ESCAPE = /\\(?:x([\da-f]{1,2})|u([\da-f]{4})|([0-7]{1,3})|([\s\S]))/gi;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

/**
 * Up to the end of the first command.
 * @throws RunError for a quote that is not closed.
 */
export function shellWords(pasted: string): readonly string[] {
  const text = asUnix(pasted);
  const words: string[] = [];
  let word: string | undefined;
  const endWord = (): void => {
    if (word !== undefined) words.push(word);
    word = undefined;
  };
  for (let at = 0; at < text.length; ) {
    PIECE.lastIndex = at;
    const [found] = PIECE.exec(text) ?? [];
    if (found === undefined && text[at] === '\\') break;
    if (found === undefined) {
      throw new RunError(`The quote in line ${text.slice(0, at).split('\n').length} of the command is never closed.`);
    }
    const piece = found.startsWith('#') && word !== undefined ? '#' : found;
    at += piece.length;
    if (word === undefined && /^(?:[|;>]|&&)/.test(piece)) break;
    if (piece === '|' || piece === ';') break;
    if (/^\s/.test(piece)) endWord();
    else if (!/^\\\r?\n/.test(piece) && !(word === undefined && piece.startsWith('#')))
      word = (word ?? '') + valueOfPiece(piece);
  }
  endWord();
  return words;
}

function asUnix(pasted: string): string {
  const text = pasted.replace(/[\u00a0\u2007\u202f]/g, ' ').replace(/^\s*[$>] /, '');
  // cmd.exe escapes with ^, and a line that ends in one goes on.
  if (/^\s*curl(?:\.exe)?\s+\^"|\^\r?\n/i.test(text))
    return text.replace(/\^\r?\n(\r?\n)?|\^([\s\S])/g, (_, blank, kept) => kept ?? (blank ? '\n' : ''));
  // Pages curl their quotes, and leave spaces after a line's backslash. PowerShell has a backtick there.
  const straight = /['"]/.test(text) ? text : text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
  return straight.replace(/ [\\`][ \t]*\r?\n/g, ' \\\n');
}

function valueOfPiece(piece: string): string {
  if (piece.startsWith('\\')) return piece.slice(1);
  if (piece.startsWith("'")) return piece.slice(1, -1);
  if (piece.startsWith('"')) return piece.slice(1, -1).replace(/\\\r?\n|\\([\\"$`])/g, '$1');
  if (!piece.startsWith("$'")) return piece;
  return piece.slice(2, -1).replace(ESCAPE, (_, hex?: string, wide?: string, octal?: string, letter = '') => {
    const digits = hex ?? wide ?? octal;
    return digits === undefined
      ? (CONTROLS[letter] ?? letter)
      : String.fromCharCode(Number.parseInt(digits, octal ? 8 : 16));
  });
}
