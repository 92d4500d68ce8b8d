// `$`, and the walks that start at it.
import { REMOVED } from '../../../values/patch.ts';
import { type Container, isContainer, isList, setKey, type Value } from '../../../values/value.ts';
import type { ScriptPlace } from '../../script.ts';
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
type Keys = readonly WalkStep['key'][];

/** Reads a scalar straight from the data, with no wrappers, and leaves all else to the general walk. */
export function withShortcut(general: Evaluate, steps: readonly WalkStep[], context: Context): Evaluate {
  const walk = plainWalk(steps, context.unit.place);
  if (!walk) return general;
  const { slot, keys } = walk;
  return (frame) => {
    const { hasWrittenFlowData, caller } = frame.execution;
    const value = hasWrittenFlowData ? undefined : scalarAt(caller.read(slot), keys);
    return value === undefined ? general(frame) : value;
  };
}

/** A walk that `scalarAt` can take. A name that objects inherit needs the general walk's test for an own key. */
export function plainWalk(
  [first, ...rest]: readonly WalkStep[],
  place: ScriptPlace,
): { readonly slot: number; readonly keys: Keys } | undefined {
  const slot = first && place.slotOf(String(first.key));
  const keys = rest.map(({ key }) => key);
  return slot === undefined || keys.some((key) => key in Object.prototype) ? undefined : { slot, keys };
}

export function scalarAt(start: Value, keys: Keys): Scalar | undefined {
  let value = start;
  for (const key of keys) {
    if (!isContainer(value)) return undefined;
    if (!isList(value)) value = value[key] ?? null;
    else if (typeof key === 'number') value = value[key] ?? null;
    else return undefined;
  }
  return isContainer(value) ? undefined : value;
}

/** Flow data has no declared width, so arithmetic on it widens where Groovy's would wrap. */
export function holdsFlowData(operand: Expression, { scope, unit }: Context): boolean {
  if (operand.kind === 'name') return !scope.find(operand.name) && !unit.assigned.has(operand.name);
  return contains(operand, ({ kind }) => kind === 'flowData');
}
