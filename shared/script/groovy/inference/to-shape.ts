// From a type inside a script to the shape of the value that leaves it.
import { joinAll } from '../../../types/join.ts';
import {
  BOOLEAN,
  dictionaryShape,
  listShape,
  NOTHING,
  NUMBER,
  objectShape,
  type Shape,
  TEXT,
  UNKNOWN,
} from '../../../types/shape.ts';
import type { ClassName } from '../values/classes.ts';
import type { Heap } from './heap.ts';
import { recordShape } from './known-forms.ts';
import { type Container, isA, isNull, isSampled, stopOf, type Type, type Variant } from './type.ts';

const SHAPES: readonly (readonly [ClassName, Shape])[] = [
  ['CharSequence', TEXT],
  ['Number', NUMBER],
  ['Boolean', BOOLEAN],
  ['Character', TEXT],
  ['UUID', TEXT],
  ['TimeValue', TEXT],
  ['Writable', TEXT],
  ['Collection', listShape(UNKNOWN)],
  ['Map', dictionaryShape(UNKNOWN)],
];

export function toShape(whole: Type, heap: Heap): Shape {
  const known = new Map<Variant, Shape>();

  function ofType(type: Type): Shape {
    return joinAll(type.filter((variant) => !isNull(variant)).map(remembered));
  }

  function remembered(variant: Variant): Shape {
    const met = known.get(variant);
    if (met) return met;
    // A list may hold itself.
    known.set(variant, UNKNOWN);
    const own = ofVariant(variant);
    const shape: Shape = isSampled(variant) && own.basis !== 'sampled' ? { ...own, basis: 'sampled' } : own;
    known.set(variant, shape);
    return shape;
  }

  function ofVariant(variant: Variant): Shape {
    if (variant.kind === 'entry') return dictionaryShape(ofType(heap.valueAt(variant.map)));
    if (variant.kind === 'container') return ofContainer(variant);
    const stop = stopOf(variant);
    if (stop && !stop.via && !stop.isEntry) return recordShape(stop.form, isSampled(variant));
    const given = variant.kind === 'plain' ? variant.shape : undefined;
    return given ?? SHAPES.find(([name]) => isA(variant, name))?.[1] ?? UNKNOWN;
  }

  function ofContainer(container: Container): Shape {
    const { shape: given } = container;
    if (given && !heap.hasWrittenData) return given;
    const shape = isA(container, 'Map') ? ofMap(container) : listShape(ofType(heap.valueAt(container)));
    return given && hasSameParts(given, shape) ? given : shape;
  }

  function ofMap(map: Container): Shape {
    const fields = [...heap.namesIn(map)].map((name) => [name, ofType(heap.valueAt(map, name))] as const);
    const others = heap.othersIn(map);
    return objectShape(fields, others.length > 0 ? ofType(others) : undefined);
  }

  // A script that can only fail says nothing against what follows it.
  if (whole.length === 0) return UNKNOWN;
  return whole.every(isNull) ? NOTHING : ofType(whole);
}

function hasSameParts(first: Shape, second: Shape): boolean {
  return first.item === second.item && [...second.fields].every(([name, field]) => first.fields.get(name) === field);
}
