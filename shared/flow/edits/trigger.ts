import { isObject, type Value, type ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';

export function setTrigger({ trigger: _before, ...flow }: Flow, trigger: ValueObject | undefined): Flow {
  return trigger ? { ...flow, trigger } : flow;
}

/** A part that is `undefined` goes. */
export function changeTrigger(flow: Flow, parts: Readonly<Record<string, Value | undefined>>): Flow {
  const changed = Object.entries({ ...(isObject(flow.trigger) && flow.trigger), ...parts });
  return setTrigger(
    flow,
    Object.fromEntries(changed.flatMap(([key, part]) => (part === undefined ? [] : [[key, part]]))),
  );
}
