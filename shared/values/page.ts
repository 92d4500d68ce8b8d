// A large value is shown a page at a time: its entries for a table or a tree, its lines for JSON.
import { stringifyJson } from './json.ts';
import { type Preview, preview, sizeOf } from './preview.ts';
import { shorten } from './text.ts';
import { isContainer, isList, kindOf, type Value, type ValueKind } from './value.ts';

export type PageEntry = Preview & { readonly key: string };

export interface EntriesPage {
  readonly kind: ValueKind;
  /** Of the whole value: its items, keys or characters. */
  readonly size: number;
  readonly entries: readonly PageEntry[];
  /** The value itself, when it is neither a list nor an object. */
  readonly scalar: Value;
}

export interface LinesPage {
  /** Of the whole value, as indented JSON. */
  readonly size: number;
  readonly lines: readonly string[];
}

const ENTRY_ALLOWANCE = 4_000;
const LONGEST_SCALAR = 100_000;
const LONGEST_LINE = 2_000;

export function entriesPage(value: Value, offset: number, limit: number): EntriesPage {
  const whole = { kind: kindOf(value), size: sizeOf(value) };
  if (!isContainer(value)) {
    return { ...whole, entries: [], scalar: typeof value === 'string' ? shorten(value, LONGEST_SCALAR) : value };
  }
  const entry = (key: string, part: Value = null): PageEntry => ({ key, ...preview(part, ENTRY_ALLOWANCE) });
  const entries = isList(value)
    ? value.slice(offset, offset + limit).map((item, index) => entry(`${offset + index}`, item))
    : Object.keys(value)
        .slice(offset, offset + limit)
        .map((key) => entry(key, value[key]));
  return { ...whole, entries, scalar: null };
}

export function jsonLines(value: Value): readonly string[] {
  return stringifyJson(value, 2).split('\n');
}

export function linesPage(lines: readonly string[], offset: number, limit: number): LinesPage {
  return { size: lines.length, lines: lines.slice(offset, offset + limit).map((line) => shorten(line, LONGEST_LINE)) };
}
