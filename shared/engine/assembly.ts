// The joints of a compiled flow. A run up to a card, and one of a flow that has errors, each change some.
import type { CardDefinition } from '../cards/definition.ts';
import type { Frame, PlacedCard } from '../flow/outline.ts';
import { RunError } from '../runtime/errors.ts';
import { type CardPlan, CardStep, type Executable } from './card-step.ts';
import type { CompiledInput } from './compiled-input.ts';
import type { Evaluator } from './scope.ts';
import { type Result, sequence } from './sequence.ts';

export interface Assembly {
  input<T>(placed: PlacedCard, name: string, compile: () => CompiledInput<T>): CompiledInput<T>;
  card(plan: CardPlan, placed: PlacedCard): Executable;
  frame(steps: readonly Executable[], frame: Frame): Evaluator<Result>;
  definitionOf(placed: PlacedCard): CardDefinition;
}

export const PLAIN_ASSEMBLY: Assembly = {
  input: (_placed, _name, compile) => compile(),
  card: (plan) => new CardStep(plan),
  frame: (steps, { cards }) => sequence(steps, cards.at(-1)?.definition),
  definitionOf({ card, definition }): CardDefinition {
    if (!definition) throw new RunError(`There is no card of the type "${card.brick}".`);
    return definition;
  },
};
