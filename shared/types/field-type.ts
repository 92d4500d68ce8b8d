// The types that a field can have.
import { isList, kindOf, type Value } from '../values/value.ts';

export const TYPE_NAMES = ['string', 'number', 'boolean', 'object', 'date', 'date_time', 'file', '*'] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

export interface FieldType {
  readonly name: TypeName;
  /** A list of that type. */
  readonly list: boolean;
}

export const ANY: FieldType = single('*');

/** The words for types on the screen and in messages. */
const TYPE_LABELS: Record<TypeName, string> = {
  string: 'text',
  number: 'number',
  boolean: 'boolean',
  object: 'object',
  date: 'date',
  date_time: 'date and time',
  file: 'file',
  '*': 'any',
};

export function single(name: TypeName): FieldType {
  return { name, list: false };
}

export function listOf(name: TypeName): FieldType {
  return { name, list: true };
}

export function isAny({ name, list }: FieldType): boolean {
  return name === '*' && !list;
}

export function isTypeName(name: unknown): name is TypeName {
  return TYPE_NAMES.some((known) => known === name);
}

export function typeLabel({ name, list }: FieldType): string {
  if (!list) return TYPE_LABELS[name];
  return name === '*' ? 'list' : `list of ${TYPE_LABELS[name]}`;
}

/** The type that a sample suggests. A list is judged by its first item. */
export function typeOfSample(sample: Value): FieldType {
  const kind = kindOf(isList(sample) ? (sample[0] ?? null) : sample);
  return { name: kind === 'null' || kind === 'list' ? '*' : kind, list: isList(sample) };
}
