import type { Flow } from '#shared/flow/flow.ts';
import { FormatError } from '#shared/flow/format-error.ts';
import { Timetable } from '#shared/triggers/timetable.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';

export interface TriggerFault {
  /** The key of the trigger that is at fault. */
  readonly part: string;
  readonly message: string;
}

export function faultOfTrigger(flow: Flow): TriggerFault | undefined {
  try {
    const trigger = triggerOf(flow);
    if (trigger?.type === 'schedule') new Timetable(trigger);
    return undefined;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return {
      part: error.place.split('.')[1] ?? '',
      message: error.message.replace(/^"trigger\.(?:auth\.)?(\w+)"/, 'The $1'),
    };
  }
}
