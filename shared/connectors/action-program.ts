// The cards of an action, checked and compiled.
import { checkFlow } from '../check/check-flow.ts';
import { errorsIn, type Problem, withPlace } from '../check/problem.ts';
import { compileFlow, type Program } from '../engine/compile.ts';
import type { Flow } from '../flow/flow.ts';
import { readFlow, UNNAMED } from '../flow/read-flow.ts';
import { RunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import type { Action } from './model.ts';

const programs = new WeakMap<Action, Program>();

export function flowOfAction({ cards = [] }: Action): Flow {
  return readFlow({ name: UNNAMED, cards });
}

export function problemsInCards(action: Action, limits?: Limits): readonly Problem[] {
  return checkFlow(flowOfAction(action), { limits });
}

/** @throws RunError if a card has an error. */
export function programOf(action: Action, limits: Limits): Program {
  const known = programs.get(action);
  if (known) return known;
  const [error] = errorsIn(problemsInCards(action, limits));
  if (error) throw new RunError(withPlace(error));
  const program = compileFlow(flowOfAction(action), { limits });
  programs.set(action, program);
  return program;
}
