// Between the boxes of the test input's form and its JSON.

import { faultOf } from '#shared/runtime/errors.ts';
import { convert } from '#shared/types/convert.ts';
import { type FieldType, single, type TypeName } from '#shared/types/field-type.ts';
import type { Value, ValueObject } from '#shared/values/value.ts';
import { spell, understand } from '../../editor/typed-value.ts';
import type { Speller } from '../../ui/use-spelling.ts';

/** `undefined` leaves the key out. Every other key stays as it is, and where it is. */
export function withEntry(object: ValueObject, key: string, value: Value | undefined): ValueObject {
  const { [key]: _old, ...others } = object;
  return value === undefined ? others : { ...object, [key]: value };
}

/** Text that does not fit the type is kept as text, so that nothing typed is lost. */
export function valueOfText(text: string, type: TypeName): Value | undefined {
  if (text === '') return undefined;
  const understood = understand(text, 'auto', single(type));
  return 'value' in understood ? understood.value : text;
}

export function textOfValue(value: Value | undefined, type: TypeName): string {
  if (value === undefined || value === null) return '';
  const { text, reading } = spell(value, single(type));
  // A text that would be read as something else keeps its quotes.
  return reading === 'text' ? JSON.stringify(text) : text;
}

/** What a run would say against the value. */
export function faultOfValue(value: Value | undefined, type: FieldType): string | undefined {
  return faultOf(() => convert(value ?? null, type, 'This'))?.message;
}

export function spellerOf(type: TypeName): Speller<string> {
  return { write: (value) => textOfValue(value, type), read: (text) => valueOfText(text, type) };
}
