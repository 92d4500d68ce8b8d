// Whether a value of some shape can be converted to a type: `convert`, ahead of the run.
import { type FieldType, single, type TypeName } from './field-type.ts';
import { hasKeys, listShape, type Shape, type ShapeKind, shapeOfType, UNKNOWN } from './shape.ts';

/** The kinds of which some values fit. */
const MAY_FIT: Record<Exclude<TypeName, '*'>, readonly ShapeKind[]> = {
  string: ['string', 'number', 'boolean', 'date', 'date_time'],
  number: ['number', 'string'],
  boolean: ['boolean', 'string'],
  object: ['object', 'file'],
  date: ['date', 'string'],
  date_time: ['date_time', 'string'],
  file: ['file', 'object'],
};

/** The part of the shape that cannot fit, whatever its value: the shape itself, or its item. */
export function misfitOf(shape: Shape, { name, list }: FieldType): Shape | undefined {
  if (shape.kind === '*' || shape.kind === 'null') return undefined;
  if (list) return shape.kind === 'list' ? misfitOf(shape.item ?? UNKNOWN, single(name)) : shape;
  return name === '*' || MAY_FIT[name].includes(shape.kind) ? undefined : shape;
}

/** The shape of a value once it has been converted. */
export function fitted(shape: Shape, type: FieldType): Shape {
  const { sample, help } = shape;
  // An empty list or a missing value says nothing against the fields that others bring.
  if (shape.kind === 'null' && shape.basis !== 'sampled' && type.name === 'object') return shape;
  if (type.list) {
    if (shape.kind !== 'list') return shapeOfType(type);
    return { ...listShape(fitted(shape.item ?? UNKNOWN, single(type.name))), sample, help };
  }
  if (type.name === '*' || shape.kind === type.name || (type.name === 'object' && hasKeys(shape))) return shape;
  return { ...shapeOfType(type), sample, help };
}
