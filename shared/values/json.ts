// JSON that keeps every digit of a long whole number, at the speed of the native functions.
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { JsonError, locateJsonError } from './json-error.ts';
import { fromBigInt, type Scalar, type Value } from './value.ts';

/** Carries a bigint through the native functions as a text. Random, so that no data can spell it. */
const MARK = `bigint-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

/** Long fractions are common in real data, and must not match. */
const MAY_HOLD_LONG_NUMBER = /(?:^|[:,[\s-])\d{16}/;
const QUOTE_OR_LONG_NUMBER = /"|(?<=^|[:,[\s])(-?[1-9]\d{15,})(?:\.0+)?(?=\s*(?:[,\]}]|$))/g;

/** A value that nothing else can see yet. */
type Parsed = Scalar | Parsed[] | { [key: string]: Parsed };
type JsonLimits = Pick<Limits, 'nesting' | 'listItems'>;

/** @throws JsonError, which says where the text goes wrong or which limit it passes. */
export function parseJson(text: string, limits: JsonLimits = DEFAULT_LIMITS): Value {
  const source = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  const marked = MAY_HOLD_LONG_NUMBER.test(source) ? markLongNumbers(source) : source;
  let parsed: Parsed;
  try {
    parsed = JSON.parse(marked);
  } catch {
    throw locateJsonError(source);
  }
  return finish(parsed, 0, limits, marked.length !== source.length);
}

export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const mark = (_key: string, part: unknown): unknown => (typeof part === 'bigint' ? MARK + part : part);
    return JSON.stringify(value, mark, indent).replace(MARKED, '$1');
  }
}

function markLongNumbers(text: string): string {
  const pattern = new RegExp(QUOTE_OR_LONG_NUMBER);
  let marked = '';
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '"') {
      pattern.lastIndex = endOfString(text, match.index);
    } else {
      marked += `${text.slice(copied, match.index)}"${MARK}${match[1]}"`;
      copied = pattern.lastIndex;
    }
  }
  return marked + text.slice(copied);
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at + 1;
  }
  return text.length;
}

/** Holds freshly parsed data to the limits, and turns marked texts back into numbers. */
function finish(parsed: Parsed, depth: number, limits: JsonLimits, marked: boolean): Parsed {
  if (typeof parsed !== 'object' || parsed === null) return finishScalar(parsed, marked);
  if (depth >= limits.nesting) {
    throw new JsonError(`The data is nested deeper than the limit of ${limits.nesting} levels`);
  }
  if (Array.isArray(parsed)) {
    if (parsed.length > limits.listItems) {
      throw new JsonError(`A list has more than the limit of ${limits.listItems.toLocaleString('en')} items`);
    }
    for (let index = 0; index < parsed.length; index++) {
      const part = finish(parsed[index] ?? null, depth + 1, limits, marked);
      if (marked) parsed[index] = part;
    }
  } else {
    for (const key in parsed) {
      const part = finish(parsed[key] ?? null, depth + 1, limits, marked);
      if (marked) parsed[key] = part;
    }
  }
  return parsed;
}

function finishScalar(scalar: Scalar, marked: boolean): Scalar {
  if (typeof scalar === 'number' && !Number.isFinite(scalar)) {
    throw new JsonError('A number is larger than the limit of about 1.8e308');
  }
  const isLongNumber = marked && typeof scalar === 'string' && scalar.startsWith(MARK);
  return isLongNumber ? fromBigInt(BigInt(scalar.slice(MARK.length))) : scalar;
}
