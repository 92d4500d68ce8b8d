// One definition a card. The palette, the inspector, the checker, the engine and the docs are all derived from it.

import type { ActionLink, LINK } from '../connectors/link.ts';
import type { Forms } from '../records/form.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Effects } from '../runtime/effects.ts';
import type { Step } from '../runtime/step.ts';
import type { CompiledScript, Language, ScriptCaller } from '../script/script.ts';
import type { FieldType } from '../types/field-type.ts';
import type { HeaderSchema } from '../types/header-schema.ts';
import type { Shape, ShapeKind, Shapes } from '../types/shape.ts';
import type { Editable } from '../values/patch.ts';
import type { Value, ValueList, ValueObject } from '../values/value.ts';

export interface ValueField<T = unknown> {
  readonly kind: 'value';
  readonly type: FieldType;
  /** The kinds of value that it takes beside its type, such as a text for a list. */
  readonly alsoTakes?: readonly ShapeKind[];
  readonly help: string;
  /** The value when the input is left out. An input without one is required. */
  readonly fallback?: Value;
  /** The values that it may have. */
  readonly choices?: readonly string[];
  /** It is a path into this other input, or into that list's items. */
  readonly pathInto?: string;
  /** That path is written to, so it need not lead anywhere yet. */
  readonly mayBeNew?: boolean;
  /** Gives the value that another way of writing the input stands for, before its templates are read. */
  readonly respell?: (written: Value) => Value | undefined;
  /** Changes what a template puts after the text `before`. */
  readonly escape?: (text: string, before: string) => string;
  /** What a watcher is shown of its value, where that may hold a secret. */
  readonly show?: (value: Value) => Value;
  /**
   * Makes what `run` takes. For an input with no reference or script in it, this happens once, before the run.
   * @param subject How an error names the input.
   */
  read(value: Editable, subject: string): T;
}

export interface FlowField<Name extends string = string> {
  readonly kind: 'flow';
  readonly help: string;
  /** What it brings into scope. */
  readonly names: readonly Name[];
  /** It runs once for each item, and brings `index` into scope too. */
  readonly isLoop: boolean;
  /** The heading of its frame, where it is no loop. */
  readonly title?: string;
  /** It may be left without cards, and then gives `null`. */
  readonly isOptional?: boolean;
}

/** Source code, which the card runs itself. */
export interface ScriptField {
  readonly kind: 'script';
  readonly language: Language;
  readonly help: string;
}

export type Field = ValueField | FlowField | ScriptField;
export type Fields = Readonly<Record<string, Field>>;

export type LoopValue = ValueList | (() => Value);

export interface Loop<Name extends string> {
  readonly count: number;
  /** How many items may be under way at once; 0 for as many as the engine allows. */
  readonly concurrency: number;
  /** For each name, a list with its value for each item, or a function that gives the value as it is by then. */
  readonly values: Readonly<Record<Name, LoopValue>>;
  /** Gets each result as it comes, or `undefined` if the child ended without one. Returning false ends the loop. */
  take(result: Editable | undefined, index: number): unknown;
}

export interface ChildFlow<Name extends string> {
  /** For a field that is a loop. */
  each(loop: Loop<Name>): Step<void>;
  /** For one that is not. Gives `null` if the child ended without a result. */
  once(values: Readonly<Record<Name, Value>>): Step<Editable>;
}

/** What `run` gets for a field. */
export type Argument<F> =
  F extends ValueField<infer T> ? T : F extends FlowField<infer Name> ? ChildFlow<Name> : CompiledScript;

export type Outputs<Name extends string = string> = Readonly<Record<Name, Editable>>;

/** Ends the flow that the card stands in, with a result or without one. */
export class Exit<Result = Editable | undefined> {
  constructor(readonly result: Result) {}
}

export interface CardRun {
  /** The fields that the user added, worked out. */
  readonly added: Outputs;
  readonly budget: Budget;
  readonly effects: Effects;
  /** For a script input to run with. */
  readonly caller: ScriptCaller;
}

/** What is known of an input before the run. */
export interface Foreseen<T> {
  readonly shape: Shape;
  /** What `run` will get, if the input has no reference or script in it. */
  readonly value: T | undefined;
  /** The input as it is written, if it has references in it and is no script. */
  readonly written?: Value;
}

/** What `infer` gets for a field. A child flow or a script is a function to the shape of its result. */
export type Foresight<F> =
  F extends ValueField<infer T>
    ? Foreseen<T>
    : F extends FlowField<infer Name>
      ? (values: Readonly<Record<Name, Shape>>) => Shape
      : (variables: Shapes) => Shape;

/** A word in an input, as its text or as one of its keys, and what it was probably meant to be. */
export interface Respelling {
  readonly written: string;
  readonly meant: string;
}

export interface CardCheck {
  /** The fields that the user added. */
  readonly added: Shapes;
  /** `undefined` where they are not at hand, and then nothing is held to them. */
  readonly forms: Forms | undefined;
  /** Reports that the card will fail. It is only a warning if it rests on a sample. */
  error(field: string | null, message: string, restsOn?: Shape, respelling?: Respelling): void;
  warn(field: string | null, message: string): void;
  /** The shape of a value that starts as `start`, and goes through `step` any number of times. */
  settle(start: Shape, step: (shape: Shape) => Shape): Shape;
}

export interface OutputField {
  readonly type: FieldType;
  readonly help: string;
}

export interface AddedFields {
  readonly help: string;
  readonly namedBy: 'key' | 'index' | 'variable';
  /** What each must be; anything, if absent. */
  readonly type?: FieldType;
  /** A new one is named by this and a number: `object 3`. */
  readonly stem?: string;
}

/** The part of a card that its definition can be tailored to. */
export interface WrittenCard {
  readonly inputs: ValueObject;
  readonly outputs?: ValueObject;
  readonly connector?: string;
  readonly [LINK]?: ActionLink;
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
  readonly added?: AddedFields;
  /** What those fields are held to. */
  readonly takes?: HeaderSchema;
  readonly outputs: Readonly<Record<Output, OutputField>>;
  /** Its outputs cannot be known, so no reference to one is a mistake of its own. */
  readonly hasUnknownOutputs?: boolean;
  /** Present when users add outputs, by declaring them in the card's `outputs`. */
  readonly addedOutputs?: { readonly help: string; readonly pathInto: string };
  /** A flow of this card alone, with these inputs, ends so. A test runs it. */
  readonly example: WrittenCard & ({ readonly gives: Value } | { readonly fails: string });
  /**
   * Says that `run` only hands something on: the object of its added fields, or what its script gives. At the end of a
   * loop's child flow, the engine then takes that directly.
   */
  readonly handsOn?: 'fields' | 'script';
  /** For a card whose fields depend on how it is filled in: the definition of this one card. */
  tailor?(card: WrittenCard): CardDefinition;
  /** The shapes of the outputs, where more is known than their types. They must fit all that `run` can give. */
  infer?(
    inputs: { readonly [Name in keyof F]: Fields extends F ? unknown : Foresight<F[Name]> },
    card: CardCheck,
  ): Readonly<Partial<Record<NoInfer<Output>, Shape>>> | Exit<Shape>;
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
