// Runs the cards of one frame in order, and gives the frame's result.

import { type CardDefinition, Exit } from '../cards/definition.ts';
import type { Step } from '../runtime/step.ts';
import { Accessor } from '../values/accessor.ts';
import { type Editable, editableObject } from '../values/patch.ts';
import type { Executable, Outcome } from './card-step.ts';
import type { Evaluator, Scope } from './scope.ts';

/** `undefined` when the frame ended without a result. */
export type Result = Editable | undefined;

export function sequence(steps: readonly Executable[], last: CardDefinition | undefined): Evaluator<Result> {
  const [firstOutput, secondOutput] = Object.keys(last?.outputs ?? {}).map((name) => new Accessor(name));

  function resultOf(outcome: Outcome): Result {
    if (outcome instanceof Exit) return outcome.result;
    return secondOutput ? editableObject(outcome) : (firstOutput?.read(outcome) ?? null);
  }

  const ending = steps.at(-1);
  if (!ending) return () => null;
  const runLast: Evaluator<Result> = (scope) => {
    const result = ending.handOn?.(scope);
    if (result !== undefined) return result;
    const outcome = ending.execute(scope);
    return outcome instanceof Promise ? outcome.then(resultOf) : resultOf(outcome);
  };

  const before = steps.slice(0, -1);
  function runFrom(start: number, scope: Scope): Step<Result> {
    for (let at = start; at < before.length; at++) {
      const outcome = before[at]?.execute(scope);
      if (outcome instanceof Promise) return runAfter(outcome, at, scope);
      if (outcome instanceof Exit) return outcome.result;
    }
    return runLast(scope);
  }

  async function runAfter(waiting: Promise<Outcome>, at: number, scope: Scope): Promise<Result> {
    const outcome = await waiting;
    return outcome instanceof Exit ? outcome.result : runFrom(at + 1, scope);
  }

  return before.length === 0 ? runLast : (scope) => runFrom(0, scope);
}
