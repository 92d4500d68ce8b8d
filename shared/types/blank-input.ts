import type { Value, ValueObject } from '../values/value.ts';
import type { TypeName } from './field-type.ts';
import { type Attribute, type HeaderSchema, typeOfAttribute } from './header-schema.ts';

const BLANKS: Record<TypeName, Value> = {
  string: '',
  number: 0,
  boolean: false,
  object: {},
  date: '2025-01-31',
  date_time: '2025-01-31T09:30:00Z',
  file: null,
  '*': null,
};

/** An input with every field of the schema, for a user to fill in. */
export function blankInput({ attributes }: HeaderSchema): ValueObject {
  return Object.fromEntries(attributes.map((attribute) => [attribute.name, blankField(attribute)]));
}

function blankField(attribute: Attribute): Value {
  const { name, list } = typeOfAttribute(attribute);
  const blank = name === 'object' ? blankInput({ attributes: attribute.attributes ?? [] }) : BLANKS[name];
  return list ? [blank] : blank;
}
