// Works out a card's inputs, in their order.
import { toRunError } from '../runtime/errors.ts';
import type { Step } from '../runtime/step.ts';
import type { CompiledInput, Shown } from './compiled-input.ts';
import type { Scope } from './scope.ts';

export function gather<T>(inputs: readonly CompiledInput<T>[], scope: Scope, shown?: Shown): Step<Record<string, T>> {
  return gatherFrom(0, inputs, scope, shown, {});
}

function gatherFrom<T>(
  start: number,
  inputs: readonly CompiledInput<T>[],
  scope: Scope,
  shown: Shown | undefined,
  gathered: Record<string, T>,
): Step<Record<string, T>> {
  for (let at = start; at < inputs.length; at++) {
    const input = inputs[at];
    if (!input) continue;
    try {
      const value = shown ? input.evaluateShowing(scope, shown) : input.evaluate(scope);
      if (value instanceof Promise) return gatherAfter(value, input, inputs, scope, shown, gathered);
      input.entry.write(gathered, value);
    } catch (error) {
      throw toRunError(error).inField(input.entry.key);
    }
  }
  return gathered;
}

async function gatherAfter<T>(
  waiting: Promise<T>,
  input: CompiledInput<T>,
  inputs: readonly CompiledInput<T>[],
  scope: Scope,
  shown: Shown | undefined,
  gathered: Record<string, T>,
): Promise<Record<string, T>> {
  try {
    input.entry.write(gathered, await waiting);
  } catch (error) {
    throw toRunError(error).inField(input.entry.key);
  }
  return gatherFrom(inputs.indexOf(input) + 1, inputs, scope, shown, gathered);
}
