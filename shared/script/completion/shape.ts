// What is known of a value before a run: its type, its parts and, if one has been seen, a sample.
import { ANY, type FieldType, single, typeOfSample } from '../../types/field-type.ts';
import { type Attribute, typeOfAttribute } from '../../types/header-schema.ts';
import { indexOfStep, type Path, readPath } from '../../values/path.ts';
import type { Preview } from '../../values/preview.ts';
import { isList, isObject } from '../../values/value.ts';

export type Shapes = ReadonlyMap<string, Shape>;

/** Its parts are worked out only when they are asked for. */
export interface Shape {
  readonly type: FieldType;
  readonly sample?: { readonly preview: Preview; readonly path: Path };
  readonly help?: string;
  /** Of an object. */
  fields(): Shapes;
  /** Of a list; or of an object whose keys are data, what stands under each. */
  item(): Shape;
}

const NO_FIELDS: Shapes = new Map();
const MERGED_ITEMS = 10;

export const UNKNOWN: Shape = { type: ANY, fields: () => NO_FIELDS, item: () => UNKNOWN };

export function shapeOfType(type: FieldType): Shape {
  return { ...UNKNOWN, type, item: () => (type.list ? shapeOfType(single(type.name)) : UNKNOWN) };
}

export function objectShape(fields: () => Shapes): Shape {
  return { ...shapeOfType(single('object')), fields: once(fields) };
}

export function listShape(item: Shape): Shape {
  return { ...UNKNOWN, type: { name: item.type.list ? '*' : item.type.name, list: true }, item: () => item };
}

export function shapeOfSample(preview: Preview | undefined, path: Path = []): Shape {
  if (!preview) return UNKNOWN;
  const value = readPath(preview.value, path);
  const part = (step: string): Shape => shapeOfSample(preview, [...path, step]);
  const steps = isList(value) || isObject(value) ? Object.keys(value) : [];
  return {
    type: typeOfSample(value),
    sample: { preview, path },
    fields: once(() => new Map(isList(value) ? [] : steps.map((step) => [step, part(step)]))),
    // Several items, since the first may lack a field or have null in it.
    item: once(() => steps.slice(0, MERGED_ITEMS).map(part).reduce(merged, UNKNOWN)),
  };
}

export function shapeOfAttributes(attributes: readonly Attribute[], seen: Shape, extensible: boolean): Shape {
  const fields = (): Shapes => {
    const declared = new Map<string, Shape>();
    for (const attribute of attributes) {
      declared.set(attribute.name, shapeOfAttribute(attribute, stepInto(seen, attribute.name), extensible));
    }
    return extensible ? new Map([...declared, ...seen.fields(), ...declared]) : declared;
  };
  return { ...objectShape(fields), sample: seen.sample };
}

function shapeOfAttribute(attribute: Attribute, seen: Shape, extensible: boolean): Shape {
  const type = typeOfAttribute(attribute);
  if (!attribute.attributes?.length) return merged(shapeOfType(type), seen);
  if (!type.list) return shapeOfAttributes(attribute.attributes, seen, extensible);
  return { ...listShape(shapeOfAttributes(attribute.attributes, seen.item(), extensible)), sample: seen.sample };
}

/** All that two shapes know of one value. Where they differ, the first is believed. */
export function merged(first: Shape, second: Shape): Shape {
  if (first === UNKNOWN || second === UNKNOWN) return first === UNKNOWN ? second : first;
  const saysMore = first.type.name !== '*' || (first.type.list && !second.type.list);
  const isSeen = first.sample && readPath(first.sample.preview.value, first.sample.path) !== null;
  return {
    type: saysMore ? first.type : second.type,
    sample: isSeen ? first.sample : (second.sample ?? first.sample),
    help: first.help ?? second.help,
    fields: once(() => {
      const fields = new Map(first.fields());
      for (const [name, field] of second.fields()) fields.set(name, merged(fields.get(name) ?? UNKNOWN, field));
      return fields;
    }),
    item: once(() => merged(first.item(), second.item())),
  };
}

export function stepInto(shape: Shape, step: string): Shape {
  if (!shape.type.list) return shape.fields().get(step) ?? UNKNOWN;
  if (indexOfStep(step) < 0) return UNKNOWN;
  return shape.sample ? merged(sampledItem(shape.sample, step), withoutSample(shape.item())) : shape.item();
}

function sampledItem({ preview, path }: NonNullable<Shape['sample']>, step: string): Shape {
  const itemPath = [...path, step];
  return readPath(preview.value, itemPath) === null ? UNKNOWN : shapeOfSample(preview, itemPath);
}

export function withoutSample(shape: Shape): Shape {
  return { ...shape, sample: undefined };
}

export function shapeAt(shape: Shape, path: Path): Shape {
  return path.reduce(stepInto, shape);
}

/** The steps that a path can take from here: an object's fields, or a list's first index. */
export function stepsFrom(shape: Shape): Shapes {
  return shape.type.list ? new Map([['0', stepInto(shape, '0')]]) : shape.fields();
}

function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
