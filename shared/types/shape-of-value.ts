import { type Path, readPath } from '../values/path.ts';
import { isContainer, isList, isNumber, type Scalar, type Value } from '../values/value.ts';
import { isDate, isDateTime } from './dates.ts';
import { joinAll } from './join.ts';
import { type Basis, DEEPEST_SHAPE, listShape, objectShape, plainShape, type Shape, UNKNOWN } from './shape.ts';

/** Reads all of the value, so the shape is sure to fit it. */
export function shapeOfValue(value: Value, basis: Basis = 'inferred', depth = 0): Shape {
  if (!isContainer(value)) return shapeOfScalar(value, basis);
  if (depth >= DEEPEST_SHAPE) return UNKNOWN;
  const part = (each: Value): Shape => shapeOfValue(each, basis, depth + 1);
  if (isList(value)) return listShape(joinAll(value.map(part)), basis);
  return objectShape(
    Object.entries(value).map(([key, each]) => [key, part(each)] as const),
    undefined,
    basis,
  );
}

/** With the value as its sample, so that an editor can show it before any run. */
export function shapeOfConstant(value: Value): Shape {
  const preview = { value, sizes: {} };
  function sampled(shape: Shape, path: Path): Shape {
    if (readPath(value, path) === null) return shape;
    const fields = new Map([...shape.fields].map(([name, field]) => [name, sampled(field, [...path, name])]));
    const item = shape.kind === 'list' && shape.item ? sampled(shape.item, [...path, '0']) : shape.item;
    return { ...shape, fields, item, sample: { preview, path } };
  }
  return sampled(shapeOfValue(value), []);
}

export function shapeOfScalar(value: Scalar, basis: Basis): Shape {
  if (value === null) return plainShape('null', basis);
  if (typeof value === 'boolean') return plainShape('boolean', basis);
  if (isNumber(value)) return plainShape('number', basis);
  if (isDate(value)) return plainShape('date', basis);
  return plainShape(isDateTime(value) ? 'date_time' : 'string', basis);
}
