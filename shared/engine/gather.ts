// Works out a card's inputs, in their order.
import { toRunError } from '../runtime/errors.ts';
import type { Step } from '../runtime/step.ts';
import { type Editable, force } from '../values/patch.ts';
import { setKey } from '../values/value.ts';
import type { CompiledInput } from './compile-input.ts';
import type { Scope } from './scope.ts';

/** Where the inputs' values are kept for a watcher, when there is one. */
export type Shown = Record<string, Editable> | undefined;

export function gather<T>(inputs: readonly CompiledInput<T>[], scope: Scope, shown: Shown): Step<Record<string, T>> {
  return gatherFrom(0, inputs, scope, shown, {});
}

function gatherFrom<T>(
  start: number,
  inputs: readonly CompiledInput<T>[],
  scope: Scope,
  shown: Shown,
  gathered: Record<string, T>,
): Step<Record<string, T>> {
  for (let at = start, input = inputs[at]; input; input = inputs[++at]) {
    try {
      const value = input.evaluate ? input.evaluate(scope) : null;
      if (value instanceof Promise) return gatherAfter(value, input, inputs, scope, shown, gathered);
      keep(value, input, scope, shown, gathered);
    } catch (error) {
      throw toRunError(error).inField(input.name);
    }
  }
  return gathered;
}

async function gatherAfter<T>(
  waiting: Promise<Editable>,
  input: CompiledInput<T>,
  inputs: readonly CompiledInput<T>[],
  scope: Scope,
  shown: Shown,
  gathered: Record<string, T>,
): Promise<Record<string, T>> {
  try {
    keep(await waiting, input, scope, shown, gathered);
  } catch (error) {
    throw toRunError(error).inField(input.name);
  }
  return gatherFrom(inputs.indexOf(input) + 1, inputs, scope, shown, gathered);
}

function keep<T>(
  value: Editable,
  input: CompiledInput<T>,
  scope: Scope,
  shown: Shown,
  gathered: Record<string, T>,
): void {
  if (shown && input.evaluate) setKey(shown, input.name, input.show ? input.show(force(value)) : value);
  setKey(gathered, input.name, input.prepare(value, scope));
}
