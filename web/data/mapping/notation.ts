// A mapping as it is written: as `key: path` lines, or as JSON.
import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import type { Form, Forms, Mapping } from '#shared/records/form.ts';
import { fieldsOnPath } from '#shared/records/options.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import type { Span } from '#shared/script/source.ts';

export const NOTATIONS = ['Text', 'JSON'] as const;
export type Notation = (typeof NOTATIONS)[number];

export interface Written {
  readonly notation: Notation;
  readonly text: string;
}

export interface MappingFault extends Span {
  readonly message: string;
}

/** Its span is that of the path. */
interface Entry extends Span {
  readonly key: string;
  readonly path: string;
}

/** Falls back on JSON for a key that no line can hold. */
export function writeMapping(mapping: Mapping, wanted: Notation): Written {
  const entries = Object.entries(mapping);
  if (wanted === 'JSON' || entries.some(([key]) => key === '' || key !== key.trim() || /[\r\n]/.test(key))) {
    return { notation: 'JSON', text: JSON.stringify(mapping, null, 2) };
  }
  return { notation: 'Text', text: entries.map(([key, path]) => `${key}: ${path}`).join('\n') };
}

/** The mapping holds the entries that have no fault. */
export function readMapping(
  { notation, text }: Written,
  forms: Forms,
  source: Form,
): { readonly mapping: Mapping; readonly faults: readonly MappingFault[] } {
  const paths = new Map<string, string>();
  const faults: MappingFault[] = [];

  function faultOf({ key, path }: Entry): string | undefined {
    if (paths.has(key)) return `The key "${key}" is there twice.`;
    if (path === '') return `The key "${key}" needs a path, such as id.`;
    if (path.endsWith('.')) return `The path of "${key}" needs a field after its last dot.`;
    try {
      fieldsOnPath(forms, source, path);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  for (const part of notation === 'Text' ? partsOfLines(text) : partsOfJson(text)) {
    const message = 'message' in part ? part.message : faultOf(part);
    if (message !== undefined) faults.push({ start: part.start, end: part.end, message });
    else if ('key' in part) paths.set(part.key, part.path);
  }
  return { mapping: Object.fromEntries(paths), faults };
}

function partsOfLines(text: string): readonly (Entry | MappingFault)[] {
  return [...text.matchAll(/\S(?:.*\S)?/g)].map(({ 0: line, index }) => {
    const end = index + line.length;
    // A key may hold a colon, and a path cannot.
    const colon = line.lastIndexOf(':');
    if (colon < 1) return { start: index, end, message: 'A line needs a key, a colon and a path, as in label: title.' };
    const path = line.slice(colon + 1).trim();
    return { key: line.slice(0, colon).trim(), path, start: path === '' ? index : end - path.length, end };
  });
}

function partsOfJson(text: string): readonly (Entry | MappingFault)[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowEmptyContent: true, disallowComments: true });
  const spanOf = ({ offset, length }: Node | ParseError): Span => ({ start: offset, end: offset + length });
  const [error] = errors;
  if (error)
    return [{ ...spanOf(error), message: 'This is not JSON. Look for a missing or stray quote, comma or brace.' }];
  if (!root) return [];
  if (root.type !== 'object')
    return [{ ...spanOf(root), message: 'A mapping is an object, as in {"label": "title"}.' }];
  return (root.children ?? []).map((property) => {
    const [key, path = property] = property.children ?? [];
    if (path.type !== 'string') return { ...spanOf(path), message: 'A path is a text, as in "title".' };
    return { ...spanOf(path), key: String(key?.value), path: String(path.value) };
  });
}
