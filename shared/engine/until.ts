// A run that ends when one card has run. Its result is that card's outputs.

import type { Flow } from '../flow/flow.ts';
import { findPlaced } from '../flow/open-helper.ts';
import { Halt, toRunError } from '../runtime/errors.ts';
import { after, attempt, type Step } from '../runtime/step.ts';
import type { Value } from '../values/value.ts';
import { type Assembly, PLAIN_ASSEMBLY } from './assembly.ts';
import { type Executable, type Outcome, valueOfOutcome } from './card-step.ts';
import type { Until } from './mode.ts';
import type { Evaluator } from './scope.ts';
import type { Result } from './sequence.ts';
import { isWithin } from './watcher.ts';

export class Reached extends Halt {
  constructor(readonly outputs: Value) {
    super('The run was to end here.');
  }
}

export function endingAt(flow: Flow, { key, item }: Until): Assembly {
  const missed = (): never => {
    const id = findPlaced(flow, key)?.card.id ?? key;
    throw new Halt(`The run did not come to the card "${id}"${item.length > 0 ? ` at item ${item.join(', ')}` : ''}.`);
  };
  return {
    ...PLAIN_ASSEMBLY,
    frame(steps, frame): Evaluator<Result> {
      const run = PLAIN_ASSEMBLY.frame(steps, frame);
      return frame.key === '' ? (scope) => after(run(scope), missed) : run;
    },
    card(plan, placed): Executable {
      const step = PLAIN_ASSEMBLY.card(plan, placed);
      if (placed.key !== key) return step;
      return {
        execute(scope): Step<Outcome> {
          if (!isWithin(scope.itemAt(plan.site), item)) return step.execute(scope);
          const stop = (halt: Halt): never => {
            scope.budget.stop(halt);
            throw halt;
          };
          const outcome = attempt(
            () => step.execute(scope),
            (error) => stop(pastAnyTry(error)),
          );
          return after(outcome, (ended) => stop(new Reached(valueOfOutcome(ended))));
        },
      };
    },
  };
}

function pastAnyTry(thrown: unknown): Halt {
  const { message, position, card, field } = toRunError(thrown);
  return Object.assign(new Halt(message, position), { card, field });
}
