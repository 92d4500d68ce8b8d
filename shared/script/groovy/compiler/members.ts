// Properties and indexes.

import { after, type Step } from '../../../runtime/step.ts';
import { Accessor } from '../../../values/accessor.ts';
import type { Execution } from '../execution.ts';
import { readIndex, readProperty } from '../operations/access.ts';
import { asList, mapItems } from '../operations/iteration.ts';
import { constantText, type NodeOf } from '../syntax/tree.ts';
import { constantSteps, isWalk } from '../syntax/walks.ts';
import { ArrayList, List } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { type GroovyValue, isInt, textOf } from '../values/value.ts';
import type { Context } from './context.ts';
import { compileFirstStep, withShortcut } from './flow-data.ts';
import { type Evaluate, type Frame, withBoth, withValue } from './frame.ts';

export type Member = NodeOf<'property' | 'index'>;

export function compileMember(node: Member, context: Context): Evaluate {
  if (isClassLiteral(node, context)) return context.expression(node.target);
  const steps = constantSteps(node);
  if (!steps) return compileStep(node, context.expression(node.target), context);
  return withShortcut(compileConstantWalk(node, context), steps, context);
}

/** `Map.class` is the class Map, not the class of that class. */
function isClassLiteral(node: Member, { scope, unit }: Context): boolean {
  const { target } = node;
  if (node.kind !== 'property' || constantText(node.name) !== 'class') return false;
  return (
    target.kind === 'class' ||
    (target.kind === 'name' && !scope.find(target.name) && !!unit.imports.findClass(target.name))
  );
}

function compileConstantWalk(node: Member, context: Context): Evaluate {
  const { target } = node;
  if (target.kind === 'property' || target.kind === 'index')
    return compileStep(node, compileConstantWalk(target, context), context);
  return compileFirstStep(String(constantSteps(node)?.[0]?.key), context);
}

function compileStep(node: Member, target: Evaluate, context: Context): Evaluate {
  const read = memberReader(node, context);
  const keyNode = node.kind === 'property' ? node.name : node.index;
  const name = constantText(keyNode);
  if (name === undefined) return withBoth(target, context.expression(keyNode), read);
  if (node.navigation === 'spread') return withValue(target, (self, frame) => read(self, name, frame));
  const accessor = new Accessor(name);
  const readField = (self: GroovyValue, frame: Frame): Step<GroovyValue> => {
    const value = self instanceof MapValue ? self.field(accessor) : undefined;
    return value === undefined ? read(self, name, frame) : value;
  };
  const local = node.target.kind === 'name' ? context.scope.find(node.target.name) : undefined;
  if (local?.hops !== 0) return withValue(target, readField);
  // `it.name` is the commonest expression of all, and a variable never waits.
  const { slot } = local;
  return (frame) => readField(frame.slots[slot] ?? null, frame);
}

export function memberReader(
  node: Member,
  context: Context,
): (self: GroovyValue, key: GroovyValue, frame: Frame) => Step<GroovyValue> {
  const { library } = context.unit;
  const { kind, navigation, at } = node;
  const isOnWalk = isWalk(node);
  const isSafe = navigation !== 'plain' || isOnWalk;
  const readOfEach = (self: GroovyValue, key: GroovyValue, execution: Execution): Step<GroovyValue> =>
    spreadOver(self, execution, (item) => readProperty(library, execution, item, textOf(key)));
  return (self, key, { execution }) => {
    if (self === null && isSafe) return null;
    if (isOnWalk && self instanceof List && isInt(key) && key < -self.size) return null;
    execution.at = at;
    if (kind === 'index') return readIndex(library, execution, self, key);
    return navigation === 'spread'
      ? readOfEach(self, key, execution)
      : readProperty(library, execution, self, textOf(key));
  };
}

/** `items*.…`, which passes `null` through. */
export function spreadOver(
  items: GroovyValue,
  execution: Execution,
  work: (item: GroovyValue) => Step<GroovyValue>,
): Step<GroovyValue> {
  const values = mapItems(execution.budget, asList(items), (item) => (item === null ? null : work(item)));
  return after(values, (all) => new ArrayList(all));
}
