// An input of a card, ready to be worked out.
import type { ValueField } from '../cards/definition.ts';
import { after, type Step } from '../runtime/step.ts';
import { Accessor } from '../values/accessor.ts';
import { type Editable, force } from '../values/patch.ts';
import { setKey, type Value } from '../values/value.ts';
import type { Evaluator, Scope } from './scope.ts';

/** Where the inputs' values are kept for a watcher. */
export type Shown = Record<string, Editable>;

export interface CompiledInput<T> {
  /** Its place among the card's inputs, under its name. */
  readonly entry: Accessor;
  /** Gives what the card takes. */
  readonly evaluate: Evaluator<T>;
  /** The same, and keeps the value that this was made from. */
  evaluateShowing(scope: Scope, shown: Shown): Step<T>;
  /** What the card takes, where that is the same in every run. */
  readonly fixed: { readonly value: T } | undefined;
}

/** @param prepare From the input's value to what the card takes. */
export function preparedInput<T>(
  name: string,
  written: Evaluator<Editable>,
  prepare: (value: Editable) => T,
  show?: ValueField['show'],
): CompiledInput<T> {
  return {
    entry: new Accessor(name),
    evaluate(scope): Step<T> {
      const value = written(scope);
      return value instanceof Promise ? value.then(prepare) : prepare(value);
    },
    evaluateShowing: (scope, shown) =>
      after(written(scope), (value) => {
        setKey(shown, name, show ? show(force(value)) : value);
        return prepare(value);
      }),
    fixed: undefined,
  };
}

/** One whose value the card takes as it is. */
export function plainInput(name: string, written: Evaluator<Editable>): CompiledInput<Editable> {
  return { ...preparedInput(name, written, (value) => value), evaluate: written };
}

export function fixedInput<T>(name: string, constant: Value, value: T, show?: ValueField['show']): CompiledInput<T> {
  const evaluate = (): T => value;
  return { ...preparedInput(name, () => constant, evaluate, show), evaluate, fixed: { value } };
}

/** One that has no value to show, as a child flow. */
export function unshownInput<T>(name: string, evaluate: Evaluator<T>): CompiledInput<T> {
  return { entry: new Accessor(name), evaluate, evaluateShowing: evaluate, fixed: undefined };
}
