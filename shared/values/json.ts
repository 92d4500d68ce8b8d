// JSON that keeps every digit of a long whole number, at the speed of the native functions.
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { JsonError, locateJsonError } from './json-error.ts';
import { fromBigInt, type Scalar, type Value } from './value.ts';

/** Carries a bigint through the native functions as a text. Random, so that no data can spell it. */
const MARK = `bigint-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

/** Long fractions are common in real data, and must not match. */
const MAY_HOLD_LONG_NUMBER = /(?:^|[:,[\s-])\d{16}/;
const SEARCHED_CHARACTERS = 20_000;
const QUOTE_OR_LONG_NUMBER = /"|(?<=^|[:,[\s])(-?[1-9]\d{15,})(?:\.0+)?(?=\s*(?:[,\]}]|$))/g;

/** A value that nothing else can see yet. */
type Parsed = Scalar | Parsed[] | { [key: string]: Parsed };

export interface JsonLimits extends Pick<Limits, 'nesting' | 'listItems'> {
  /** The levels of a request or a bundle around what it carries, which do not count as nesting. */
  readonly outerLevels?: number;
}

/** @throws JsonError, which says where the text goes wrong or which limit it passes. */
export function parseJson(text: string, limits: JsonLimits = DEFAULT_LIMITS): Value {
  const source = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  // A search of the whole text costs a tenth of parsing it, and long ids that are there at all nearly always come early.
  if (!MAY_HOLD_LONG_NUMBER.test(source.slice(0, SEARCHED_CHARACTERS))) {
    const parsed = parseNatively(source, source);
    if (!hasLargeNumber(parsed, 0, limits, source)) return parsed;
  }
  const parsed = parseNatively(markLongNumbers(source), source);
  hasLargeNumber(parsed, 0, limits, source);
  return unmark(parsed);
}

function parseNatively(text: string, source: string): Parsed {
  try {
    return JSON.parse(text);
  } catch {
    throw locateJsonError(source);
  }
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

/** Whether a number in it is past 2^53, and so may have lost digits. On the way, holds the data to the limits. */
function hasLargeNumber(parsed: Parsed | undefined, depth: number, limits: JsonLimits, source: string): boolean {
  if (typeof parsed === 'number') {
    if (Math.abs(parsed) <= Number.MAX_SAFE_INTEGER) return false;
    if (Number.isFinite(parsed)) return true;
    throw locateJsonError(source);
  }
  if (typeof parsed !== 'object' || parsed === null) return false;
  if (depth >= limits.nesting + (limits.outerLevels ?? 0)) {
    throw new JsonError(`The data is nested deeper than the limit of ${limits.nesting} levels`);
  }
  let found = false;
  if (Array.isArray(parsed)) {
    if (parsed.length > limits.listItems) {
      throw new JsonError(`A list has more than the limit of ${limits.listItems.toLocaleString('en')} items`);
    }
    for (const item of parsed) if (mayHoldOne(item) && hasLargeNumber(item, depth + 1, limits, source)) found = true;
  } else {
    for (const key in parsed) {
      const part = parsed[key];
      if (mayHoldOne(part) && hasLargeNumber(part, depth + 1, limits, source)) found = true;
    }
  }
  return found;
}

/** Spares most values a call. */
function mayHoldOne(part: Parsed | undefined): boolean {
  return typeof part === 'number' ? Math.abs(part) > Number.MAX_SAFE_INTEGER : typeof part === 'object';
}

/** Turns marked texts back into numbers, in place. */
function unmark(parsed: Parsed): Parsed {
  if (typeof parsed === 'string')
    return parsed.startsWith(MARK) ? fromBigInt(BigInt(parsed.slice(MARK.length))) : parsed;
  if (Array.isArray(parsed)) for (const [index, item] of parsed.entries()) parsed[index] = unmark(item);
  else if (typeof parsed === 'object') for (const key in parsed) parsed[key] = unmark(parsed[key] ?? null);
  return parsed;
}
