// Compiles one input of a card.

import type { ValueField } from '../cards/definition.ts';
import type { PlacedCard, Viewpoint } from '../flow/outline.ts';
import { inputOf, meantInputOf } from '../flow/references.ts';
import { toRunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { parseScript } from '../script/languages.ts';
import type { CompiledScript } from '../script/script.ts';
import { convert, convertEditable } from '../types/convert.ts';
import type { FieldType } from '../types/field-type.ts';
import type { Editable } from '../values/patch.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { compileValue } from './compile-value.ts';
import type { Evaluator, Scope } from './scope.ts';
import type { SlotTable } from './slots.ts';

export interface CompiledInput<T> {
  readonly name: string;
  /** The input's value, as a watcher is shown it. `undefined` for one that has none to show. */
  readonly evaluate: Evaluator<Editable> | undefined;
  readonly show?: ValueField['show'];
  /** From that value to what the card takes. */
  prepare(value: Editable, scope: Scope): T;
  /** What the card takes, where that is the same in every run. */
  readonly fixed?: { readonly value: T };
}

export interface InputPlace {
  readonly placed: PlacedCard;
  /** Where names are resolved from. */
  readonly from: Viewpoint;
  readonly slots: SlotTable;
  readonly limits: Limits;
}

const NO_VARIABLES: ValueObject = Object.freeze({});

export function compileAddedInput(name: string, place: InputPlace, type?: FieldType): CompiledInput<Editable> {
  if (type) return compileValueInput(name, { read: (value, subject) => convertEditable(value, type, subject) }, place);
  const compiled = compileValueInput(name, { read: asItIs }, place);
  return compiled.fixed || meantInputOf(place.placed, name).type ? compiled : { ...compiled, prepare: asItIs };
}

function asItIs(value: Editable): Editable {
  return value;
}

export function compileValueInput<T>(
  name: string,
  field: Pick<ValueField<T>, 'read' | 'fallback' | 'escape' | 'show'>,
  { placed, from, slots, limits }: InputPlace,
): CompiledInput<T> {
  const subject = `Input "${name}"`;
  const { show } = field;
  const fixed = (value: Value): CompiledInput<T> => {
    const prepared = field.read(value, subject);
    return { name, show, evaluate: () => value, prepare: () => prepared, fixed: { value: prepared } };
  };
  if (!Object.hasOwn(placed.card.inputs, name)) return fixed(field.fallback ?? null);

  const input = meantInputOf(placed, name);
  const { type } = input;
  const prepare = (value: Editable): T => field.read(type ? convertEditable(value, type, subject) : value, subject);
  if (input.form === 'script') {
    const script = parseScript(input, limits).compile(slots.placeOf(placed, from, name));
    return { name, show, evaluate: (scope) => script(scope, NO_VARIABLES), prepare };
  }
  const compiled = compileValue(input.value, (start) => slots.ofName(from, start), field.escape);
  if ('read' in compiled) return { name, show, evaluate: compiled.read, prepare };
  return fixed(type ? convert(compiled.constant, type, subject) : compiled.constant);
}

export function compileScriptInput(
  name: string,
  { placed, from, slots, limits }: InputPlace,
): CompiledInput<CompiledScript> {
  const input = inputOf(placed, name);
  const { source, language } = input.form === 'script' ? input : { source: '', language: undefined };
  const script = parseScript({ source, language }, limits).compile(slots.placeOf(placed, from, name));
  const blame = (error: unknown): never => {
    throw toRunError(error).inField(name);
  };
  const value: CompiledScript = (caller, variables) => {
    try {
      const result = script(caller, variables);
      return result instanceof Promise ? result.catch(blame) : result;
    } catch (error) {
      return blame(error);
    }
  };
  return { name, evaluate: () => source, prepare: () => value, fixed: { value } };
}
