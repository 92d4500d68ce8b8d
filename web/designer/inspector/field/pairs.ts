// An object such as a query or headers, as rows of a name and a value.
import type { Field } from '#shared/cards/definition.ts';
import { readInput } from '#shared/flow/input.ts';
import { ANY } from '#shared/types/field-type.ts';
import { isList, isObject, type Value, type ValueObject } from '#shared/values/value.ts';
import { formatJson, understand } from '../../../editor/typed-value.ts';

export interface Pair {
  readonly name: string;
  readonly text: string;
  readonly value: Value;
}

export const BLANK_PAIR: Pair = { name: '', text: '', value: '' };

/** An optional object is one that users write out, where a required one comes from another card. */
export function holdsPairs(field: Field | undefined): boolean {
  return field?.kind === 'value' && isObject(field.fallback);
}

/** `undefined` when the input is something other than an object written out. */
export function pairsIn(raw: Value | undefined): ValueObject | undefined {
  const input = readInput(raw ?? {});
  return input.form === 'value' && isObject(input.value) ? input.value : undefined;
}

export function toPairs(object: ValueObject): readonly Pair[] {
  return Object.entries(object).map(([name, value]) => {
    return { name, value, text: typeof value === 'string' ? value : formatJson(value) };
  });
}

/** These travel as text, so `1.50` must stay as it is. Only a whole list, which repeats its key, is read as JSON. */
export function withPairText(pair: Pair, text: string): Pair {
  const understood = understand(text, 'auto', ANY);
  return { ...pair, text, value: 'value' in understood && isList(understood.value) ? understood.value : text };
}

/** Why a row is left out of the object. */
export function pairFault(pairs: readonly Pair[], index: number): string | undefined {
  const { name, text } = pairs[index] ?? BLANK_PAIR;
  if (name === '') return text === '' ? undefined : 'This row is left out until it has a name.';
  const isRepeat = pairs.findIndex((pair) => pair.name === name) < index;
  return isRepeat ? `"${name}" is already there. For several values, write a list: ["a", "b"].` : undefined;
}

export function fromPairs(pairs: readonly Pair[]): ValueObject {
  const sound = pairs.filter(({ name }, index) => name !== '' && !pairFault(pairs, index));
  return Object.fromEntries(sound.map(({ name, value }) => [name, value]));
}
