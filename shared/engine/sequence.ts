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

  function runFrom(start: number, scope: Scope): Step<Result> {
    for (let at = start, step = steps[at]; step; step = steps[++at]) {
      const outcome = step.execute(scope);
      if (outcome instanceof Promise) return runAfter(outcome, at, scope);
      if (endsAt(at, outcome)) return resultOf(outcome);
    }
    return null;
  }

  async function runAfter(waiting: Promise<Outcome>, at: number, scope: Scope): Promise<Result> {
    const outcome = await waiting;
    return endsAt(at, outcome) ? resultOf(outcome) : runFrom(at + 1, scope);
  }

  function endsAt(at: number, outcome: Outcome): boolean {
    return at === steps.length - 1 || outcome instanceof Exit;
  }

  const [only, second] = steps;
  if (!only || second) return (scope) => runFrom(0, scope);
  // The commonest frame of a loop.
  return (scope) => {
    const outcome = only.execute(scope);
    return outcome instanceof Promise ? outcome.then(resultOf) : resultOf(outcome);
  };
}
