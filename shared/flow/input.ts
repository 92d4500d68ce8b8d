// The forms that a card's input takes in the flow file.
import { RunError } from '../runtime/errors.ts';
import type { Language } from '../script/script.ts';
import { didYouMean } from '../script/suggest.ts';
import { type FieldType, isTypeName, TYPE_NAMES } from '../types/field-type.ts';
import { toText } from '../values/text.ts';
import { isList, isObject, mapValues, type Value, type ValueObject } from '../values/value.ts';
import { type Card, isCard } from './flow.ts';

export type Input =
  /** Every text in `value`, at any depth, is a template. */
  | { readonly form: 'value'; readonly value: Value; readonly type?: FieldType }
  /** In Groovy, unless it is in a card's own script field, which may name another language. */
  | { readonly form: 'script'; readonly source: string; readonly type?: FieldType; readonly language?: Language };

export type ChildInput =
  { readonly form: 'inline'; readonly cards: readonly Card[] } | { readonly form: 'named'; readonly name: string };

const ENVELOPE_KEYS = new Set(['_type', '_array', '_value', '_script', '_availableTypes']);

/** An object with other keys too, such as a document with a `_type` of its own, is plain data. */
export function isEnvelope(raw: Value | undefined): raw is ValueObject & { readonly _value?: Value } {
  if (!isObject(raw)) return false;
  const keys = Object.keys(raw);
  return keys.length > 0 && keys.every((key) => ENVELOPE_KEYS.has(key));
}

/** Never fails, so that a faulty draft can be shown: a type that is unknown is left out. */
export function readInput(raw: Value): Input {
  if (!isEnvelope(raw)) return { form: 'value', value: raw };
  const type = declaredType(raw);
  if (raw._script !== undefined) return { form: 'script', source: toText(raw._script), type };
  return { form: 'value', value: raw._value ?? null, type };
}

/** A Jitterbit script has no `$.` walks. It reaches the flow's data through its card's fields. */
export function holdsReferences(input: Input): boolean {
  return input.form === 'value' || input.language !== 'jitterbit';
}

/** The shortest spelling of an input. */
export function writeInput(input: Input): Value {
  const declared = writeType(input.type);
  if (input.form === 'script') return { ...declared, _script: input.source };
  return input.type || isEnvelope(input.value) ? { ...declared, _value: input.value } : input.value;
}

export function writeType(type: FieldType | undefined): ValueObject {
  if (!type) return {};
  return type.list ? { _type: type.name, _array: true } : { _type: type.name };
}

/** The type in an envelope, or in an entry of a card's `outputs`. */
export function declaredType(declaration: Value | undefined): FieldType | undefined {
  if (!isObject(declaration)) return undefined;
  const list = declaration._array === true;
  if (isTypeName(declaration._type)) return { name: declaration._type, list };
  return list ? { name: '*', list } : undefined;
}

/** @throws RunError when a declaration names a type that does not exist. */
export function checkDeclaredType(declaration: Value | undefined): void {
  if (!isObject(declaration) || declaration._type === undefined || isTypeName(declaration._type)) return;
  const name = toText(declaration._type);
  const hint = didYouMean(name, TYPE_NAMES) || ` The types are ${TYPE_NAMES.join(', ')}.`;
  throw new RunError(`There is no type "${name}".${hint}`);
}

/** A child flow that is not there yet is an empty inline one. */
export function readChildInput(raw: Value | undefined): ChildInput {
  const bare = isEnvelope(raw) ? raw._value : raw;
  if (typeof bare === 'string') return { form: 'named', name: bare };
  return { form: 'inline', cards: (isList(bare) ? bare : [bare ?? null]).filter(isCard) };
}

/** Puts cards, or the name of a flow, in the place of a child flow, inside its envelope if it has one. */
export function writeChildInput(raw: Value | undefined, child: readonly Card[] | string): Value {
  return isEnvelope(raw) ? { ...raw, _value: child } : child;
}

/** Its script or its value. */
export function contentOf(input: Input): Value {
  return input.form === 'script' ? input.source : input.value;
}

/** Gives an input another script or value, and leaves its envelope as it was written. */
export function withContent(raw: Value | undefined, content: Value): Value {
  return isEnvelope(raw) ? { ...raw, [raw._script === undefined ? '_value' : '_script']: content } : content;
}

/** Changes every text in a value, at any depth. */
export function mapTexts(value: Value, change: (text: string) => Value): Value {
  if (isList(value)) return value.map((item) => mapTexts(item, change));
  if (isObject(value)) return mapValues(value, (part) => mapTexts(part, change));
  return typeof value === 'string' ? change(value) : value;
}
