// Calls of methods, functions and constructors, and pointers to them.

import type { Step } from '../../../runtime/step.ts';
import { didYouMean } from '../../suggest.ts';
import type { Execution } from '../execution.ts';
import { type Library, overloadFor, refuseCall } from '../operations/dispatch.ts';
import { Call, type Method } from '../operations/method.ts';
import { compileFilter } from '../records/compile.ts';
import { constantText, type Expression, isThis, type NodeOf } from '../syntax/tree.ts';
import { ClassValue } from '../values/class-value.ts';
import type { ClassName } from '../values/classes.ts';
import { Closure, LibraryClosure } from '../values/closure.ts';
import { missing } from '../values/exceptions.ts';
import { List } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { Builder, PropertyBag } from '../values/open-objects.ts';
import { type GroovyValue, textOf, typeOf } from '../values/value.ts';
import type { Context } from './context.ts';
import { type Code, type Evaluate, type Frame, withBoth, withValue } from './frame.ts';
import { compileItems, constantOf } from './literals.ts';
import { spreadOver } from './members.ts';
import { bindingOf, delegatesAround, findDelegate, readLocal } from './names.ts';
import { callFunction } from './routine.ts';

type Invoke = (self: GroovyValue, args: GroovyValue[], frame: Frame) => Step<GroovyValue>;

/** One call in the source nearly always meets the same types, so it remembers what it found for them last. */
function callSite(library: Library, name: string, at: number): Invoke {
  let knownType: ClassName | undefined;
  let overloads: readonly Method[] | undefined;
  let knownArguments: ReturnType<typeof typeOfArguments>;
  let method: Method | undefined;
  return (self, args, { execution }) => {
    execution.at = at;
    const type = typeOf(self);
    if (type !== knownType || type === 'Class') {
      knownType = type;
      knownArguments = undefined;
      overloads = library.membersOf(self).get(name);
    }
    const argumentType = typeOfArguments(args);
    if (argumentType !== knownArguments || argumentType === undefined) {
      knownArguments = argumentType;
      method = overloadFor(overloads, args);
    }
    return method ? method.run(self, new Call(execution, args)) : library.invoke(execution, self, name, [...args]);
  };
}

/** All that the choice of an overload goes by, where one word can say it. */
function typeOfArguments(args: readonly GroovyValue[]): ClassName | 'none' | undefined {
  if (args.length === 0) return 'none';
  return args.length === 1 ? typeOf(args[0] ?? null) : undefined;
}

export function compileMethodCall(node: NodeOf<'methodCall'>, context: Context): Evaluate {
  const name = constantText(node.name);
  if (name !== undefined && isThis(node.target))
    return compileCall({ ...node, kind: 'call', name }, context, isImplied(node.target));
  if (isThis(node.target)) return compileComputedCall(node, context);
  const target = context.expression(node.target);
  const [invoke, args] =
    name === undefined
      ? computedCall(node, context)
      : [namedMethod(node, name, context), compileFilter(node, context) ?? compileArguments(node.args, context)];
  if (node.navigation === 'plain') return withBoth(target, args, invoke);
  const invokeOnEach: Invoke = (items, values, frame) =>
    spreadOver(items, frame.execution, (item) => invoke(item, [...values], frame));
  const guarded = node.navigation === 'spread' ? invokeOnEach : invoke;
  return withBoth(target, args, (self, values, frame) => (self === null ? null : guarded(self, values, frame)));
}

/** A method only reads its arguments, so literal ones are the same array at every call. */
function compileArguments(args: readonly Expression[], context: Context): Code<GroovyValue[]> {
  const constants = args.map(constantOf).filter((value) => value !== undefined);
  return constants.length === args.length ? () => constants : compileItems(args, context);
}

function namedMethod({ args: [first], at }: NodeOf<'methodCall'>, name: string, { unit }: Context): Invoke {
  const invoke = callSite(unit.library, name, at);
  if (name !== 'remove' || first?.kind !== 'typed' || first.type.name !== 'Object') return invoke;
  // The one call where a cast chooses the overload: `list.remove((Object) 2)` removes the number, not the third item.
  const removeElement = callSite(unit.library, 'removeElement', at);
  return (self, args, frame) => (self instanceof List ? removeElement : invoke)(self, args, frame);
}

/** `a."$name"(…)`. The name travels as a first argument. */
function computedCall(node: NodeOf<'methodCall'>, context: Context): [Invoke, Code<GroovyValue[]>] {
  const invoke: Invoke = (self, [name = null, ...args], { execution }) => {
    execution.at = node.at;
    return context.unit.library.invoke(execution, self, textOf(name), args);
  };
  return [invoke, compileItems([node.name, ...node.args], context)];
}

/** The `this` that the parser puts before a quoted name. One that is written passes over every delegate. */
function isImplied({ start, end }: Expression): boolean {
  return start === end;
}

/** `"handle$kind"(…)` */
function compileComputedCall({ target, name, args, at }: NodeOf<'methodCall'>, context: Context): Evaluate {
  return withBoth(context.expression(name), compileItems(args, context), (computed, values, frame) =>
    namedCall(textOf(computed), at, context, isImplied(target))(values, frame),
  );
}

export function compileCall({ name, args, start }: NodeOf<'call'>, context: Context, asksDelegates = true): Evaluate {
  const values = compileItems(args, context);
  const local = context.scope.find(name);
  if (local) return withBoth(readLocal(local), values, callSite(context.unit.library, 'call', start));
  return withValue(values, namedCall(name, start, context, asksDelegates));
}

/** Tries, in Groovy's order, all that a call without a receiver can mean. */
function namedCall(
  name: string,
  at: number,
  { unit }: Context,
  asksDelegates: boolean,
): (args: GroovyValue[], frame: Frame) => Step<GroovyValue> {
  const { library, functions, imports } = unit;
  const overloads = functions.get(name);
  const imported = imports.findMember(name);
  const globals = library.staticsOf('global');
  const offers = (delegate: GroovyValue): boolean =>
    library.membersOf(delegate).has(name) ||
    heldIn(delegate, name) instanceof Closure ||
    (delegate instanceof Builder && !globals.has(name));
  return (args, frame) => {
    const { execution } = frame;
    execution.at = at;
    const delegate = asksDelegates ? findDelegate(frame, offers) : undefined;
    if (delegate !== undefined && (!overloads || delegate instanceof Builder || library.find(delegate, name, args)))
      return library.invoke(execution, delegate, name, args);
    if (overloads) return callFunction(name, overloads, args, execution);
    if (imported) return library.invoke(execution, new ClassValue(imported.owner), imported.name, args);
    const global = overloadFor(globals.get(name), args);
    if (global) return global.run(null, new Call(execution, args));
    const held = execution.binding.get(name);
    if (held instanceof Closure) return held.invoke(args);
    if (name === 'getBinding' && args.length === 0) return bindingOf(frame);
    const last = delegatesAround(frame).findLast(offers);
    if (last !== undefined) return library.invoke(execution, last, name, args);
    if (globals.has(name)) return refuseCall('Script', globals, name, args);
    return missing(
      'Method',
      `There is no function named ${name}().${didYouMean(name, [...functions.keys(), ...globals.keys()])}`,
    );
  };
}

function heldIn(holder: GroovyValue, name: string): GroovyValue | undefined {
  const map = holder instanceof PropertyBag ? holder.properties : holder;
  return map instanceof MapValue ? map.get(name) : undefined;
}

export function compileNew({ type, args, start }: NodeOf<'new'>, context: Context): Evaluate {
  const { library, imports, source } = context.unit;
  const owner = new ClassValue(imports.requireClass(type.name, type.start));
  if (!library.membersOf(owner).has('new')) throw source.error(`A ${owner.name} cannot be made with "new".`, start);
  const invoke = callSite(library, 'new', start);
  return withValue(compileItems(args, context), (values, frame) => invoke(owner, values, frame));
}

export function compileMethodPointer({ target, name, at }: NodeOf<'methodPointer'>, context: Context): Evaluate {
  const { library, functions } = context.unit;
  if (!isThis(target))
    return withValue(context.expression(target), (self, { execution }) => pointerTo(library, execution, self, name));
  const call = namedCall(name, at, context, false);
  return (frame) => {
    const arity = Math.max(...(functions.get(name)?.map(({ parameters }) => parameters.length) ?? [1]));
    return new LibraryClosure(arity, (args) => call(args, frame));
  };
}

/** On a class, a method that is not static takes its receiver as the first argument: `String::trim`. */
function pointerTo(library: Library, execution: Execution, self: GroovyValue, name: string): Closure {
  const own = library.membersOf(self).get(name)?.[0];
  const unbound = self instanceof ClassValue ? library.methodsOf(self.name).get(name)?.[0] : undefined;
  return new LibraryClosure(own?.arity ?? (unbound?.arity ?? 0) + 1, (args) => {
    const [receiver = null, ...rest] = args;
    const isUnbound = unbound && !library.find(self, name, args);
    return isUnbound ? library.invoke(execution, receiver, name, rest) : library.invoke(execution, self, name, args);
  });
}
