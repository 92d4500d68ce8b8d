// Says where JSON goes wrong. The native parser's messages differ by engine, and often give no position.
import { printParseErrorCode, visit } from 'jsonc-parser';

export class JsonError extends Error {
  constructor(
    readonly reason: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(line === undefined ? reason : `${reason} at line ${line}, column ${column}`);
  }
}

const REASONS: Record<string, string> = {
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing }',
  CloseBracketExpected: 'Expected a closing ]',
  EndOfFileExpected: 'Expected nothing more after the value',
  InvalidCommentToken: 'JSON allows no comment',
  InvalidNumberFormat: 'Found a malformed number',
  UnexpectedEndOfNumber: 'Found a malformed number',
  UnexpectedEndOfString: 'A text lacks its closing quote',
  InvalidUnicode: 'A text has a malformed \\u escape',
  InvalidEscapeCharacter: 'A text has an unknown \\ escape',
  InvalidCharacter: 'A text holds a tab or another control character',
};

/** The first fault in a text that `JSON.parse` refused, or read an endless number from. */
export function locateJsonError(text: string): JsonError {
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 20)));
    throw new JsonError(REASONS[printParseErrorCode(code)] ?? `Unexpected ${found}`, line + 1, column + 1);
  };
  const onLiteralValue = (value: unknown, _offset: number, _length: number, line: number, column: number): void => {
    if (value === Infinity || value === -Infinity)
      throw new JsonError('A number is larger than the limit of about 1.8e308', line + 1, column + 1);
  };
  try {
    visit(text, { onError, onLiteralValue }, { disallowComments: true });
  } catch (error) {
    if (error instanceof JsonError) return error;
    if (error instanceof RangeError) return new JsonError('The data is nested too deeply');
    throw error;
  }
  return new JsonError('Found a character that JSON does not allow');
}
