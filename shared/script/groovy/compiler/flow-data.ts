// `$`, and the walks that start at it.
import { Accessor } from '../../../values/accessor.ts';
import { REMOVED } from '../../../values/patch.ts';
import { isContainer, isList, setKey, type Value } from '../../../values/value.ts';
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
    const written = draft?.added?.has(name) ? draft.added.get(name) : draft?.replaced?.get(name);
    if (written !== undefined) return written === REMOVED ? null : written;
    return slot === undefined ? null : wrap(execution.caller.read(slot), execution.flowData, name);
  };
}

/** Reads a scalar straight from the data, with no wrappers, and leaves all else to the general walk. */
export function withShortcut(general: Evaluate, [first, ...rest]: readonly WalkStep[], context: Context): Evaluate {
  const slot = first && context.unit.place.slotOf(String(first.key));
  if (slot === undefined) return general;
  const steps = rest.map(({ key }) => ({
    index: typeof key === 'number' ? key : -1,
    field: new Accessor(String(key)),
  }));
  return (frame) => {
    const { execution } = frame;
    if (execution.hasWrittenFlowData) return general(frame);
    let value = execution.caller.read(slot);
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at];
      if (!step || !isContainer(value)) return general(frame);
      if (!isList(value)) value = step.field.read(value) ?? null;
      else if (step.index >= 0) value = value[step.index] ?? null;
      else return general(frame);
    }
    return isContainer(value) ? general(frame) : value;
  };
}

/** Flow data has no declared width, so arithmetic on it widens where Groovy's would wrap. */
export function holdsFlowData(operand: Expression, { scope, unit }: Context): boolean {
  if (operand.kind === 'name') return !scope.find(operand.name) && !unit.assigned.has(operand.name);
  return contains(operand, ({ kind }) => kind === 'flowData');
}
