// Calls of methods, functions and constructors, and pointers to them.
import { constantText, type Expression, isThis, type NodeOf } from '../syntax/tree.ts';
import { type Context, typeOf } from './context.ts';
import { enterWalk } from './dot-walks.ts';
import { inferHttp } from './http.ts';
import { argumentOf, spreadOver } from './members.ts';
import { callMethod, callRows } from './methods.ts';
import { delegatesOf, openBinding, readBinding } from './names.ts';
import { findMatches } from './overloads.ts';
import { callClosure, routineOf } from './routines.ts';
import {
  ANY,
  type Argument,
  classType,
  isNull,
  NEVER,
  NULL,
  plain,
  type Type,
  union,
  unionOf,
  withoutNull,
} from './type.ts';

function argumentsOf(args: readonly Expression[], context: Context): Argument[] {
  return args.map((arg) => argumentOf(arg, context));
}

/** With `*list` among them, it is not known which argument goes where. */
function hasSpread(args: readonly Expression[]): boolean {
  return args.some(({ kind }) => kind === 'spread');
}

function callBlindly(callee: Type, args: readonly Argument[], { heap }: Context): Type {
  return heap.surrender([...callee, ...args.flatMap(({ type }) => type)]);
}

/** A call that the library cannot make says nothing against the code after it, since Groovy may have the method. */
function orUnknown(result: Type, callee: Type, args: readonly Argument[], { heap }: Context): Type {
  const isReached = callee.some((variant) => !isNull(variant)) && args.every(({ type }) => type.length > 0);
  return result.length === 0 && isReached ? heap.escape([...callee, ...args.flatMap(({ type }) => type)]) : result;
}

export function inferMethodCall(node: NodeOf<'methodCall'>, context: Context): Type {
  const name = constantText(node.name);
  if (name !== undefined && isThis(node.target)) return inferCall(node, name, context);
  const target = isThis(node.target) ? anyCallee(context) : typeOf(node.target, context);
  const args = argumentsOf(node.args, context);
  if (name === undefined) typeOf(node.name, context);
  if (name === undefined || hasSpread(node.args)) return callBlindly(target, args, context);

  const { service } = context.unit;
  const isService = target.length === 1 && target[0]?.className === 'HttpService';
  if (service && isService && name === 'http') return inferHttp(service, args[0]?.type ?? NEVER, context);

  const [first] = node.args;
  const removesElement = name === 'remove' && first?.kind === 'typed' && first.type.name === 'Object';
  const names = removesElement ? [name, 'removeElement'] : [name];
  const call = (receiver: Type): Type => {
    const result = unionOf(names, (each) => callMethod(receiver, each, args, node, context));
    return orUnknown(result, receiver, args, context);
  };
  if (node.navigation === 'spread') return spreadOver(target, node.name, context, call);
  return node.navigation === 'safe' ? union(call(withoutNull(target)), NULL) : call(target);
}

/** All that a call without a receiver can mean. */
export function inferCall(node: NodeOf<'call' | 'methodCall'>, name: string, context: Context): Type {
  const { heap, unit } = context;
  const { locals, imports, library } = unit.outline;
  const args = argumentsOf(node.args, context);
  const local = locals.get(node);
  if (local) {
    const callee = heap.read(unit.cellOf(local));
    return hasSpread(node.args) ? callBlindly(callee, args, context) : callMethod(callee, 'call', args, node, context);
  }
  if (name === 'getBinding' && !unit.outline.functions.has(name)) return openBinding(context);
  if (hasSpread(node.args)) return callBlindly(calleesNamed(name, context), args, context);

  const types = args.map(({ type }) => type);
  const onDelegate = callMethod(delegatesOf(context), name, args, node, context);
  const functions = functionsNamed(name, context);
  if (functions.length > 0) return union(onDelegate, callClosure(functions, types, context));
  const imported = imports.findMember(name);
  if (imported) return union(onDelegate, callMethod(classType(imported.owner), imported.name, args, node, context));
  const walk = name === '_' ? inferEntry(node, types, context) : undefined;
  const global = walk ?? callRows(findMatches('global', name, args, library).matches, node, context);
  const result = union(union(onDelegate, global), callClosure(readBinding(name, context), types, context));
  return unit.outline.assigned.has(name) ? result : orUnknown(result, ANY, args, context);
}

/** `undefined` where the form is not known. */
function inferEntry(call: NodeOf<'call' | 'methodCall'>, [type]: readonly Type[], { unit }: Context): Type | undefined {
  const [node, second] = call.args;
  if (!node || !type || second) return undefined;
  unit.entries.set(call, { node, type });
  return enterWalk({ node, type }, unit);
}

function functionsNamed(name: string, { unit }: Context): Type {
  return unit.outline.functions.get(name)?.map((node) => routineOf(node, [], unit)) ?? NEVER;
}

/** What a call with a computed name and no receiver may reach. */
function anyCallee(context: Context): Type {
  const functions = unionOf(context.unit.outline.functions.keys(), (name) => functionsNamed(name, context));
  return [...delegatesOf(context), ...functions, ...openBinding(context)];
}

function calleesNamed(name: string, context: Context): Type {
  return [...delegatesOf(context), ...functionsNamed(name, context), ...readBinding(name, context)];
}

export function inferNew(node: NodeOf<'new'>, context: Context): Type {
  const owner = classType(context.unit.outline.imports.typeOf(node.type).name);
  const args = argumentsOf(node.args, context);
  if (hasSpread(node.args)) return callBlindly(NEVER, args, context);
  return orUnknown(callMethod(owner, 'new', args, node, context), owner, args, context);
}

export function inferMethodPointer({ target, name }: NodeOf<'methodPointer'>, context: Context): Type {
  callBlindly(isThis(target) ? calleesNamed(name, context) : typeOf(target, context), [], context);
  return plain('Closure');
}
