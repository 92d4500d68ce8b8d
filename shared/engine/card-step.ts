// One compiled card: gathers its inputs, runs it, and keeps its outputs.

import { type CardDefinition, type CardRun, Exit, type Outputs } from '../cards/definition.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Effects, Site } from '../runtime/effects.ts';
import { type RunError, toRunError } from '../runtime/errors.ts';
import { after, attempt, type Step } from '../runtime/step.ts';
import { convertEditable } from '../types/convert.ts';
import type { FieldType } from '../types/field-type.ts';
import { type Editable, editableObject, force } from '../values/patch.ts';
import { copyOf, getKey, mapValues, setKey, type Value } from '../values/value.ts';
import type { CompiledInput, Shown } from './compiled-input.ts';
import { gather } from './gather.ts';
import { handedOnBy } from './hand-on.ts';
import type { Evaluator, Scope } from './scope.ts';
import type { CardReport, CardWatch } from './watcher.ts';

export type Outcome = Outputs | Exit;
type Inputs = Readonly<Record<string, unknown>>;

export interface CardPlan {
  readonly definition: CardDefinition;
  readonly site: Site;
  /** Unique in the program. */
  readonly number: number;
  readonly inputs: readonly CompiledInput<unknown>[];
  readonly added: readonly CompiledInput<Editable>[];
  readonly declaredOutputs: readonly (readonly [name: string, type: FieldType])[];
  /** `undefined` for the last card of a frame, which no card can refer to. */
  readonly slot: number | undefined;
}

const NOTHING: Outputs = {};

export function valueOfOutcome(outcome: Outcome): Value {
  return outcome instanceof Exit ? force(outcome.result ?? null) : mapValues(outcome, force);
}

export interface Executable {
  execute(scope: Scope): Step<Outcome>;
  /** In place of `execute`, for the last card of a frame: the frame's result. `undefined`, having done nothing, if it cannot. */
  handOn?(scope: Scope): Step<Editable> | undefined;
}

export class CardStep implements Executable {
  /** Its inputs, if none of them can differ from one item to the next. */
  private readonly fixedInputs: Inputs | undefined;
  private readonly work: CardDefinition['run'];
  private readonly handedOn: Evaluator<Editable> | undefined;

  constructor(private readonly plan: CardPlan) {
    this.work = plan.definition.run;
    const fixed = plan.inputs.flatMap(({ entry, fixed }) => (fixed ? [[entry.key, fixed.value] as const] : []));
    this.fixedInputs = fixed.length === plan.inputs.length ? Object.fromEntries(fixed) : undefined;
    this.handedOn =
      plan.declaredOutputs.length === 0 ? handedOnBy(plan.definition, this.fixedInputs, plan.added) : undefined;
  }

  execute(scope: Scope): Step<Outcome> {
    const watch = scope.run.cardWatches[this.plan.number] ?? this.firstWatch(scope);
    try {
      const { site } = this.plan;
      const report = watch.open && scope.isAtSteps(site) ? watch.started(scope.itemAt(site)) : undefined;
      const outcome = report ? this.performWatched(scope, watch, report) : this.perform(scope, watch);
      return outcome instanceof Promise ? this.blameLater(outcome, scope) : outcome;
    } catch (error) {
      throw this.blame(error, scope);
    }
  }

  handOn(scope: Scope): Step<Editable> | undefined {
    const watch = scope.run.cardWatches[this.plan.number];
    if (!this.handedOn || !watch || watch.open) return undefined;
    try {
      const result = this.handedOn(scope);
      if (result instanceof Promise) return this.blameLater(countedLater(result, watch), scope);
      watch.count++;
      return result;
    } catch (error) {
      throw this.blame(error, scope);
    }
  }

  private firstWatch({ run }: Scope): CardWatch {
    const watch = run.watcher.card(this.plan.site);
    run.cardWatches[this.plan.number] = watch;
    return watch;
  }

  /** Runs for every item of a loop, so it makes no closure unless it has to wait. */
  private perform(scope: Scope, watch: CardWatch): Step<Outcome> {
    const inputs = this.fixedInputs ?? gather(this.plan.inputs, scope);
    const added = inputs instanceof Promise ? undefined : this.gatherAdded(scope);
    if (inputs instanceof Promise || added === undefined || added instanceof Promise) {
      return this.performLater(scope, watch, inputs, added);
    }
    return this.run(scope, watch, inputs, added);
  }

  private async performLater(
    scope: Scope,
    watch: CardWatch,
    inputs: Step<Inputs>,
    added?: Step<Outputs>,
  ): Promise<Outcome> {
    return this.run(scope, watch, await inputs, await (added ?? this.gatherAdded(scope)));
  }

  private performWatched(scope: Scope, watch: CardWatch, report: CardReport): Step<Outcome> {
    const shown: Shown = {};
    const showInputs = (): void => report.inputs(mapValues(shown, force));
    const gatherAll = (): Step<readonly [Inputs, Outputs]> =>
      after(gather(this.plan.inputs, scope, shown), (inputs) =>
        after(this.gatherAdded(scope, shown), (added) => [inputs, added] as const),
      );
    let areShown = false;
    const gatherAndRun = (): Step<Outcome> =>
      after(after(scope.budget.checkpoint(), gatherAll), ([inputs, added]) => {
        areShown = true;
        showInputs();
        return this.run(scope, watch, inputs, added);
      });
    const outcome = attempt(gatherAndRun, (thrown) => {
      if (!areShown) showInputs();
      const error = this.blame(thrown, scope);
      report.failed(error);
      throw error;
    });
    return after(outcome, (ended) => {
      report.finished(valueOfOutcome(ended));
      return ended;
    });
  }

  private gatherAdded(scope: Scope, shown?: Shown): Step<Outputs> {
    return this.plan.added.length === 0 ? NOTHING : gather(this.plan.added, scope, shown);
  }

  private run(scope: Scope, watch: CardWatch, inputs: Inputs, added: Outputs): Step<Outcome> {
    const outcome = this.work(inputs, new RunningCard(scope, this.plan.site, added));
    return outcome instanceof Promise ? this.endLater(outcome, scope, watch) : this.end(outcome, scope, watch);
  }

  private async endLater(outcome: Promise<Outcome>, scope: Scope, watch: CardWatch): Promise<Outcome> {
    return this.end(await outcome, scope, watch);
  }

  private end(outcome: Outcome, scope: Scope, watch: CardWatch): Outcome {
    const { declaredOutputs, slot } = this.plan;
    const fitted = outcome instanceof Exit || declaredOutputs.length === 0 ? outcome : this.fitOutputs(outcome);
    if (slot !== undefined && !(fitted instanceof Exit)) scope.slots[slot] = editableObject(fitted);
    watch.count++;
    return fitted;
  }

  private fitOutputs(outputs: Outputs): Outputs {
    const fitted = copyOf(outputs);
    for (const [name, type] of this.plan.declaredOutputs) {
      try {
        setKey(fitted, name, convertEditable(getKey(outputs, name) ?? null, type, `Output "${name}"`));
      } catch (error) {
        throw toRunError(error).inField(name);
      }
    }
    return fitted;
  }

  private blameLater<T>(outcome: Promise<T>, scope: Scope): Promise<T> {
    return outcome.catch((error) => Promise.reject(this.blame(error, scope)));
  }

  private blame(thrown: unknown, scope: Scope): RunError {
    const { site } = this.plan;
    const error = toRunError(thrown);
    error.card ??= { id: site.cardId, key: site.cardKey, item: scope.itemAt(site), loops: scope.loopsAt(site) };
    return error;
  }
}

async function countedLater(waiting: Promise<Editable>, watch: CardWatch): Promise<Editable> {
  const result = await waiting;
  watch.count++;
  return result;
}

class RunningCard implements CardRun {
  private madeEffects: Effects | undefined;

  constructor(
    readonly caller: Scope,
    private readonly site: Site,
    readonly added: Outputs,
  ) {}

  get budget(): Budget {
    return this.caller.budget;
  }

  get effects(): Effects {
    this.madeEffects ??= this.caller.effects(this.site);
    return this.madeEffects;
  }
}
