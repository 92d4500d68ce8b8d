// Large values cut down to a bounded size, for events and pages.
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
const MOST_KEYS = 60;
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
  return isContainer(value) ? Object.keys(value).length : 0;
}

function cut(value: Value, allowance: number, path: Path, sizes: Record<string, number>): Value {
  if (leftOver(value, allowance) >= 0) return value;
  if (typeof value === 'string') {
    const shown = shorten(value, Math.max(Math.floor(allowance / 4), LEAST_TEXT));
    if (shown !== value) setKey(sizes, formatPath(path), value.length);
    return shown;
  }
  if (!isContainer(value)) return value;

  const allKeys = isList(value) ? [] : Object.keys(value);
  // A key cannot be shortened, since paths are made of it.
  const keys = allKeys.slice(0, MOST_KEYS).filter((key) => key.length <= LONGEST_KEY);
  const size = isList(value) ? value.length : allKeys.length;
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
  const parts = isList(value) ? value : Object.values(value);
  let left = allowance - parts.length * ENTRY_COST;
  if (left >= 0 && !isList(value)) for (const key in value) left -= key.length;
  for (let index = 0; index < parts.length && left >= 0; index++) left = leftOver(parts[index] ?? null, left);
  return left;
}
