// A fault has a point, and an underline needs a stretch.
import type { Span } from '../source.ts';

/** The start of a walk, a name or a node path, a number, a quoted text, or an operator. */
const PIECE =
  /\$\??(?:\.[\p{L}\w]+|\[[^\]\n]*\])|[\p{L}\w$][\p{L}\w$#]*|'(?:[^'\\\n]|\\.)*'?|"(?:[^"\\\n]|\\.)*"?|[-+*/%<>=!&|?:.]+|\S/uy;
const LAST_PIECE = /[\p{L}\w$]*[^\p{L}\w$\s]*$/u;

/** Never empty, unless the text is blank. A fault that nothing follows on its line is shown on what precedes it. */
export function stretchAt(text: string, offset: number): Span {
  PIECE.lastIndex = offset;
  if (PIECE.test(text)) return { start: offset, end: PIECE.lastIndex };
  const before = text.slice(0, offset).trimEnd();
  const piece = LAST_PIECE.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
  return before === '' ? { start: 0, end: text.length } : { start: before.length - piece.length, end: before.length };
}
