// List and map literals.
import { constantText, type Expression, type NodeOf } from '../syntax/tree.ts';
import { itemsOf, putAll } from './contents.ts';
import { type Context, typeOf } from './context.ts';
import { TOKEN_KEYS } from './dot-walks.ts';
import { argumentOf } from './members.ts';
import type { Container, Type } from './type.ts';

/** Up to here a list keeps its items apart, as a `[key, value]` pair needs. */
const LONGEST_TUPLE = 4;

/** Literals that stand under one key of one holder are one container, so a table of any length costs one row. */
interface Slot {
  readonly holder: object;
  readonly key: string | undefined;
}

export function inferLiteral(node: NodeOf<'list' | 'map'>, context: Context, slot?: Slot): Type {
  const className = node.kind === 'list' ? 'ArrayList' : 'Map';
  const container = context.heap.allocate(slot?.holder ?? node, `${className} ${slot?.key}`, className);
  if (node.kind === 'list') fillList(container, node, context);
  else fillMap(container, node, context);
  return [container];
}

function fillList(list: Container, { items }: NodeOf<'list'>, context: Context): void {
  const { heap } = context;
  const isTuple = items.length <= LONGEST_TUPLE && items.every(({ kind }) => kind !== 'spread');
  for (const [index, item] of items.entries()) {
    const key = isTuple ? String(index) : undefined;
    const type = partOf(item, { holder: list, key }, context);
    heap.store(list, key, item.kind === 'spread' ? itemsOf(type, heap) : type);
  }
}

function fillMap(map: Container, { entries }: NodeOf<'map'>, context: Context): void {
  for (const entry of entries) {
    const key = entry.key && argumentOf(entry.key, context);
    if (key) context.heap.put(map, key, partOf(entry.value, { holder: map, key: key.key }, context));
    else putAll(map, typeOf(entry.value, context), context.heap);
  }
}

function partOf(node: Expression, slot: Slot, context: Context): Type {
  if (node.kind === 'list' || node.kind === 'map') return inferLiteral(node, context, slot);
  const token = TOKEN_KEYS.some((key) => key === slot.key) ? constantText(node) : undefined;
  const { forms } = context.unit;
  return forms && token !== undefined ? forms.typeOfText(token, node) : typeOf(node, context);
}
