// What typed text means as a JSON value, and the text that shows a value again.
import { faultOf } from '#shared/runtime/errors.ts';
import { convert } from '#shared/types/convert.ts';
import { type FieldType, single } from '#shared/types/field-type.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { isContainer, isList, type Value } from '#shared/values/value.ts';

/** `auto` goes by the field's type and by the look of the text. The others are the user's word against that. */
export type Reading = 'auto' | 'text' | 'json';

export type Understood = { readonly value: Value } | { readonly fault: JsonError };

const JSON_START = /^\s*(?:\[|\{(?!\{))/;
const JSON_SCALAR = /^(?:true|false|null|"(?:[^"\\]|\\.)*")$/;
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const TEXT_OR_REFERENCE = /"(?:[^"\\]|\\.)*"|\{\{[^{}"\n]+\}\}/g;
const LONGEST_LINE = 36;

export function takesText({ name, list }: FieldType): boolean {
  return !list && (name === 'string' || name === 'date' || name === 'date_time');
}

export function looksLikeJson(text: string): boolean {
  return JSON_START.test(text);
}

export function isReadAsJson(text: string, reading: Reading, type: FieldType): boolean {
  return reading === 'json' || (reading === 'auto' && !takesText(type) && looksLikeJson(text));
}

export function understand(text: string, reading: Reading, type: FieldType): Understood {
  if (isReadAsJson(text, reading, type)) return readJson(text);
  if (reading === 'text' || takesText(type)) return { value: text };
  const trimmed = text.trim();
  const scalar = JSON_SCALAR.test(trimmed) || isExactNumber(trimmed) ? readJson(trimmed) : undefined;
  return scalar && 'value' in scalar ? scalar : { value: text };
}

/** The text and reading from which `understand` gives this very value. */
export function spell(value: Value, type: FieldType): { readonly text: string; readonly reading: Reading } {
  const text = typeof value === 'string' ? value : formatJson(value);
  const guess = understand(text, 'auto', type);
  if ('value' in guess && stringifyJson(guess.value) === stringifyJson(value)) return { text, reading: 'auto' };
  return { text, reading: typeof value === 'string' ? 'text' : 'json' };
}

/** On one line where that is short. */
export function formatJson(value: Value): string {
  if (!isContainer(value)) return stringifyJson(value);
  const lines = stringifyJson(value, 2);
  const line = lines.replace(/,\n\s*/g, ', ').replace(/\n\s*/g, '');
  const isRowOfScalars = isList(value) && !value.some(isContainer);
  return line.length <= LONGEST_LINE || isRowOfScalars ? line : lines;
}

/** Not `007`, `+33` or `12e4`, which are more often codes, nor a fraction with more digits than a number holds. */
function isExactNumber(text: string): boolean {
  if (!DECIMAL.test(text)) return String(Number(text)) === text && Number.isFinite(Number(text));
  return !faultOf(() => convert(text, single('number'), ''));
}

/** A reference may stand in JSON without quotes: `{"id": {{order.id}}}`. */
function readJson(text: string): Understood {
  const withBare = (change: (reference: string) => string): string =>
    text.replace(TEXT_OR_REFERENCE, (part) => (part.startsWith('"') ? part : change(part)));
  try {
    // First with stand-ins of the same length, so that a fault is reported where the user sees it.
    parseJson(withBare((reference) => `"${' '.repeat(reference.length - 2)}"`));
    return { value: parseJson(withBare((reference) => JSON.stringify(reference))) };
  } catch (error) {
    if (error instanceof JsonError) return { fault: error };
    throw error;
  }
}
