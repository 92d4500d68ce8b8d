// Reading and writing `a.name` and `a[index]`.

import { capitalized } from '../../../values/text.ts';
import { type Expression, keyNodeOf, type Member } from '../syntax/tree.ts';
import { constantKey } from '../syntax/walks.ts';
import { collectionOf, itemsOf } from './contents.ts';
import { type Context, typeOf } from './context.ts';
import { readField } from './dot-walks.ts';
import { callMethod, callRows, findGetters } from './methods.ts';
import { valueUnder } from './row-call.ts';
import {
  ANY,
  type Argument,
  isA,
  isNull,
  isSampled,
  mayBe,
  NEVER,
  NULL,
  STRING,
  type Type,
  union,
  unionOf,
  withoutNull,
} from './type.ts';

/** `rows.id` goes through lists of lists, and a list may hold itself. */
export const DEEPEST_LISTS = 4;

export function argumentOf(node: Expression, context: Context): Argument {
  return { type: typeOf(node, context), key: constantKey(node)?.toString() };
}

export function keyOf(node: Member, context: Context): Argument {
  return node.kind === 'index' ? argumentOf(node.index, context) : { ...argumentOf(node.name, context), type: STRING };
}

/** The name in `$.name`. */
export function flowNameOf(node: Member): string | undefined {
  if (node.target.kind !== 'flowData' || node.navigation === 'spread') return undefined;
  return constantKey(keyNodeOf(node))?.toString();
}

export function readFlowName(name: string, { heap, unit }: Context): Type {
  const shape = unit.shapeOf(name);
  const written = heap.valueAt(unit.flowData, name);
  if (shape) return union(heap.partOf(unit.flowData, shape), written);
  return heap.isWritten(unit.flowData, name) ? written : ANY;
}

export function inferMember(node: Member, context: Context): Type {
  const name = flowNameOf(node);
  if (name !== undefined) return readFlowName(name, context);
  const target = typeOf(node.target, context);
  const key = keyOf(node, context);
  if (key.key !== undefined) context.unit.steps.set(node, target);
  return readMember(node, target, key, context);
}

export function readMember(node: Member, target: Type, key: Argument, context: Context): Type {
  if (node.kind === 'index') return readIndex(target, key, node, context);
  if (node.navigation !== 'spread') return readProperty(target, key.key, node, context);
  return spreadOver(target, node.name, context, (items) => readProperty(items, key.key, node, context));
}

/** `items*.…` */
export function spreadOver(target: Type, place: object, { heap }: Context, work: (items: Type) => Type): Type {
  const results = work(withoutNull(itemsOf(target, heap)));
  return union([collectionOf(results, 'ArrayList', place, heap, target.some(isSampled))], NULL);
}

/** @param name Left out if it is computed. */
export function readProperty(target: Type, name: string | undefined, place: object, context: Context, depth = 0): Type {
  const { heap, unit } = context;
  let lists = NEVER;
  const own = unionOf(withoutNull(target), (variant) => {
    if (mayBe(variant, 'Map')) return heap.valueAt(variant, name);
    if (isA(variant, 'Expando')) return ANY;
    if (isA(variant, 'Walk')) return readField(variant, name, context);
    if (name === undefined || depth > DEEPEST_LISTS) return heap.escape([variant]);
    const { matches, isSure } = findGetters(variant, name, unit.outline.library);
    if (!isSure && mayBe(variant, 'Collection')) lists = union(lists, [variant]);
    else if (matches.length === 0 && (isSampled(variant) || variant.className === 'Class')) return ANY;
    return callRows(matches, place, context);
  });
  // A property that nothing here has is unknown, so that one mistake is reported once.
  if (lists.length === 0) return own.length === 0 && !target.every(isNull) ? ANY : union(own, NULL);
  const ofEach = heap.allocate(place, depth, 'ArrayList', lists.some(isSampled));
  heap.store(ofEach, undefined, readProperty(itemsOf(lists, heap), name, place, context, depth + 1));
  return union(union(own, [ofEach]), NULL);
}

export function readIndex(target: Type, index: Argument, place: object, context: Context): Type {
  const maps = target.filter((variant) => mayBe(variant, 'Map'));
  const others = target.filter((variant) => !mayBe(variant, 'Map') && !isNull(variant));
  const ofMaps = union(maps.length > 0 ? valueUnder(maps, index, context.heap) : NEVER, NULL);
  const isName = index.type.some((variant) => mayBe(variant, 'CharSequence'));
  const named = isName ? readProperty(others, index.key, place, context) : NEVER;
  const type = withoutNull(index.type).filter((variant) => !isA(variant, 'CharSequence'));
  const items = type.length > 0 ? callMethod(others, 'getAt', [{ ...index, type }], place, context) : NEVER;
  return union(union(items, named), ofMaps);
}

/** Gives the value of the assignment, which for a setter is what that gives. */
export function writeMember(node: Member, target: Type, key: Argument, value: Type, context: Context): Type {
  if (node.kind === 'property') {
    const holders = node.navigation === 'spread' ? itemsOf(target, context.heap) : target;
    return writeProperty(holders, key.key, value, node, context);
  }
  for (const map of target) if (mayBe(map, 'Map')) context.heap.put(map, key, value);
  const others = target.filter((variant) => !isA(variant, 'Map'));
  if (others.some((variant) => isA(variant, 'Expando'))) context.heap.escape(value);
  return union(value, callMethod(others, 'putAt', [key, { type: value }], node, context));
}

export function writeProperty(
  target: Type,
  name: string | undefined,
  value: Type,
  place: object,
  context: Context,
): Type {
  const { heap } = context;
  for (const map of target) if (mayBe(map, 'Map')) heap.put(map, { type: STRING, key: name }, value);
  const others = withoutNull(target).filter((variant) => !isA(variant, 'Map'));
  if (others.length === 0) return value;
  if (others.some((variant) => isA(variant, 'Expando'))) heap.escape(value);
  if (name === undefined) return heap.surrender(union(others, value));
  return union(value, callMethod(others, `set${capitalized(name)}`, [{ type: value }], place, context));
}
