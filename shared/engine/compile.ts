// Compiles a flow that has no errors into closures. A program holds no state, so runs can share it.

import { fieldOf } from '../cards/catalogue.ts';
import type { Field, FlowField } from '../cards/definition.ts';
import { findCalledFlow, type Lineage, type StoredFlows } from '../flow/called-flows.ts';
import type { Flow } from '../flow/flow.ts';
import { declaredType, readChildInput } from '../flow/input.ts';
import { namedCall } from '../flow/named-call.ts';
import { type Frame, outlineOf, outlineOfCalled, type PlacedCard } from '../flow/outline.ts';
import type { Pins } from '../flow/pins.ts';
import { RunError } from '../runtime/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { after, type Step } from '../runtime/step.ts';
import { applySchema } from '../types/header-schema.ts';
import { type Editable, editableObject, force } from '../values/patch.ts';
import { getKey, mapValues } from '../values/value.ts';
import { type Assembly, PLAIN_ASSEMBLY } from './assembly.ts';
import type { CardPlan } from './card-step.ts';
import { ChildLoop, type ChildPlan } from './child-loop.ts';
import { compileAddedInput, compileScriptInput, compileValueInput } from './compile-input.ts';
import { CompiledInput } from './compiled-input.ts';
import { gather } from './gather.ts';
import type { Evaluator, Scope } from './scope.ts';
import type { Result } from './sequence.ts';
import { SlotTable } from './slots.ts';

export interface Program {
  readonly flow: Flow;
  readonly root: Routine;
}

/** One flow with slots of its own: the run's, or one that is called by name. */
export interface Routine {
  readonly size: number;
  /** Its names have the first slots, in their order. The caller fills all but `input`. */
  run(scope: Scope, input: Editable): Step<Result>;
}

export interface CompileOptions {
  readonly stored?: StoredFlows;
  readonly limits?: Limits;
  /** A card that has one gives it, and does nothing. */
  readonly pins?: Pins;
  readonly assembly?: Assembly;
}

interface Unit {
  readonly lineage: Lineage;
  readonly slots: SlotTable;
}

export function compileFlow(flow: Flow, options: CompileOptions = {}): Program {
  const { stored = new Map(), limits = DEFAULT_LIMITS, pins = {}, assembly = PLAIN_ASSEMBLY } = options;
  return { flow, root: new Compiler(stored, limits, pins, assembly).routine(outlineOf(flow).root, [flow]) };
}

class Compiler {
  /** By card key: a called flow may be compiled for several callers, and is watched as one. */
  private readonly numbers = new Map<string, number>();
  private readonly called = new Map<Lineage[0], Map<string, Routine>>();

  constructor(
    private readonly stored: StoredFlows,
    private readonly limits: Limits,
    private readonly pins: Pins,
    private readonly assembly: Assembly,
  ) {}

  routine(root: Frame, lineage: Lineage): Routine {
    const [{ input: inputSchema, output: outputSchema }] = lineage;
    const slots = new SlotTable();
    const inputSlot = slots.ofFrame(root) + root.names.lastIndexOf('input');
    const body = this.frame(root, { lineage, slots });
    const fitInput = (input: Editable): Editable => {
      try {
        return inputSchema ? applySchema(force(input), inputSchema, 'input') : input;
      } catch (error) {
        // In a flow that is called, the fault is the calling card's.
        throw root.key === '' && error instanceof RunError ? error.inField('input') : error;
      }
    };
    const fitResult = (result: Result): Result =>
      outputSchema && result !== undefined ? applySchema(force(result), outputSchema, 'result') : result;
    return {
      size: slots.size,
      run(scope, input): Step<Result> {
        scope.slots[inputSlot] = fitInput(input);
        return after(body(scope), fitResult);
      },
    };
  }

  private frame(frame: Frame, unit: Unit): Evaluator<Result> {
    const steps = frame.cards.map((placed) => this.assembly.card(this.card(placed, unit), placed));
    return this.assembly.frame(steps, frame);
  }

  private card(placed: PlacedCard, unit: Unit): CardPlan {
    const { card, key, frame } = placed;
    const { slots } = unit;
    const number = this.numbers.get(key) ?? this.numbers.size;
    this.numbers.set(key, number);
    return {
      number,
      site: slots.siteOf(placed, placed),
      ...this.work(placed, unit),
      declaredOutputs: Object.entries(card.outputs ?? {}).flatMap(([name, declaration]) => {
        const type = declaredType(declaration);
        return type ? [[name, type] as const] : [];
      }),
      slot: placed === frame.cards.at(-1) ? undefined : slots.ofCard(placed),
    };
  }

  private work(placed: PlacedCard, unit: Unit): Pick<CardPlan, 'definition' | 'inputs' | 'added'> {
    const { assembly } = this;
    const definition = assembly.definitionOf(placed);
    const pin = getKey(this.pins, placed.key);
    if (pin) {
      const outputs = mapValues(definition.outputs, (_field, name) => getKey(pin, name) ?? null);
      return { definition: { ...definition, handsOn: undefined, run: () => outputs }, inputs: [], added: [] };
    }
    const place = { placed, from: placed, slots: unit.slots, limits: this.limits };
    const given = definition.added ? Object.keys(placed.card.inputs) : [];
    return {
      definition,
      inputs: Object.entries(definition.inputs).map(([name, field]) =>
        assembly.input(placed, name, () => this.input(placed, name, field, unit)),
      ),
      added: given
        .filter((name) => !fieldOf(definition, name))
        .map((name) => assembly.input(placed, name, () => compileAddedInput(name, place, definition.added?.type))),
    };
  }

  private input(placed: PlacedCard, name: string, field: Field, unit: Unit): CompiledInput<unknown> {
    const place = { placed, from: placed, slots: unit.slots, limits: this.limits };
    switch (field.kind) {
      case 'value':
        return compileValueInput(name, field, place);
      case 'script':
        return compileScriptInput(name, place);
      case 'flow': {
        const plan = this.child(placed, name, field, unit);
        return new CompiledInput(name, (scope) => new ChildLoop(plan, scope));
      }
    }
  }

  private child(placed: PlacedCard, name: string, field: FlowField, unit: Unit): ChildPlan {
    const { slots } = unit;
    const child = readChildInput(placed.card.inputs[name]);
    const call = child.form === 'named' ? namedCall(placed, name) : undefined;
    const frame = call?.viewpoint.frame ?? placed.frames.find(({ owner }) => owner?.field === name);
    if (!frame) throw new RunError(`The child flow "${name}" is missing.`);

    const from = { frame, index: 0 };
    const site = slots.siteOf(placed, from, name);
    const firstSlot = slots.ofFrame(frame);
    // No spread: V8 would give each plan a shape of its own, and be slow to read them.
    const planWith = (body: Evaluator<Result>): ChildPlan => ({
      frameKey: frame.key,
      site,
      valueNames: field.names,
      loopNames: frame.names,
      firstSlot,
      body,
    });
    if (child.form === 'inline') return planWith(this.frame(frame, unit));

    const place = { placed, from, slots, limits: this.limits };
    const inputs = (call?.arguments ?? []).map((argument) => compileAddedInput(argument, place));
    // Compiled when it is first called, since a flow may call itself.
    let routine: Routine | undefined;
    const body: Evaluator<Result> = (scope) =>
      after(gather(inputs, scope), (input) => {
        routine ??= this.calledRoutine(child.name, placed, field, unit.lineage);
        const { watcher } = scope.run;
        if (watcher.passed && scope.isAtSteps(site)) watcher.passed(site, mapValues(input, force));
        const own = scope.call(site, routine.size);
        for (let slot = 0; slot < frame.names.length; slot++) own.slots[slot] = scope.read(firstSlot + slot);
        return routine.run(own, editableObject(input));
      });
    return planWith(body);
  }

  private calledRoutine(name: string, caller: PlacedCard, field: FlowField, from: Lineage): Routine {
    const lineage = findCalledFlow(name, from, this.stored);
    if (!lineage) throw new RunError(`There is no flow named "${name}".`);
    const [flow] = lineage;
    const { root } = outlineOfCalled(flow, caller.card, field);
    const byNames = this.called.get(flow) ?? new Map<string, Routine>();
    const signature = JSON.stringify(root.names);
    const routine = byNames.get(signature) ?? this.routine(root, lineage);
    this.called.set(flow, byNames.set(signature, routine));
    return routine;
  }
}
