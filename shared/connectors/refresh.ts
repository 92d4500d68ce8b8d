// Whether an action's result says that its connector must sign in again.
import { Halt, locatedMessage, RunError } from '../runtime/errors.ts';
import { toText } from '../values/text.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { runScript, type Stage } from './run-script.ts';

const is = (value: Value | undefined, word: 'true' | 'false'): boolean => toText(value ?? null) === word;

export function canRefresh(instance: ValueObject): boolean {
  return is(instance.refresh, 'true');
}

export async function needsRefresh(instance: ValueObject, actionResult: ValueObject, stage: Stage): Promise<boolean> {
  if (is(actionResult.refresh, 'true')) return true;
  const condition = toText(instance.refreshConditionScript ?? null);
  const isAsked = is(instance.whenActionFailExeRefreshConditionScript, 'false') || is(actionResult.success, 'false');
  if (!isAsked || condition.trim() === '') return false;
  try {
    return is(await runScript(condition, { actionResult }, stage), 'true');
  } catch (error) {
    if (!(error instanceof RunError) || error instanceof Halt) throw error;
    // A condition that cannot read an error page must not hide that page.
    stage.log(`"refreshConditionScript" failed, and counts as false: ${locatedMessage(error)}`);
    return false;
  }
}
