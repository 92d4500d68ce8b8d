// What a run has shown of a value, and how that fills the gaps in what was inferred.
import { formatPath, type Path } from '../values/path.ts';
import type { Preview } from '../values/preview.ts';
import { isContainer, isList, type Value } from '../values/value.ts';
import { join, joinAll } from './join.ts';
import { DEEPEST_SHAPE, hasKeys, listShape, objectShape, plainShape, type Shape, UNKNOWN } from './shape.ts';
import { shapeOfScalar, shapeOfValue } from './shape-of-value.ts';
import type { Sample } from './specimen.ts';

/** A sample of `null`, or an empty list, does not say what else may stand there. */
const UNSEEN = plainShape('null', 'sampled');

const shapes = new WeakMap<Sample, Shape>();

export function shapeOfSample(sample: Sample): Shape {
  const shape = shapes.get(sample) ?? joinWithSpecimen(sample);
  shapes.set(sample, shape);
  return shape;
}

function joinWithSpecimen(sample: Sample): Shape {
  const specimen = sample.specimen === undefined ? UNSEEN : shapeOfValue(sample.specimen, 'sampled');
  return join(shapeInPreview(sample.value, sample, [], specimen), specimen);
}

function shapeInPreview(value: Value, preview: Preview, path: Path, specimen: Shape | undefined): Shape {
  const sample = { preview, path };
  if (!isContainer(value)) return { ...shapeOfScalar(value, 'sampled'), sample };
  if (path.length >= DEEPEST_SHAPE) return UNKNOWN;
  const parts = Object.entries(value).map(([key, part]) => {
    const partOfSpecimen = isList(value) ? specimen?.item : specimen?.fields.get(key);
    return [key, shapeInPreview(part, preview, [...path, key], partOfSpecimen)] as const;
  });
  if (isList(value)) return { ...listShape(joinAll([UNSEEN, ...parts.map(([, item]) => item)]), 'sampled'), sample };
  const lacksKeys = Object.hasOwn(preview.sizes, formatPath(path)) && specimen?.kind !== 'object';
  return { ...objectShape(parts, lacksKeys || parts.length === 0 ? UNSEEN : undefined, 'sampled'), sample };
}

/** What was inferred stands. Where it is silent, the sample speaks. */
export function withSample(inferred: Shape, seen: Shape | undefined): Shape {
  if (!seen || seen === inferred) return inferred;
  const { help, card } = inferred;
  if (isSilent(inferred, seen)) return { ...seen, help };
  const sample = seen.sample ?? inferred.sample;
  if (inferred.kind === 'list' && seen.kind === 'list') {
    return { ...listShape(withSample(inferred.item ?? UNKNOWN, seen.item), inferred.basis), sample, help };
  }
  if (!hasKeys(inferred) || !hasKeys(seen)) return { ...inferred, sample };

  const { item, basis, kind } = inferred;
  const known = [...inferred.fields].map(([name, field]) => [name, withSample(field, seen.fields.get(name))] as const);
  const mayHaveMore = item !== undefined || basis === 'sampled';
  const more = mayHaveMore ? [...seen.fields].filter(([name]) => !inferred.fields.has(name)) : [];
  const fields = [...known, ...more.map(([name, field]) => [name, withSample(item ?? UNKNOWN, field)] as const)];
  const others =
    item && item.kind !== '*' && more.length > 0 ? withSample(item, joinAll(more.map(([, field]) => field))) : item;
  return { ...objectShape(fields, others, basis), kind, sample, help, card };
}

function isSilent({ kind, basis, fields, item }: Shape, seen: Shape): boolean {
  if (kind === '*' || (kind === 'null' && basis === 'sampled')) return true;
  return kind === 'object' && seen.kind === 'object' && fields.size === 0 && item?.kind === '*';
}
