// From a script's closures to the function that the engine calls.
import type { Site } from '../../../runtime/effects.ts';
import { toRunError } from '../../../runtime/errors.ts';
import type { Editable } from '../../../values/patch.ts';
import type { CompiledScript } from '../../script.ts';
import type { Source } from '../../source.ts';
import { Execution } from '../execution.ts';
import { toResult } from '../sharing/result.ts';
import { Frame, type Outcome, type Run, valueOfOutcome } from './frame.ts';

/** @param resultAt Where an error about the result points. */
export function runnable(run: Run, source: Source, site: Site, resultAt: number): CompiledScript {
  const finish = (outcome: Outcome, execution: Execution): Editable => {
    if (typeof outcome !== 'object') return outcome;
    execution.at = resultAt;
    return toResult(valueOfOutcome(outcome), execution.budget.limits.nesting);
  };
  const locate = (error: unknown, execution: Execution): never => {
    const failure = toRunError(error);
    failure.position ??= source.positionOf(execution.at);
    throw site.field === '' ? failure : failure.inField(site.field);
  };
  const finishLater = (outcome: Promise<Outcome>, execution: Execution): Promise<Editable> =>
    outcome.then((value) => finish(value, execution)).catch((error) => locate(error, execution));

  // In a loop, making a frame for each item took more memory than all else. One that ended without waiting is used again.
  let spare: Frame | undefined;
  return (caller, variables) => {
    const frame = spare ?? new Frame(new Execution(site), undefined, [], undefined);
    const { execution, slots } = frame;
    spare = undefined;
    execution.begin(caller, variables);
    try {
      const outcome = run(frame);
      if (outcome instanceof Promise) return finishLater(outcome, execution);
      const result = finish(outcome, execution);
      execution.end();
      if (slots.length > 0) slots.length = 0;
      spare = frame;
      return result;
    } catch (error) {
      return locate(error, execution);
    }
  };
}
