// `=`, `+=`, `++` and their kin, and the declarations of variables.
import { after, forEachIndex, type Step } from '../../../runtime/step.ts';
import { readIndex, writeIndex, writeProperty } from '../operations/access.ts';
import { add } from '../operations/arithmetic.ts';
import { cast } from '../operations/conversion.ts';
import type { Expression, NodeOf, Variable } from '../syntax/tree.ts';
import { takesNull } from '../values/declared-type.ts';
import { isNumber } from '../values/numbers.ts';
import { type GroovyValue, isInt, isTrue, textOf } from '../values/value.ts';
import { compileBinary } from './binary.ts';
import type { Context } from './context.ts';
import { holdsFlowData } from './flow-data.ts';
import { type Evaluate, type Frame, type Run, sequence, withBoth, withValue } from './frame.ts';
import { type Member, memberReader, spreadOver } from './members.ts';
import { compileName, compileNameWrite, type Write, writeLocal } from './names.ts';

interface Target {
  /** Works out the `a` and `b` of `a[b]`, once, for the `read` and `write` that follow. */
  readonly locate?: Evaluate;
  readonly read: Evaluate;
  readonly write: Write;
}

function compileTarget(node: Expression, context: Context): Target {
  if (node.kind === 'name') return { read: compileName(node, context), write: compileNameWrite(node, context) };
  if (node.kind !== 'property' && node.kind !== 'index') {
    throw context.unit.source.error('Only a variable, a property or an index can be given a value.', node.start);
  }
  return compileMemberTarget(node, context);
}

function compileMemberTarget(node: Member, context: Context): Target {
  const { library } = context.unit;
  const [selfSlot, keySlot] = [context.scope.reserve(), context.scope.reserve()];
  const key = context.expression(node.kind === 'property' ? node.name : node.index);
  const read = memberReader(node, context);
  const writeName = node.navigation === 'spread' ? writeToEach : writeProperty;
  return {
    locate: withBoth(context.expression(node.target), key, (self, keyValue, { slots }) => {
      slots[selfSlot] = self;
      slots[keySlot] = keyValue;
      return null;
    }),
    read: (frame) => read(frame.slots[selfSlot] ?? null, frame.slots[keySlot] ?? null, frame),
    write: (value, { slots, execution }) => {
      const self = slots[selfSlot] ?? null;
      const keyValue = slots[keySlot] ?? null;
      if (self === null && node.navigation === 'safe') return value;
      execution.at = node.at;
      if (node.kind === 'index') return writeIndex(library, execution, self, keyValue, value);
      return writeName(library, execution, self, textOf(keyValue), value);
    },
  };
}

/** `rows*.seen = true` */
const writeToEach: typeof writeProperty = (library, execution, items, name, value) =>
  after(
    spreadOver(items, execution, (item) => writeProperty(library, execution, item, name, value)),
    () => value,
  );

function located({ locate }: Target, update: Evaluate): Evaluate {
  return locate ? withValue(locate, (_, frame) => update(frame)) : update;
}

/** As in Groovy, the value is worked out before the place that it goes to. */
function assign({ locate, write }: Target, value: Evaluate): Evaluate {
  return locate ? withBoth(value, locate, (result, _, frame) => write(result, frame)) : withValue(value, write);
}

export function compileAssignment(node: NodeOf<'assignment'>, context: Context): Evaluate {
  const target = compileTarget(node.target, context);
  const { operator, at } = node;
  if (operator === '=') return assign(target, context.expression(node.value));
  if (operator === '?') {
    const value = context.expression(node.value);
    const chosen = withValue(target.read, (old, frame) => (isTrue(old) ? old : value(frame)));
    return located(target, withValue(chosen, target.write));
  }
  const result = compileBinary({ operator, left: node.target, right: node.value, at }, target.read, context);
  return located(target, withValue(result, target.write));
}

export function compileIncrement(node: NodeOf<'increment'>, context: Context): Evaluate {
  const target = compileTarget(node.target, context);
  const [change, method] = node.operator === '++' ? [1, 'next'] : [-1, 'previous'];
  const widens = holdsFlowData(node.target, context);
  const oldSlot = context.scope.reserve();
  const changed = withValue(target.read, (old, { slots, execution }) => {
    slots[oldSlot] = old;
    if (isInt(old) && isInt(old + change)) return old + change;
    execution.at = node.start;
    return isNumber(old) ? add(old, change, widens) : context.unit.library.invoke(execution, old, method, []);
  });
  const written = located(target, withValue(changed, target.write));
  return node.isPrefix ? written : withValue(written, (_, { slots }) => slots[oldSlot] ?? null);
}

export function compileMultipleAssignment(
  { targets, value }: NodeOf<'multipleAssignment'>,
  context: Context,
): Evaluate {
  const writes = targets.map((target) => {
    if (target.kind === 'name') return compileNameWrite(target, context);
    throw context.unit.source.error('Only variables can be given values from a list.', target.start);
  });
  return withValue(context.expression(value), unpacker(writes, value.start, context));
}

export function compileDestructuring({ variables, value }: NodeOf<'destructuring'>, context: Context): Evaluate {
  const items = context.expression(value);
  const writes = variables.map((variable) => writeLocal(context.declare(variable), variable.start));
  return withValue(items, unpacker(writes, value.start, context));
}

function unpacker(writes: readonly Write[], at: number, { unit }: Context): Write {
  return (items, frame) => {
    const { execution } = frame;
    const unpack = (index: number): Step<GroovyValue> => {
      execution.at = at;
      return after(readIndex(unit.library, execution, items, index), (item) => writes[index]?.(item, frame) ?? null);
    };
    return after(
      forEachIndex(execution.budget, writes.length, unpack, () => true),
      () => items,
    );
  };
}

export function compileDeclaration({ variables, isFinal, isField }: NodeOf<'declaration'>, context: Context): Run {
  return sequence(
    variables.map((variable) => {
      const value = variable.value ? context.expression(variable.value) : initialValue(variable, context);
      if (isField) return withValue(value, writeField(variable, context));
      return withValue(
        value,
        writeLocal(context.declare(variable, isFinal && variable.value !== undefined), variable.start),
      );
    }),
  );
}

function initialValue({ type }: Variable, context: Context): Evaluate {
  const value = type && !takesNull(context.unit.imports.typeOf(type)) ? 0 : null;
  return () => value;
}

/** A `@Field` lives with the card's variables, where functions see it too. */
function writeField({ name, type, start }: Variable, context: Context): Write {
  const declared = type && context.unit.imports.typeOf(type);
  return (value: GroovyValue, { execution }: Frame) => {
    execution.at = start;
    execution.binding.put(name, declared ? cast(value, declared) : value);
    return null;
  };
}
