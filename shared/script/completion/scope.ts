// The shapes of the names in scope: from samples where a run has left some, else by following references.
import type { HelperFlow } from '../../flow/flow.ts';
import { declaredType } from '../../flow/input.ts';
import {
  type Frame,
  namesInScope,
  type PlacedCard,
  resolveName,
  type Source,
  type Viewpoint,
} from '../../flow/outline.ts';
import { inputOf } from '../../flow/references.ts';
import { ANY, single } from '../../types/field-type.ts';
import type { Preview } from '../../values/preview.ts';
import { getKey, isList, isObject, type Value } from '../../values/value.ts';
import { lonePath } from './lone-path.ts';
import { predictOutput } from './predictions.ts';
import {
  listShape,
  merged,
  objectShape,
  type Shape,
  shapeAt,
  shapeOfAttributes,
  shapeOfSample,
  shapeOfType,
  stepInto,
  UNKNOWN,
} from './shape.ts';

/** The values that have been seen. Cards and frames go by their keys. */
export interface Samples {
  readonly input: Preview | undefined;
  outputsOf(card: string): Preview | undefined;
  loopValuesOf(frame: string): Preview | undefined;
}

/** Bounds the stack, however long a chain of cards is. */
const MOST_HOPS = 100;

export class Scope {
  private readonly cards = new Map<PlacedCard, Shape>();
  private hops = 0;

  constructor(
    private readonly flow: Pick<HelperFlow, 'input'>,
    private readonly samples: Samples,
  ) {}

  /** `$`, as seen from a point: an object of the names in scope, the nearest first. */
  root(from: Viewpoint): Shape {
    return objectShape(() => new Map([...namesInScope(from)].map(([name, source]) => [name, this.ofSource(source)])));
  }

  ofInput(placed: PlacedCard, field: string): Shape {
    if (this.hops >= MOST_HOPS || !Object.hasOwn(placed.card.inputs, field)) return UNKNOWN;
    const input = inputOf(placed, field);
    const declared = input.type ? shapeOfType(input.type) : UNKNOWN;
    this.hops++;
    const shape = input.form === 'value' ? this.ofValue(input.value, placed) : this.ofPath(lonePath(input), placed);
    this.hops--;
    return merged(declared, shape);
  }

  /** An object of the card's outputs. */
  ofCard(placed: PlacedCard): Shape {
    const shape = this.cards.get(placed) ?? {
      ...objectShape(() => this.outputsOf(placed)),
      help: placed.definition?.title,
    };
    this.cards.set(placed, shape);
    return shape;
  }

  private outputsOf(placed: PlacedCard): Map<string, Shape> {
    const seen = shapeOfSample(this.samples.outputsOf(placed.key));
    const predicted = predictOutput(placed, this);
    const outputs = Object.entries(placed.definition?.outputs ?? {}).map(([name, { type, help }]): [string, Shape] => {
      const declared = declaredType(getKey(placed.card.outputs ?? {}, name)) ?? type;
      return [name, [{ ...shapeOfType(declared), help }, stepInto(seen, name), predicted].reduce(merged)];
    });
    return new Map(outputs);
  }

  private ofSource(source: Source): Shape {
    if (source.kind === 'card') return this.ofCard(source.card);
    const { frame, name } = source;
    if (frame.owner) {
      const seen = stepInto(shapeOfSample(this.samples.loopValuesOf(frame.key)), name);
      return merged(seen, this.ofLoopName(frame.owner, name));
    }
    if (name !== 'input') return UNKNOWN;
    const seen = shapeOfSample(this.samples.input);
    const schema = this.flow.input;
    return schema ? shapeOfAttributes(schema.attributes, seen, schema.extensible === true) : seen;
  }

  private ofLoopName({ card: loop }: NonNullable<Frame['owner']>, name: string): Shape {
    switch (name === loop.card.item ? 'item' : name) {
      case 'item':
        return this.ofInput(loop, 'list').item();
      case 'memo':
        return this.ofInput(loop, 'memo');
      case 'value':
        return this.ofInput(loop, 'object').item();
      case 'key':
        return shapeOfType(single('string'));
      default:
        return shapeOfType(name === 'index' ? single('number') : ANY);
    }
  }

  private ofValue(value: Value, from: Viewpoint): Shape {
    if (isList(value)) return listShape(value.length > 0 ? this.ofValue(value[0] ?? null, from) : UNKNOWN);
    if (isObject(value)) {
      return objectShape(() => new Map(Object.entries(value).map(([key, part]) => [key, this.ofValue(part, from)])));
    }
    if (typeof value !== 'string' || !value.includes('{{')) return shapeOfSample({ value, sizes: {} });
    const path = lonePath({ form: 'value', value });
    return path ? this.ofPath(path, from) : shapeOfType(single('string'));
  }

  private ofPath([name, ...steps]: readonly string[] = [], from: Viewpoint): Shape {
    const source = name === undefined ? undefined : resolveName(from, name);
    return source ? shapeAt(this.ofSource(source), steps) : UNKNOWN;
  }
}
