import type { Flow } from '../flow/flow.ts';
import { readPath } from '../values/path.ts';
import type { Value } from '../values/value.ts';

/** What a run knows as `trigger` if no trigger has started it. */
export function sampleTriggerOf({ trigger = null }: Pick<Flow, 'trigger'>): Value {
  return readPath(trigger, ['sample']);
}
