import { checkFlow } from '#shared/check/check-flow.ts';
import { errorsIn, withPlace } from '#shared/check/problem.ts';
import type { CheckOptions } from '#shared/check/survey.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { counted } from '#shared/values/text.ts';
import { Refusal } from './refusal.ts';

/** @throws Refusal, with the problems, if the flow could not run. */
export function refuseIfFaulty(flow: Flow, options: CheckOptions): void {
  const problems = checkFlow(flow, options);
  const errors = errorsIn(problems);
  const [first] = errors;
  if (!first) return;
  throw new Refusal(
    422,
    `The flow "${flow.name}" has ${counted(errors.length, 'error')}. ${withPlace(first)}`,
    problems,
  );
}
