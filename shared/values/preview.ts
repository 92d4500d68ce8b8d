// Large values cut down to a bounded size, for events and pages.
import { countKeys, firstKeys } from './key-count.ts';
import { formatPath, type Path, readPath } from './path.ts';
import { shorten } from './text.ts';
import { isContainer, isList, setKey, type Value } from './value.ts';

export type Preview = {
  /** The value itself when it is small; else the same shape with fewer items, keys and characters. */
  readonly value: Value;
  /** The true size of each part that was cut, by its path. Empty when the value is whole. */
  readonly sizes: Readonly<Record<string, number>>;
};

/** Allowances are in characters of JSON, roughly. */
const DEFAULT_ALLOWANCE = 16_000;
const ENTRY_COST = 16;
const MOST_ITEMS = 10;
const LONGEST_KEY = 200;
const LEAST_TEXT = 80;

export function preview(value: Value, allowance: number = DEFAULT_ALLOWANCE): Preview {
  const sizes: Record<string, number> = {};
  return { value: cut(value, allowance, [], sizes), sizes };
}

/** The number of items, keys or characters that the whole value has at a path; 0 for other values. */
export function sizeAt({ value, sizes }: Preview, path: Path = []): number {
  const key = formatPath(path);
  return (Object.hasOwn(sizes, key) ? sizes[key] : undefined) ?? sizeOf(readPath(value, path));
}

export function sizeOf(value: Value): number {
  if (typeof value === 'string' || isList(value)) return value.length;
  return isContainer(value) ? countKeys(value) : 0;
}

function cut(value: Value, allowance: number, path: Path, sizes: Record<string, number>): Value {
  if (leftOver(value, allowance) >= 0) return value;
  if (typeof value === 'string') {
    const shown = shorten(value, Math.max(Math.floor(allowance / 4), LEAST_TEXT));
    if (shown !== value) setKey(sizes, formatPath(path), value.length);
    return shown;
  }
  if (!isContainer(value)) return value;

  // A key cannot be shortened, since paths are made of it.
  const keys = (isList(value) ? [] : firstKeys(value)).filter((key) => key.length <= LONGEST_KEY);
  const size = sizeOf(value);
  const shown = Math.min(Math.floor(allowance / ENTRY_COST), isList(value) ? Math.min(size, MOST_ITEMS) : keys.length);
  if (shown < size) setKey(sizes, formatPath(path), size);
  const share = (allowance - ENTRY_COST) / shown;
  if (isList(value)) return value.slice(0, shown).map((item, index) => cut(item, share, [...path, `${index}`], sizes));
  const object: Record<string, Value> = {};
  for (const key of keys.slice(0, shown)) setKey(object, key, cut(value[key] ?? null, share, [...path, key], sizes));
  return object;
}

/** What remains of an allowance after the value. Stops counting once it is negative. */
function leftOver(value: Value, allowance: number): number {
  if (!isContainer(value)) return allowance - (typeof value === 'string' ? value.length : 0);
  let left = allowance - sizeOf(value) * ENTRY_COST;
  if (isList(value)) {
    for (let index = 0; index < value.length && left >= 0; index++) left = leftOver(value[index] ?? null, left);
  } else if (left >= 0) {
    for (const key in value) if (left >= 0) left = leftOver(value[key] ?? null, left - key.length);
  }
  return left;
}
