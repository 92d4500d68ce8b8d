// What can be assigned to: a variable, a global, or an item of one.
import { getKey } from '../../values/value.ts';
import { type Code, type Evaluate, type Frame, withBoth, withValue } from '../groovy/compiler/frame.ts';
import { ArrayList } from '../groovy/values/lists.ts';
import type { GroovyValue } from '../groovy/values/value.ts';
import type { Source } from '../source.ts';
import { readItem, writeItem } from './indexing.ts';
import type { Node, NodeOf } from './tree.ts';
import { copyOf } from './values.ts';

export interface Compiler {
  readonly source: Source;
  expression(node: Node): Evaluate;
  slotOf(name: string, use: 'read' | 'write', at: number): number;
}

/** A place whose container and index have been worked out, so that `a[i++] += 1` does that once. */
export interface Place {
  get(): GroovyValue;
  set(value: GroovyValue): void;
}

/** By the run's token. They last from card to card, and go when the run does. */
const globalsOfRuns = new WeakMap<object, Map<string, GroovyValue>>();

function globalsOf(run: object): Map<string, GroovyValue> {
  const globals = globalsOfRuns.get(run) ?? new Map();
  globalsOfRuns.set(run, globals);
  return globals;
}

export function compileVariable(
  { name, isGlobal, start }: NodeOf<'variable'>,
  use: 'read' | 'write',
  compiler: Compiler,
): (frame: Frame) => Place {
  if (isGlobal) {
    return ({ execution }) => {
      const globals = globalsOf(execution.caller.run);
      return { get: () => globals.get(name) ?? null, set: (value) => void globals.set(name, value) };
    };
  }
  const slot = compiler.slotOf(name, use, start);
  return ({ slots, execution }) => ({
    get(): GroovyValue {
      if (slots[slot] === undefined) slots[slot] = copyOf(getKey(execution.variables, name) ?? null);
      return slots[slot];
    },
    set(value): void {
      slots[slot] = value;
    },
  });
}

function isPlace(node: Node): boolean {
  return node.kind === 'variable' || node.kind === 'index';
}

export function compilePlace(node: Node, compiler: Compiler): Code<Place> {
  if (node.kind === 'variable') return compileVariable(node, 'write', compiler);
  if (node.kind !== 'index') throw compiler.source.error('Only a variable or an item can be assigned to.', node.start);
  // An array starts when an item of it is assigned to.
  const container = compileContainer(node.target, (held) => held ?? new ArrayList([]), compiler);
  const index: Code<GroovyValue | undefined> = node.index ? compiler.expression(node.index) : () => undefined;
  return withBoth(container, index, (held, key, { execution }) => ({
    get(): GroovyValue {
      execution.at = node.at;
      return key === undefined ? null : readItem(held, key);
    },
    set(value): void {
      execution.at = node.at;
      writeItem(held, key, value, execution.budget);
    },
  }));
}

/** Gives what `ensure` makes of the node's value, and puts that in its place if it is another. */
export function compileContainer(node: Node, ensure: (held: GroovyValue) => GroovyValue, compiler: Compiler): Evaluate {
  if (!isPlace(node)) return withValue(compiler.expression(node), ensure);
  return withValue(compilePlace(node, compiler), (place) => {
    const held = place.get();
    const container = ensure(held);
    if (container !== held) place.set(container);
    return container;
  });
}
