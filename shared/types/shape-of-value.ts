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

export function shapeOfScalar(value: Scalar, basis: Basis): Shape {
  if (value === null) return plainShape('null', basis);
  if (typeof value === 'boolean') return plainShape('boolean', basis);
  if (isNumber(value)) return plainShape('number', basis);
  if (isDate(value)) return plainShape('date', basis);
  return plainShape(isDateTime(value) ? 'date_time' : 'string', basis);
}
