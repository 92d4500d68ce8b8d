// Makes a half-written script fit to be parsed. Nothing before the cursor moves, so offsets there stay true.

import { RunError, tried } from '../../../runtime/errors.ts';
import { CLOSERS } from '../../groovy/syntax/parser.ts';
import { blank, codeOf, lineBefore, type OpenBracket, openBrackets, wordBefore } from '../brackets.ts';
import type { Mode } from '../grammars.ts';
import { openModes } from '../tokens.ts';

const MOST_LINES_GIVEN_UP = 6;
const QUOTES: Readonly<Partial<Record<Mode, string>>> = { gString: '"', longGString: '"""' };

/** What a statement needs after the bracket that follows its keyword. */
const SEQUELS = new Map(
  Object.entries({ if: '{}', while: '{}', for: '{}', switch: '{}', catch: '{}', try: 'finally {}', do: 'while (0)' }),
);

/**
 * Gives what `read` makes of the first repair that it takes. Repairs that keep the rest of the script come first, since
 * a later call or write can tell what a variable holds.
 * @param head The text up to the cursor. It ends in a whole name or value.
 * @param read Throws a positioned `RunError` for what it does not take.
 */
export function readRepaired<T>(head: string, tail: string, read: (source: string) => T): T | undefined {
  const attempt = (source: string): T | RunError => {
    return tried(
      () => read(source),
      (error) => error,
    );
  };
  const whole = attempt(head + tail);
  if (!(whole instanceof RunError)) return whole;

  const laterLines = tail.replace(/^.*/, '');
  if (laterLines.trim() !== '') {
    const lineStart = head.length - lineBefore(head, head.length).length;
    const withLineClosed = attempt(head + closersOf(head, lineStart) + laterLines);
    if (!(withLineClosed instanceof RunError)) return withLineClosed;
  }

  const lines = head.split('\n');
  for (let givenUp = 0; givenUp <= MOST_LINES_GIVEN_UP; givenUp++) {
    const kept = lines.join('\n');
    const cut = attempt(kept + closersOf(kept, 0));
    if (!(cut instanceof RunError)) return cut;
    // A fault on the cursor's own line most likely comes from an unfinished one above it.
    const faultyLine = Math.min(cut.position?.line ?? lines.length, lines.length - 1);
    const culprit = lines.findLastIndex((line, index) => index < faultyLine && line.trim() !== '');
    if (culprit < 0) return undefined;
    lines[culprit] = blank(lines[culprit] ?? '');
  }
  return undefined;
}

/** What closes the quotes, brackets and statements that were opened at an offset or after it. */
function closersOf(head: string, from: number): string {
  const code = codeOf(head, 'groovy');
  const modes = openModes(head, 'groovy');
  const quotes = modes.flatMap((mode) => QUOTES[mode] ?? []);
  let closers = QUOTES[modes.at(-1) ?? 'groovy'] ? (quotes.pop() ?? '') : '';
  for (const bracket of openBrackets(code).toReversed()) {
    closers += unfinishedIn(bracket);
    if (bracket.at < from) break;
    const isInText = code.startsWith('${', bracket.at - 1);
    closers += CLOSERS[bracket.mark] + (isInText ? (quotes.pop() ?? '') : sequelOf(bracket, code));
  }
  return closers;
}

/** The `:` that a `?` or a `case` waits for, and the last part of a `for`. */
function unfinishedIn({ mark, inside }: OpenBracket): string {
  const statement = inside.slice(inside.search(/[^;\n]*(?:\n\s*[?:.][^;\n]*)*$/));
  const questions = statement.match(/\?(?![.:=])(?= |\w|\$)/g)?.length ?? 0;
  const colons = statement.slice(statement.indexOf('?')).match(/(?<![?:]):(?!:)/g)?.length ?? 0;
  const ofChoices = ' : null'.repeat(Math.max(questions - colons, 0));
  if (/^\s*case\b(?!.*(?::|->))/.test(statement)) return `${ofChoices}: null`;
  return mark === '(' && inside.split(';').length === 2 ? `${ofChoices};` : ofChoices;
}

function sequelOf({ at }: OpenBracket, code: string): string {
  const before = lineBefore(code, at).trimEnd();
  return SEQUELS.get(wordBefore(before, before.length)) ?? '';
}
