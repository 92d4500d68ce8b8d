// Runs as much as it can of a flow that is being written. A card that fails gives nothing, and only what reads it is held up.
import { fieldOf } from '../cards/catalogue.ts';
import { type CardDefinition, defineCard } from '../cards/definition.ts';
import { type Assembly, PLAIN_ASSEMBLY } from '../engine/assembly.ts';
import type { CardPlan, Executable, Outcome } from '../engine/card-step.ts';
import { CompiledInput, type Shown } from '../engine/compiled-input.ts';
import type { Evaluator, Scope } from '../engine/scope.ts';
import type { Result } from '../engine/sequence.ts';
import type { Frame, PlacedCard } from '../flow/outline.ts';
import { Halt, type RunError, toRunError } from '../runtime/errors.ts';
import { after, attempt, type Step } from '../runtime/step.ts';
import { force, Patch } from '../values/patch.ts';
import { mapValues, type ValueObject } from '../values/value.ts';

/** No fault of the card that meets it. A `Halt`, so that no Try card and no script takes it for a failure. */
export class NotKnown extends Halt {}

function notKnown(): never {
  throw new NotKnown('That is not known yet.');
}

/** In the slot of a card that gave nothing. Every way of reading a slot goes through one of these. */
class Unknown extends Patch {
  override child = notKnown;
  override with = notKnown;
  override force = notKnown;
}

const UNKNOWN = new Unknown({});

const UNKNOWN_CARD: CardDefinition = defineCard({
  brick: '',
  title: '',
  help: '',
  defaultId: '',
  inputs: {},
  outputs: {},
  example: { inputs: {}, gives: null },
  run: notKnown,
});

export interface Setback {
  readonly error: RunError;
  /** Those that could be worked out, each by itself. */
  readonly inputs: ValueObject;
}

export class Lenient implements Assembly {
  /** By key, of the cards that gave nothing at the watcher's steps. */
  readonly setbacks = new Map<string, Setback>();
  /** What a frame that is under way will fail with. */
  private readonly owed = new Map<Frame, WeakMap<Scope, RunError>>();

  definitionOf({ definition }: PlacedCard): CardDefinition {
    return definition ?? UNKNOWN_CARD;
  }

  /** What is wrong with an input that does not compile, or is missing, is for the checker to say. */
  input<T>({ card, definition }: PlacedCard, name: string, compile: () => CompiledInput<T>): CompiledInput<T> {
    const field = fieldOf(definition, name);
    const isMissing = field?.kind === 'value' && field.fallback === undefined && !Object.hasOwn(card.inputs, name);
    try {
      return isMissing ? notKnown() : compile();
    } catch {
      return new CompiledInput(name, notKnown);
    }
  }

  card(plan: CardPlan, placed: PlacedCard): Executable {
    const step = PLAIN_ASSEMBLY.card(plan, placed);
    const goOn = async (error: RunError, scope: Scope): Promise<Outcome> => {
      // Going on every time would never end in a flow that calls itself until a card tells it to stop.
      if (scope.budget.halt || !scope.isAtSteps(plan.site) || this.setbacks.has(placed.key)) throw error;
      this.setbacks.set(placed.key, { error, inputs: await inputsOneByOne(plan, scope) });
      if (plan.slot !== undefined) scope.slots[plan.slot] = UNKNOWN;
      const owed = this.owedBy(placed.frame);
      const earlier = owed.get(scope);
      if (!earlier || earlier instanceof NotKnown) owed.set(scope, error);
      return {};
    };
    return {
      execute: (scope) =>
        attempt(
          () => step.execute(scope),
          (error) => goOn(toRunError(error), scope),
        ),
    };
  }

  frame(steps: readonly Executable[], frame: Frame): Evaluator<Result> {
    const run = PLAIN_ASSEMBLY.frame(steps, frame);
    const owed = this.owedBy(frame);
    return (scope): Step<Result> => {
      owed.delete(scope);
      return after(run(scope), (result) => {
        const error = owed.get(scope);
        if (error) throw error;
        return result;
      });
    };
  }

  private owedBy(frame: Frame): WeakMap<Scope, RunError> {
    const owed = this.owed.get(frame) ?? new WeakMap<Scope, RunError>();
    this.owed.set(frame, owed);
    return owed;
  }
}

async function inputsOneByOne({ inputs, added }: CardPlan, scope: Scope): Promise<ValueObject> {
  const known: ValueObject[] = [];
  for (const input of [...inputs, ...added]) {
    const shown: Shown = {};
    await attempt<unknown>(
      () => input.evaluateShowing(scope, shown),
      () => scope.budget.throwIfStopped(),
    );
    known.push(
      await attempt<ValueObject>(
        () => mapValues(shown, force),
        () => ({}),
      ),
    );
  }
  return Object.fromEntries(known.flatMap((each) => Object.entries(each)));
}
