// `=`, `+=`, `++` and their kin.
import { type Expression, isMember, type NodeOf } from '../syntax/tree.ts';
import { type Context, typeOf } from './context.ts';
import { flowNameOf, keyOf, readFlowName, readIndex, readMember, writeMember } from './members.ts';
import { readName, writeName } from './names.ts';
import { arithmetic, operate } from './operators.ts';
import { NEVER, NUMBER, type Type, union, withoutNull } from './type.ts';

interface Target {
  read(): Type;
  /** Gives the value of the assignment. */
  write(value: Type): Type;
}

function targetOf(node: Expression, context: Context): Target {
  if (node.kind === 'name') {
    return { read: () => readName(node, context), write: (value) => writeName(node, value, context) };
  }
  // The compiler refuses any other.
  if (!isMember(node)) return { read: () => NEVER, write: () => NEVER };
  const name = flowNameOf(node);
  const holder = name === undefined ? typeOf(node.target, context) : [context.unit.flowData];
  const key = keyOf(node, context);
  return {
    read: () => (name === undefined ? readMember(node, holder, key, context) : readFlowName(name, context)),
    write: (value) => writeMember(node, holder, key, value, context),
  };
}

export function inferAssignment(node: NodeOf<'assignment'>, context: Context): Type {
  const value = typeOf(node.value, context);
  const { read, write } = targetOf(node.target, context);
  if (node.operator === '=') return write(value);
  if (node.operator === '?') return write(union(withoutNull(read()), value));
  return write(operate(node.operator, read(), value, node, context));
}

export function inferIncrement(node: NodeOf<'increment'>, context: Context): Type {
  const { read, write } = targetOf(node.target, context);
  const old = read();
  const changed = write(arithmetic(old, node.operator === '++' ? 'next' : 'previous', [], node, context));
  return node.isPrefix ? changed : old;
}

/** What one variable of `(a, b) = list` gets. */
export function unpack(list: Type, index: number, place: object, context: Context): Type {
  return readIndex(list, { type: NUMBER, key: String(index) }, place, context);
}

export function inferMultipleAssignment({ targets, value }: NodeOf<'multipleAssignment'>, context: Context): Type {
  const list = typeOf(value, context);
  for (const [index, target] of targets.entries())
    targetOf(target, context).write(unpack(list, index, target, context));
  return list;
}
