// The cards of an action, checked and compiled.
import { checkFlow } from '../check/check-flow.ts';
import { errorsIn, type Problem, withPlace } from '../check/problem.ts';
import { compileFlow, type Program } from '../engine/compile.ts';
import type { Flow } from '../flow/flow.ts';
import { readFlow, UNNAMED } from '../flow/read-flow.ts';
import { RunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import type { Action } from './model.ts';
import { schemaOfParameters } from './parameters.ts';
import { inputSchemaOf } from './schemas.ts';

const programs = new WeakMap<Action, Program>();

function flowOfAction({ cards = [] }: Action): Flow {
  return readFlow({ name: UNNAMED, cards });
}

/** For the builder, which also holds the cards to the inputs that the action declares. */
export function problemsInCards(action: Action): readonly Problem[] {
  const { inputParameters = [] } = action;
  const flat = inputParameters.map(({ properties: _inner, ...top }) => top);
  const input = inputSchemaOf(action, {}) ?? (flat.length > 0 ? schemaOfParameters(flat) : undefined);
  return checkFlow({ ...flowOfAction(action), input });
}

/** @throws RunError if a card has an error. */
export function programOf(action: Action, limits: Limits): Program {
  const known = programs.get(action);
  if (known) return known;
  const flow = flowOfAction(action);
  const [error] = errorsIn(checkFlow(flow, { limits }));
  if (error) throw new RunError(withPlace(error));
  const program = compileFlow(flow, { limits });
  programs.set(action, program);
  return program;
}
