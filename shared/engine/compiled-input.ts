// An input of a card, ready to be worked out.
import type { ValueField } from '../cards/definition.ts';
import { after, type Step } from '../runtime/step.ts';
import { Accessor } from '../values/accessor.ts';
import { type Editable, force } from '../values/patch.ts';
import { setKey, type Value } from '../values/value.ts';
import type { Evaluator, Scope } from './scope.ts';

/** Where the inputs' values are kept for a watcher. */
export type Shown = Record<string, Editable>;

type Showing<T> = (scope: Scope, shown: Shown) => Step<T>;

export class CompiledInput<T> {
  /** Its place among the card's inputs, under its name. */
  readonly entry: Accessor;

  /**
   * @param evaluate Gives what the card takes.
   * @param evaluateShowing The same, and keeps the value that this was made from. A child flow has none.
   * @param fixed What the card takes, where that is the same in every run.
   */
  constructor(
    name: string,
    readonly evaluate: Evaluator<T>,
    readonly evaluateShowing: Showing<T> = evaluate,
    readonly fixed?: { readonly value: T },
  ) {
    this.entry = new Accessor(name);
  }
}

/** @param prepare From the input's value to what the card takes. */
export function preparedInput<T>(
  name: string,
  written: Evaluator<Editable>,
  prepare: (value: Editable) => T,
  show?: ValueField['show'],
): CompiledInput<T> {
  const evaluate: Evaluator<T> = (scope) => {
    const value = written(scope);
    return value instanceof Promise ? value.then(prepare) : prepare(value);
  };
  return new CompiledInput(name, evaluate, showing(name, written, prepare, show));
}

/** One whose value the card takes as it is. */
export function plainInput(name: string, written: Evaluator<Editable>): CompiledInput<Editable> {
  return new CompiledInput(
    name,
    written,
    showing(name, written, (value) => value),
  );
}

export function fixedInput<T>(name: string, constant: Value, value: T, show?: ValueField['show']): CompiledInput<T> {
  const evaluate = (): T => value;
  return new CompiledInput(
    name,
    evaluate,
    showing(name, () => constant, evaluate, show),
    { value },
  );
}

function showing<T>(
  name: string,
  written: Evaluator<Editable>,
  prepare: (value: Editable) => T,
  show?: ValueField['show'],
): Showing<T> {
  return (scope, shown) =>
    after(written(scope), (value) => {
      setKey(shown, name, show ? show(force(value)) : value);
      return prepare(value);
    });
}
