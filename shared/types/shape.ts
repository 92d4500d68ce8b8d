// What is known of a value before a run. As with types, `null` fits every shape, and so does a missing field.
import type { Path } from '../values/path.ts';
import type { Preview } from '../values/preview.ts';
import { type FieldType, type TypeName, typeLabel } from './field-type.ts';

/** `null` is for what has no other value: the items of an empty list, the result of a card that gives none. */
export type ShapeKind = TypeName | 'list' | 'null';

/**
 * What a shape rests on, which decides whether a mistake against it is an error or a warning.
 * A declared shape is sure of its kind and its fields, an inferred one of its kind, and a sampled one of neither.
 */
export type Basis = 'declared' | 'inferred' | 'sampled';

export type Shapes = ReadonlyMap<string, Shape>;

export interface Shape {
  readonly kind: ShapeKind;
  readonly basis: Basis;
  /** Of an object. */
  readonly fields: Shapes;
  /** Each item of a list; or what an object holds under keys that are not among its fields, if it may have any. */
  readonly item?: Shape;
  /** The number of levels below it. */
  readonly depth: number;
  /** A value of this shape that a run has had. */
  readonly sample?: { readonly preview: Preview; readonly path: Path };
  /** Of an unknown shape: it is a list, unless it was made from a text. */
  readonly isLikelyList?: true;
  readonly help?: string;
  /** The id of the card whose outputs these fields are. */
  readonly card?: string;
}

const NO_FIELDS: Shapes = new Map();

/** Parts that lie deeper are unknown. This bounds the stack and the time of all that walks a shape. */
export const DEEPEST_SHAPE = 24;

export function plainShape(kind: Exclude<ShapeKind, 'list' | 'object' | 'file'>, basis: Basis = 'inferred'): Shape {
  return { kind, basis, fields: NO_FIELDS, depth: 0 };
}

export const UNKNOWN = plainShape('*');
export const NOTHING = plainShape('null');
export const TEXT = plainShape('string');
export const NUMBER = plainShape('number');
export const BOOLEAN = plainShape('boolean');

export function listShape(item: Shape, basis: Basis = 'inferred'): Shape {
  const kept = item.depth < DEEPEST_SHAPE ? item : UNKNOWN;
  return { kind: 'list', basis, fields: NO_FIELDS, item: kept, depth: kept.depth + 1 };
}

/** @param others What stands under any other key. Without it, the object has no other key. */
export function objectShape(
  given: Iterable<readonly [string, Shape]>,
  others?: Shape,
  basis: Basis = 'inferred',
): Shape {
  const item = others && others.depth >= DEEPEST_SHAPE ? UNKNOWN : others;
  const fields = new Map<string, Shape>();
  let deepest = item?.depth ?? 0;
  for (const [name, field] of given) {
    const kept = field.depth < DEEPEST_SHAPE ? field : UNKNOWN;
    fields.set(name, kept);
    deepest = Math.max(deepest, kept.depth);
  }
  return { kind: 'object', basis, fields, item, depth: deepest + 1 };
}

/** An object whose keys are data. */
export function dictionaryShape(item: Shape): Shape {
  return objectShape([], item);
}

const FILE_FIELDS = Object.entries({ id: UNKNOWN, name: UNKNOWN, contentType: UNKNOWN, size: UNKNOWN });

export function shapeOfType({ name, list }: FieldType, basis: Basis = 'inferred'): Shape {
  if (list) return listShape(shapeOfType({ name, list: false }, basis), basis);
  if (name === 'object') return objectShape([], UNKNOWN, basis);
  return name === 'file' ? { ...objectShape(FILE_FIELDS, UNKNOWN, basis), kind: 'file' } : plainShape(name, basis);
}

export function typeOfShape({ kind, item }: Shape): FieldType {
  const named = kind === 'list' ? (item?.kind ?? '*') : kind;
  return { name: named === 'list' || named === 'null' ? '*' : named, list: kind === 'list' };
}

export function hasKeys({ kind }: Shape): boolean {
  return kind === 'object' || kind === 'file';
}

export function isText({ kind }: Shape): boolean {
  return kind === 'string' || kind === 'date' || kind === 'date_time';
}

/** For messages: "a list of number", "text". */
export function describeShape(shape: Shape): string {
  if (shape.kind === 'null') return 'nothing';
  return describeType(typeOfShape(shape));
}

export function describeType(type: FieldType): string {
  const label = typeLabel(type);
  return label === 'text' ? label : `${/^[aeiou]/.test(label) ? 'an' : 'a'} ${label}`;
}

/** The shape as something that was worked out from `sources`, and so is no surer than they are. */
export function restingOn(shape: Shape, ...sources: readonly Shape[]): Shape {
  return shape.basis !== 'sampled' && sources.some(({ basis }) => basis === 'sampled')
    ? { ...shape, basis: 'sampled' }
    : shape;
}

/** What rests on a sample never stops a run. */
export function severityOf(restsOn: Shape | undefined): 'error' | 'warning' {
  return restsOn?.basis === 'sampled' ? 'warning' : 'error';
}
