// Whether a value can be an input's. The checker asks for each input, and the canvas for each port while a wire is dragged.
import { fieldOf } from '../cards/catalogue.ts';
import type { PlacedCard } from '../flow/outline.ts';
import { meantInputOf } from '../flow/references.ts';
import { type FieldType, listOf } from '../types/field-type.ts';
import { fitted, misfitOf } from '../types/fit.ts';
import { describeShape, describeType, isText, listShape, type Shape, severityOf, UNKNOWN } from '../types/shape.ts';
import type { Problem } from './problem.ts';

export interface Misfit extends Pick<Problem, 'severity'> {
  readonly wanted: FieldType;
  /** Goes on from the input's name: "must be a number, but this is a list". */
  readonly reason: string;
}

/** Against the type that the user gave the input, and then that of the card's field. */
export function misfitIn(placed: PlacedCard, name: string, given: Shape): Misfit | undefined {
  const declared = meantInputOf(placed, name).type;
  const misfit = declared && misfitAgainst(given, declared);
  if (misfit) return misfit;

  const shape = declared ? fitted(given, declared) : given;
  const field = fieldOf(placed.definition, name);
  if (!field) return placed.definition?.added?.type && misfitAgainst(shape, placed.definition.added.type);
  if (field.kind !== 'value') return undefined;
  if (field.pathInto !== undefined && shape.kind === 'list')
    return misfitAgainst(shape, listOf('string'), 'a path such as a.b');
  if (field.alsoTakes?.includes(isText(shape) ? 'string' : shape.kind)) return undefined;
  return misfitAgainst(shape, field.type);
}

export function misfitAgainst(shape: Shape, wanted: FieldType, named = describeType(wanted)): Misfit | undefined {
  if (shape.isLikelyList && wanted.name !== 'string' && misfitOf(listShape(UNKNOWN), wanted)) {
    return { severity: 'warning', wanted, reason: `must be ${named}, but this is most likely a list` };
  }
  const part = misfitOf(shape, wanted);
  if (!part) return undefined;
  const found =
    part.basis === 'sampled' ? `was ${describeShape(shape)} in the test data` : `is ${describeShape(shape)}`;
  return { severity: severityOf(part), wanted, reason: `must be ${named}, but this ${found}` };
}
