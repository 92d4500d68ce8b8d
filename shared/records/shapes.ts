// What is known of a form's records before a run.
import { BOOLEAN, listShape, NUMBER, objectShape, type Shape, TEXT, UNKNOWN } from '../types/shape.ts';
import { type Control, type Form, type FormField, ID_FIELD, isMultiple, isReference } from './form.ts';

const SHAPES: Partial<Record<Control, Shape>> = {
  input: TEXT,
  textArea: TEXT,
  date: TEXT,
  time: TEXT,
  number: NUMBER,
  rate: NUMBER,
  switch: BOOLEAN,
};

export function shapeOfField(field: FormField): Shape {
  if (!isReference(field)) return { ...(SHAPES[field.control] ?? UNKNOWN), help: field.name };
  return { ...(isMultiple(field) ? listShape(NUMBER) : NUMBER), help: `${field.name}, by id in "${field.source}"` };
}

export function shapeOfRecord({ fields }: Form): Shape {
  return objectShape(
    [ID_FIELD, ...fields].map((field) => [field.token, shapeOfField(field)] as const),
    undefined,
    'declared',
  );
}
