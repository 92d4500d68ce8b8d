// One definition a card. The palette, the inspector, the checker, the engine and the docs are all derived from it.
import type { Budget } from '../runtime/budget.ts';
import type { Effects } from '../runtime/effects.ts';
import type { Step } from '../runtime/step.ts';
import type { FieldType } from '../types/field-type.ts';
import type { Editable } from '../values/patch.ts';
import type { Value, ValueObject } from '../values/value.ts';

export interface ValueField<T = unknown> {
  readonly kind: 'value';
  readonly type: FieldType;
  readonly help: string;
  /** The value when the input is left out. An input without one is required. */
  readonly fallback?: Value;
  /** The values that it may have. */
  readonly choices?: readonly string[];
  /** It is a path into this other input, or into that list's items. */
  readonly pathInto?: string;
  /** Changes what a template puts after the text `before`. */
  readonly escape?: (text: string, before: string) => string;
  /**
   * Makes what `run` takes. For an input with no reference or script in it, this happens once, before the run.
   * @param subject How an error names the input.
   */
  read(value: Editable, subject: string): T;
}

/** A child flow, which runs once for each item. */
export interface FlowField<Name extends string = string> {
  readonly kind: 'flow';
  readonly help: string;
  /** What each item brings into scope, beside `index`. */
  readonly names: readonly Name[];
}

/** Source code, which the card runs itself. */
export interface ScriptField {
  readonly kind: 'script';
  readonly help: string;
}

export type Field = ValueField | FlowField | ScriptField;
export type Fields = Readonly<Record<string, Field>>;

export interface Loop<Name extends string> {
  readonly count: number;
  /** How many items may be under way at once; 0 for as many as the engine allows. */
  readonly concurrency: number;
  readonly values: Readonly<Record<Name, (index: number) => Value>>;
  /** Gets each result as it comes, or `undefined` if the child ended without one. Returning false ends the loop. */
  take(result: Editable | undefined, index: number): unknown;
}

export interface ChildFlow<Name extends string> {
  each(loop: Loop<Name>): Step<void>;
}

export type BoundScript = (variables: ValueObject) => Step<Editable>;

/** What `run` gets for a field. */
export type Argument<F> =
  F extends ValueField<infer T> ? T : F extends FlowField<infer Name> ? ChildFlow<Name> : BoundScript;

export type Outputs<Name extends string = string> = Readonly<Record<Name, Editable>>;

/** Ends the flow that the card stands in, with a result or without one. */
export class Exit {
  constructor(readonly result: Editable | undefined) {}
}

export interface CardRun {
  /** The fields that the user added, worked out. */
  readonly added: Outputs;
  readonly budget: Budget;
  readonly effects: Effects;
}

export interface OutputField {
  readonly type: FieldType;
  readonly help: string;
}

export interface CardDefinition<F extends Fields = Fields, Output extends string = string> {
  /** `family.name` */
  readonly brick: string;
  readonly title: string;
  readonly help: string;
  /** What a new card is called, before a number makes it unique. */
  readonly defaultId: string;
  /** More words that the palette finds it by. */
  readonly keywords?: string;
  /** What stands over its ports, where that is not "Inputs" and "Outputs". */
  readonly headers?: { readonly inputs: string; readonly outputs: string };
  readonly inputs: F;
  /** Present when users can add fields of their own. */
  readonly added?: { readonly help: string; readonly namedBy: 'key' | 'index' | 'variable' };
  readonly outputs: Readonly<Record<Output, OutputField>>;
  /** A flow of this card alone, with these inputs, has this result. A test runs it. */
  readonly example: { readonly inputs: ValueObject; readonly gives: Value };
  run(
    inputs: { readonly [Name in keyof F]: Fields extends F ? unknown : Argument<F[Name]> },
    card: CardRun,
  ): Step<Outputs<NoInfer<Output>> | Exit>;
}

/** Gives `run` the types of the card's fields. */
export function defineCard<F extends Fields, Output extends string = never>(
  definition: CardDefinition<F, Output>,
): CardDefinition<F, Output> {
  return definition;
}
