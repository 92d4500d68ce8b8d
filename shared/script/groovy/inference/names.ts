// A bare name: a local, a class, a delegate's property or a variable of the card.
import type { NodeOf } from '../syntax/tree.ts';
import { assignLocal } from './casts.ts';
import type { Context } from './context.ts';
import { readProperty, writeProperty } from './members.ts';
import { findGetters } from './methods.ts';
import { ANY, classType, mayBe, NEVER, NULL, plain, STRING, type Type, union, unionOf } from './type.ts';

/** What the `with` and `tap` around this point run on. */
export function delegatesOf({ delegates, heap }: Context): Type {
  return unionOf(delegates, (cell) => heap.read(cell));
}

function delegatesOffering(name: string, context: Context): Type {
  const { library } = context.unit.outline;
  return delegatesOf(context).filter(
    (variant) =>
      mayBe(variant, 'Map') || mayBe(variant, 'Expando') || findGetters(variant, name, library).matches.length > 0,
  );
}

export function readName(node: NodeOf<'name'>, context: Context): Type {
  const { heap, unit } = context;
  const { locals, imports, assigned } = unit.outline;
  const { name } = node;
  const local = locals.get(node);
  if (local) return heap.read(unit.cellOf(local));
  const className = assigned.has(name) ? undefined : imports.findClass(name);
  if (className) return classType(className);
  const member = imports.findMember(name);
  if (member) return readProperty(classType(member.owner), member.name, node, context);

  if (name === 'binding' && !assigned.has(name)) return openBinding(context);
  const bound = readBinding(name, context);
  if (name === 'delegate') return union(union(bound, delegatesOf(context)), NULL);
  const delegates = delegatesOffering(name, context);
  if (delegates.length > 0) return union(readProperty(delegates, name, node, context), bound);
  return bound.length > 0 || assigned.has(name) ? bound : ANY;
}

/** Through `binding` a script can read and write any variable that it does not declare. */
export function openBinding({ heap, unit }: Context): Type {
  heap.put(unit.binding, { type: STRING }, ANY);
  for (const shape of unit.variables.values()) heap.escape(heap.typeOfData(shape));
  return heap.escape([unit.binding]);
}

export function readBinding(name: string, { heap, unit }: Context): Type {
  const shape = unit.variables.get(name);
  const written = heap.isWritten(unit.binding, name) ? heap.valueAt(unit.binding, name) : NEVER;
  if (name === unit.service) return union(plain('HttpService'), written);
  return shape ? union(heap.typeOfData(shape), written) : written;
}

export function writeName(node: NodeOf<'name'>, value: Type, context: Context): Type {
  const local = context.unit.outline.locals.get(node);
  if (local) return assignLocal(local, value, context);
  writeBinding(node.name, value, context);
  return writeProperty(delegatesOffering(node.name, context), node.name, value, node, context);
}

export function writeBinding(name: string, value: Type, { heap, unit }: Context): void {
  heap.put(unit.binding, { type: STRING, key: name }, value);
}
