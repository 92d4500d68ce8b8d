// Compiles one input of a card.

import type { ValueField } from '../cards/definition.ts';
import type { Input } from '../flow/input.ts';
import type { PlacedCard, Viewpoint } from '../flow/outline.ts';
import { inputOf, meantInputOf } from '../flow/references.ts';
import type { Limits } from '../runtime/limits.ts';
import { parseScript } from '../script/languages.ts';
import type { CompiledScript } from '../script/script.ts';
import { convert, convertEditable } from '../types/convert.ts';
import type { FieldType } from '../types/field-type.ts';
import type { Editable } from '../values/patch.ts';
import type { Value } from '../values/value.ts';
import { compileValue } from './compile-value.ts';
import { type CompiledInput, fixedInput, plainInput, preparedInput } from './compiled-input.ts';
import type { Evaluator } from './scope.ts';
import type { SlotTable } from './slots.ts';

export interface InputPlace {
  readonly placed: PlacedCard;
  /** Where names are resolved from. */
  readonly from: Viewpoint;
  readonly slots: SlotTable;
  readonly limits: Limits;
}

export function compileAddedInput(name: string, place: InputPlace, type?: FieldType): CompiledInput<Editable> {
  if (type) return compileValueInput(name, { read: (value, subject) => convertEditable(value, type, subject) }, place);
  const input = meantInputOf(place.placed, name);
  if (input.type) return compileValueInput(name, { read: (value) => value }, place);
  const compiled = compileWritten(name, input, place);
  return 'read' in compiled ? plainInput(name, compiled.read) : fixedInput(name, compiled.constant, compiled.constant);
}

export function compileValueInput<T>(
  name: string,
  field: Pick<ValueField<T>, 'read' | 'fallback' | 'escape' | 'show'>,
  place: InputPlace,
): CompiledInput<T> {
  const subject = `Input "${name}"`;
  const fixed = (value: Value): CompiledInput<T> => fixedInput(name, value, field.read(value, subject), field.show);
  if (!Object.hasOwn(place.placed.card.inputs, name)) return fixed(field.fallback ?? null);

  const input = meantInputOf(place.placed, name);
  const { type } = input;
  const compiled = compileWritten(name, input, place, field.escape);
  if ('constant' in compiled) return fixed(type ? convert(compiled.constant, type, subject) : compiled.constant);
  const prepare = (value: Editable): T => field.read(type ? convertEditable(value, type, subject) : value, subject);
  return preparedInput(name, compiled.read, prepare, field.show);
}

function compileWritten(
  name: string,
  input: Input,
  { placed, from, slots, limits }: InputPlace,
  escapeText?: ValueField['escape'],
): { readonly constant: Value } | { readonly read: Evaluator<Editable> } {
  return input.form === 'script'
    ? { read: parseScript(input, limits).compile(slots.placeOf(placed, from, name)) }
    : compileValue(input.value, (start) => slots.ofName(from, start), escapeText);
}

export function compileScriptInput(
  name: string,
  { placed, from, slots, limits }: InputPlace,
): CompiledInput<CompiledScript> {
  const input = inputOf(placed, name);
  const { source, language } = input.form === 'script' ? input : { source: '', language: undefined };
  const script = parseScript({ source, language }, limits).compile(slots.placeOf(placed, from, name));
  return fixedInput(name, source, script);
}
