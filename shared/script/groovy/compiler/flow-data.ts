// `$`, and the walks that start at it.
import { Accessor } from '../../../values/accessor.ts';
import { REMOVED } from '../../../values/patch.ts';
import { type Container, isContainer, isList, setKey, type Value } from '../../../values/value.ts';
import type { ScriptCaller, ScriptPlace } from '../../script.ts';
import { DataMap, wrap } from '../sharing/data.ts';
import { contains } from '../syntax/traverse.ts';
import type { Expression } from '../syntax/tree.ts';
import type { WalkStep } from '../syntax/walks.ts';
import type { Context } from './context.ts';
import type { Evaluate } from './frame.ts';

export function compileAllNames({ unit: { place } }: Context): Evaluate {
  const slots = place.names().map((name) => ({ name, slot: place.slotOf(name) }));
  return ({ execution }) => {
    const names: Record<string, Value> = {};
    for (const { name, slot } of slots) setKey(names, name, slot === undefined ? null : execution.caller.read(slot));
    return new DataMap(names, execution.flowData);
  };
}

/** `$.name`, without making the map of all names. */
export function compileFirstStep(name: string, context: Context): Evaluate {
  const slot = context.unit.place.slotOf(name);
  return ({ execution }) => {
    const draft = execution.flowData.find();
    const written = draft?.added?.has(name) ? draft.added.get(name) : draft?.replaced.get(name);
    if (written !== undefined) return written === REMOVED ? null : written;
    return slot === undefined ? null : wrap(execution.caller.read(slot), execution.flowData, name);
  };
}

export type Scalar = Exclude<Value, Container>;

/** Reads a scalar straight from the data, with no wrappers, and leaves all else to the general walk. */
export function withShortcut(general: Evaluate, steps: readonly WalkStep[], context: Context): Evaluate {
  const read = scalarReader(steps, context.unit.place);
  if (!read) return general;
  return (frame) => {
    const { hasWrittenFlowData, caller } = frame.execution;
    const value = hasWrittenFlowData ? undefined : read(caller);
    return value === undefined ? general(frame) : value;
  };
}

/** Gives `undefined` where the walk does not lead to a scalar in the plain way. */
export type ScalarReader = (caller: ScriptCaller) => Scalar | undefined;

export function scalarReader([first, ...rest]: readonly WalkStep[], place: ScriptPlace): ScalarReader | undefined {
  const slot = first && place.slotOf(String(first.key));
  if (slot === undefined) return undefined;
  const steps = rest.map(({ key }) => ({
    index: typeof key === 'number' ? key : -1,
    entry: new Accessor(String(key)),
  }));
  return (caller) => {
    let value = caller.read(slot);
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at];
      if (!step || !isContainer(value)) return undefined;
      if (!isList(value)) value = step.entry.read(value) ?? null;
      else if (step.index >= 0) value = value[step.index] ?? null;
      else return undefined;
    }
    return isContainer(value) ? undefined : value;
  };
}

/** Flow data has no declared width, so arithmetic on it widens where Groovy's would wrap. */
export function holdsFlowData(operand: Expression, { scope, unit }: Context): boolean {
  if (operand.kind === 'name') return !scope.find(operand.name) && !unit.assigned.has(operand.name);
  return contains(operand, ({ kind }) => kind === 'flowData');
}
