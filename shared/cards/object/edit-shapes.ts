// What reads and edits at a path do to shapes, also where the path is only partly known before the run.
import { itemOf, join } from '../../types/join.ts';
import {
  DEEPEST_SHAPE,
  dictionaryShape,
  hasKeys,
  NOTHING,
  objectShape,
  restingOn,
  type Shape,
  UNKNOWN,
} from '../../types/shape.ts';
import { stepInto, withShapeAt } from '../../types/shape-steps.ts';
import type { Path } from '../../values/path.ts';
import { isList } from '../../values/value.ts';
import type { Foreseen } from '../definition.ts';

/** One step whose key is data. */
const ANY_KEY = null;

/** `undefined` when not even the number of steps is known: a text that comes by reference may hold dots. */
export type Steps = readonly (string | typeof ANY_KEY)[] | undefined;

export function stepsOf({ value, written }: Foreseen<Path>): Steps {
  if (value || !isList(written)) return value;
  return written.map((step) => (typeof step === 'string' && !step.includes('{{') ? step : ANY_KEY));
}

/** An input as an object field takes it, where `null` is `{}`. Nothing made from it is declared, or has its sample. */
export function asObject(shape: Shape): Shape {
  if (hasKeys(shape)) return restingOn(objectShape(shape.fields, shape.item), shape);
  return isSurelyNull(shape) ? objectShape([]) : dictionaryShape(UNKNOWN);
}

/** The same for a field that also takes a list. */
export function asContainer(shape: Shape): Shape {
  return hasKeys(shape) || isSurelyNull(shape) ? asObject(shape) : UNKNOWN;
}

export function shapeRead(from: Shape, steps: Steps): Shape {
  if (!steps) return UNKNOWN;
  if (steps.length === 0) return asContainer(from);
  return steps.reduce((shape, step) => (step === ANY_KEY ? itemOf(shape) : stepInto(shape, step)), from);
}

/** `shapeRead` for a card that makes what is missing, so that a path to nothing is no mistake. */
export function shapeHeld(from: Shape, steps: Steps): Shape {
  return steps ? steps.reduce(heldAt, from) : UNKNOWN;
}

export function shapeWritten(target: Shape, steps: Steps, value: Shape): Shape {
  if (steps && steps.length <= DEEPEST_SHAPE) return writtenAlong(target, steps, value);
  return asContainer(target).kind === 'object' ? restingOn(dictionaryShape(UNKNOWN), target) : UNKNOWN;
}

/** A missing field fits any shape, so where it is not known which one goes, the shape stays. */
export function shapeWithout(target: Shape, steps: Steps): Shape {
  const [step, ...rest] = steps ?? [];
  const field = typeof step === 'string' ? target.fields.get(step) : undefined;
  if (typeof step !== 'string' || !field) return target;
  const fields = new Map(target.fields);
  if (rest.length === 0) fields.delete(step);
  else fields.set(step, shapeWithout(field, rest));
  return restingOn(objectShape(fields, target.item), target);
}

function isSurelyNull({ kind, basis }: Shape): boolean {
  return kind === 'null' && basis !== 'sampled';
}

function heldAt(shape: Shape, step: string | typeof ANY_KEY): Shape {
  if (shape.kind === '*') return shape;
  if (step === ANY_KEY && shape.depth > 0) return itemOf(shape);
  const held = (step === ANY_KEY ? undefined : shape.fields.get(step)) ?? shape.item;
  return held ?? (shape.basis === 'sampled' ? UNKNOWN : NOTHING);
}

function writtenAlong(target: Shape, [step, ...rest]: NonNullable<Steps>, value: Shape): Shape {
  if (step === undefined) return value;
  const part = writtenAlong(heldAt(target, step), rest, value);
  if (step !== ANY_KEY) return withShapeAt(target, [step], part);
  if (target.kind === '*' || target.kind === 'list') return UNKNOWN;
  const fields = [...target.fields].map(([name, field]) => [name, join(field, part)] as const);
  return restingOn(objectShape(fields, join(target.item ?? NOTHING, part)), target);
}
