// The shape of a value that has one shape or another.
import {
  type Basis,
  hasKeys,
  isText,
  listShape,
  NOTHING,
  objectShape,
  restingOn,
  type Shape,
  TEXT,
  UNKNOWN,
} from './shape.ts';

/** Shapes share their parts, so the same two may meet along very many paths. */
type Met = Map<Shape, Map<Shape, Shape>>;

/** Gives `first` itself when `second` adds nothing to it, which is how a loop is known to have settled. */
export function join(first: Shape, second: Shape): Shape {
  return joinParts(first, second, undefined);
}

export function joinAll(shapes: Iterable<Shape>): Shape {
  let joined = NOTHING;
  for (const shape of shapes) joined = join(joined, shape);
  return joined;
}

/** What a list holds at any index, or an object under any key. A text is taken as its characters. */
export function itemOf(shape: Shape): Shape {
  if (isText(shape)) return restingOn(TEXT, shape);
  if (shape.kind === 'null') return shape;
  if (!hasKeys(shape)) return shape.item ?? UNKNOWN;
  return restingOn(joinAll([shape.item ?? NOTHING, ...shape.fields.values()]), shape);
}

function joinParts(first: Shape, second: Shape, met: Met | undefined): Shape {
  if (first === second || first.kind === '*') return first;
  if (second.kind === 'null') return restingOn(first, second);
  if (first.kind === 'null' || second.kind === '*') return restingOn(second, first);
  if (isText(first) && isText(second) && first.kind !== second.kind && first.kind !== 'string') {
    return restingOn({ ...first, kind: 'string' }, second);
  }
  if (first.kind !== second.kind && !(isText(first) && isText(second))) return UNKNOWN;
  if (first.depth === 0) return restingOn(first, second);

  const known = met?.get(first)?.get(second);
  if (known) return known;
  const joined = joinContainers(first, second, met ?? new Map());
  met?.set(first, (met.get(first) ?? new Map()).set(second, joined));
  return joined;
}

function joinContainers(first: Shape, second: Shape, met: Met): Shape {
  const both = (a: Shape | undefined, b: Shape | undefined): Shape | undefined =>
    a && b ? joinParts(a, b, met) : (a ?? b);
  const item = both(first.item, second.item);
  const basis = weaker(first.basis, second.basis);
  let fields: Map<string, Shape> | undefined;
  const keep = (name: string, field: Shape = UNKNOWN): void => {
    if (field === first.fields.get(name)) return;
    fields ??= new Map(first.fields);
    fields.set(name, field);
  };
  for (const [name, field] of first.fields) keep(name, both(field, second.fields.get(name) ?? second.item));
  for (const [name, field] of second.fields) if (!first.fields.has(name)) keep(name, both(first.item, field));

  if (!fields && item === first.item && basis === first.basis) return first;
  const joined =
    first.kind === 'list' ? listShape(item ?? UNKNOWN, basis) : objectShape(fields ?? first.fields, item, basis);
  return { ...joined, kind: first.kind, sample: first.sample };
}

function weaker(first: Basis, second: Basis): Basis {
  if (first === second) return first;
  return first === 'sampled' || second === 'sampled' ? 'sampled' : 'inferred';
}
