// Closures and functions. A body is read once in a pass, at its first call, so nesting costs nothing extra.
import type { NodeOf, Parameter } from '../syntax/tree.ts';
import { assignLocal, castTo } from './casts.ts';
import { collectionOf } from './contents.ts';
import { type Context, typeOf, type Unit } from './context.ts';
import { newCell } from './heap.ts';
import { ANY, type Cell, mayBe, NEVER, NULL, type Routine, type Type, union, unionOf } from './type.ts';

export function routineOf(node: NodeOf<'closure' | 'function'>, around: readonly Cell[], { routines }: Unit): Routine {
  const routine = routines.get(node) ?? {
    kind: 'routine',
    className: 'Closure',
    node,
    result: newCell(),
    delegates: node.kind === 'closure' ? [newCell(), ...around] : [],
    hasEscaped: false,
    ranInPass: -1,
    readInPass: -1,
  };
  routines.set(node, routine);
  return routine;
}

/** Calls each closure that the value may be. */
export function callClosure(callee: Type, args: readonly Type[], context: Context): Type {
  return unionOf(callee, (variant) => {
    if (variant.kind !== 'routine') {
      return mayBe(variant, 'Closure') ? context.heap.escape(args.flat()) : NEVER;
    }
    passArguments(variant, args, context);
    return resultOf(variant, context.unit);
  });
}

export function passArguments({ node }: Routine, args: readonly Type[], context: Context): void {
  const parameters = context.unit.outline.parametersOf(node);
  const [only] = args;
  const bindsAsItIs = parameters.length === 1 && !parameters[0]?.type;
  if (only && args.length === 1 && node.kind === 'closure' && !bindsAsItIs) spreadList(only, parameters, context);

  const required = parameters.filter(({ value, takesRest }) => !value && !takesRest).length;
  const hasRest = parameters.some(({ takesRest }) => takesRest);
  if (args.length === 1 && required > 1) return;
  // Where the places are in doubt, any argument may reach any parameter.
  const isInOrder =
    args.length === parameters.length ||
    (args.length >= required && parameters.slice(0, required).every(({ value }) => !value));
  const anyArgument = unionOf(args, (type) => type);
  for (const [index, parameter] of parameters.entries()) {
    const type = isInOrder && !hasRest ? (args[index] ?? NEVER) : union(anyArgument, NULL);
    passTo(parameter, type, context);
  }
}

/** A lone list is spread over the parameters that cannot take it whole: `pairs.each { name, count -> … }`. */
function spreadList(type: Type, parameters: readonly Parameter[], context: Context): void {
  const { heap } = context;
  const lists = type.filter((variant) => mayBe(variant, 'List'));
  const isInOrder = parameters.every(({ value, takesRest }) => !value && !takesRest);
  for (const [index, parameter] of parameters.entries()) {
    const items = unionOf(lists, (list) => heap.valueAt(list, isInOrder ? String(index) : undefined));
    passTo(parameter, items, context);
  }
}

function passTo(parameter: Parameter, type: Type, context: Context): void {
  const { heap } = context;
  if (!parameter.takesRest) {
    assignLocal(parameter, type, context);
    return;
  }
  const arrays = type.filter((variant) => mayBe(variant, 'Array'));
  const gathered = collectionOf(type, 'Array', parameter, heap);
  assignLocal(parameter, union([gathered, ...arrays], NULL), context);
}

export function resultOf(routine: Routine, unit: Unit): Type {
  run(routine, unit);
  return unit.heap.read(routine.result);
}

export function run(routine: Routine, unit: Unit): void {
  const { heap, outline } = unit;
  if (routine.ranInPass === heap.pass) return;
  routine.ranInPass = heap.pass;
  const { node, delegates, hasEscaped } = heap.watch(routine);
  const returned = unit.cellOf(node);
  const context: Context = { unit, heap, delegates, exits: { return: returned } };
  if (hasEscaped && delegates[0]) heap.write(delegates[0], ANY);
  for (const parameter of outline.parametersOf(node)) {
    if (hasEscaped) passTo(parameter, ANY, context);
    if (parameter.value) assignLocal(parameter, typeOf(parameter.value, context), context);
  }
  heap.write(returned, unit.block(node.body, context));
  const declared = node.kind === 'function' ? node.returns : undefined;
  const result = declared?.name === 'void' ? NULL : castTo(declared, heap.read(returned), context);
  heap.write(routine.result, result);
  if (hasEscaped) heap.escape(result);
}
