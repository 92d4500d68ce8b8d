// A preview holds the first few items of a large value, and a field may first appear in a later one.
// A specimen is a small value with the fields of items from all over it.
import { countKeys } from '../values/key-count.ts';
import { type Preview, preview } from '../values/preview.ts';
import { isContainer, isList, type Value } from '../values/value.ts';
import { join } from './join.ts';
import { DEEPEST_SHAPE, listShape, NOTHING, objectShape, type Shape, type ShapeKind } from './shape.ts';
import { shapeOfScalar } from './shape-of-value.ts';

export type Sample = Preview & {
  /** Present when the preview is cut. */
  readonly specimen?: Value;
};

const MOST_VISITS = 20_000;
const ITEMS_OF_OUTER_LIST = 200;
const ITEMS_OF_INNER_LIST = 5;
/** An object with more is taken to have data for keys. */
const MOST_FIELDS = 400;
const MOST_CHARACTERS = 16_000;

const STAND_INS: Partial<Record<ShapeKind, Value>> = {
  string: '',
  number: 0,
  boolean: false,
  date: '2000-01-01',
  date_time: '2000-01-01T00:00Z',
};

export function sampleOf(value: Value): Sample {
  const cut = preview(value);
  return Object.keys(cut.sizes).length === 0 ? cut : { ...cut, specimen: specimenOf(skim(value)) };
}

function skim(whole: Value): Shape {
  let visits = 0;

  /** Gives `known` itself where the value adds nothing to it. So most rows of a list make no shape at all. */
  function widened(known: Shape, value: Value, depth: number, mostItems: number): Shape {
    if (++visits > MOST_VISITS || depth >= DEEPEST_SHAPE || value === null) return known;
    if (!isContainer(value)) return known.kind === typeof value ? known : join(known, shapeOfScalar(value, 'inferred'));
    if (isList(value)) {
      const length = Math.min(value.length, mostItems);
      const before = known.kind === 'list' ? known.item : undefined;
      let item = before ?? NOTHING;
      for (let at = 0; at < length; at++) {
        const index = Math.ceil((at * (value.length - 1)) / (length - 1 || 1));
        item = widened(item, value[index] ?? null, depth + 1, ITEMS_OF_INNER_LIST);
      }
      return item === before ? known : join(known, listShape(item));
    }
    if (countKeys(value) > MOST_FIELDS) return known;
    const news: [string, Shape][] = [];
    for (const key of Object.keys(value)) {
      const before = known.fields.get(key);
      const field = widened(before ?? NOTHING, value[key] ?? null, depth + 1, mostItems);
      if (field !== before) news.push([key, field]);
    }
    return known.kind === 'object' && news.length === 0 ? known : join(known, objectShape(news));
  }
  return widened(NOTHING, whole, 0, ITEMS_OF_OUTER_LIST);
}

/** A part that is unknown, or that there is no room for, is `null`. */
function specimenOf(whole: Shape): Value {
  let room = MOST_CHARACTERS;
  function write({ kind, item, fields }: Shape): Value {
    if (kind === 'list') return [item ? write(item) : null];
    if (kind !== 'object') return STAND_INS[kind] ?? null;
    const cost = [...fields.keys()].reduce((sum, key) => sum + key.length + 8, 0);
    if (cost > room) return null;
    room -= cost;
    return Object.fromEntries([...fields].map(([key, field]) => [key, write(field)]));
  }
  return write(whole);
}
