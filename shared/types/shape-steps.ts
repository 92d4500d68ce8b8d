// Paths into shapes, and what is wrong with one that leads nowhere.
import { nearestName } from '../script/suggest.ts';
import { formatPath, indexOfStep, type Path, readPath } from '../values/path.ts';
import { itemOf, join } from './join.ts';
import { describeShape, hasKeys, NOTHING, objectShape, restingOn, type Shape, type Shapes, UNKNOWN } from './shape.ts';

export interface StepFault {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The steps that were probably meant, in the place of the one at fault. */
  readonly meant?: Path;
}

const MOST_LISTED = 8;
/** An object that cards keep adding to is taken for a dictionary from here on, or each would copy all its fields. */
const MOST_FIELDS_TO_GROW = 300;

/** Unknown for a step that finds nothing, so that one mistake is reported once. */
export function stepInto(shape: Shape, step: string): Shape {
  if (shape.kind === 'null') return shape.basis === 'sampled' ? UNKNOWN : NOTHING;
  if (shape.kind !== 'list') return shape.fields.get(step) ?? shape.item ?? UNKNOWN;
  if (indexOfStep(step) < 0 || !shape.item) return UNKNOWN;
  return shape.sample ? atSample(shape.item, shape.sample.preview, [...shape.sample.path, step]) : shape.item;
}

/** An item's shape with the sample of that very item, and not of the first. */
export function atSample(shape: Shape, preview: NonNullable<Shape['sample']>['preview'], path: Path): Shape {
  const fields = new Map([...shape.fields].map(([name, field]) => [name, atSample(field, preview, [...path, name])]));
  return { ...shape, fields, sample: readPath(preview.value, path) === null ? undefined : { preview, path } };
}

export function shapeAt(shape: Shape, path: Path): Shape {
  return path.reduce(stepInto, shape);
}

/** The steps that a path can take from here: an object's fields, or a list's first index. */
export function stepsFrom(shape: Shape): Shapes {
  return shape.kind === 'list' ? new Map([['0', stepInto(shape, '0')]]) : shape.fields;
}

/** @param subject What the value is called in a message: `"input.Shop"`, `Each item`. */
export function faultOfStep(shape: Shape, step: string, subject: string): StepFault | undefined {
  const { kind, basis, fields, item, card } = shape;
  if (kind === '*' || kind === 'null' || fields.has(step)) return undefined;
  if (kind === 'list' ? indexOfStep(step) >= 0 : item !== undefined) return undefined;
  const severity = basis === 'declared' ? 'error' : 'warning';
  const [is, has] = basis === 'sampled' ? ['was', 'had'] : ['is', 'has'];
  const when = basis === 'sampled' ? ' in the test data' : '';

  if (!hasKeys(shape)) {
    const message = `${subject} ${is} ${describeShape(shape)}${when}, which has no field "${step}".`;
    if (!item?.fields.has(step)) return { severity, message };
    return { severity, message: `${message} Its items have: use Map for all of them.`, meant: ['0', step] };
  }
  const lack = card === undefined ? `${subject} ${has} no field` : `Card "${card}" has no output`;
  const nearest =
    nearestName(step, fields.keys()) ?? (card !== undefined && fields.size === 1 ? [...fields.keys()][0] : undefined);
  const hint = nearest === undefined ? listed(fields, has) : ` Did you mean "${nearest}"?`;
  return {
    severity,
    message: `${lack} "${step}"${when}.${hint}`,
    meant: nearest === undefined ? undefined : [nearest],
  };
}

function listed(fields: Shapes, has: string): string {
  if (fields.size === 0 || fields.size > MOST_LISTED) return '';
  return ` It ${has} ${[...fields.keys()].map((name) => `"${name}"`).join(', ')}.`;
}

/**
 * The first step of a path that finds nothing, with the whole path as it was probably meant.
 * @param start What messages call the value that the path starts at: a path to it, or words.
 */
export function faultOfPath(shape: Shape, path: Path, start: Path | string): StepFault | undefined {
  let reached = shape;
  for (const [index, step] of path.entries()) {
    const walked = path.slice(0, index);
    const named = typeof start === 'string' ? walked : [...start, ...walked];
    const fault = faultOfStep(reached, step, named.length === 0 ? String(start) : `"${formatPath(named)}"`);
    if (fault) return { ...fault, meant: fault.meant && path.toSpliced(index, 1, ...fault.meant) };
    reached = stepInto(reached, step);
  }
  return undefined;
}

/** The shape after a value is put at a path, as the Set card does it. */
export function withShapeAt(target: Shape, [step, ...rest]: Path, value: Shape): Shape {
  if (step === undefined) return value;
  if (target.kind === '*' || (target.kind === 'null' && target.basis === 'sampled')) {
    // Only an index can lead into a list.
    return indexOfStep(step) < 0 ? objectShape([[step, withShapeAt(UNKNOWN, rest, value)]], UNKNOWN) : UNKNOWN;
  }
  // Where a list is `null`, an object takes its place.
  if (target.kind === 'list') return UNKNOWN;
  const part = withShapeAt(target.fields.get(step) ?? target.item ?? NOTHING, rest, value);
  if (target.fields.size >= MOST_FIELDS_TO_GROW) return objectShape([], join(itemOf(target), part));
  return restingOn(objectShape([...target.fields, [step, part]], target.item), target);
}
