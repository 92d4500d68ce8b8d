// The short way through a card that only hands something on.
import type { CardDefinition } from '../cards/definition.ts';
import type { CompiledScript } from '../script/script.ts';
import { type Editable, editableObject } from '../values/patch.ts';
import type { CompiledInput } from './compiled-input.ts';
import { gather } from './gather.ts';
import type { Evaluator } from './scope.ts';

/** Gives what a frame that ends in this card gives. `undefined` for a card that has to run. */
export function handedOnBy(
  { handsOn }: CardDefinition,
  fixedInputs: Readonly<Record<string, unknown>> | undefined,
  added: readonly CompiledInput<Editable>[],
): Evaluator<Editable> | undefined {
  if (handsOn === 'script') return added.length === 0 && isScript(fixedInputs?.script) ? fixedInputs.script : undefined;
  if (handsOn !== 'fields') return undefined;
  return (scope) => {
    const fields = gather(added, scope);
    return fields instanceof Promise ? fields.then(editableObject) : editableObject(fields);
  };
}

function isScript(input: unknown): input is CompiledScript {
  return typeof input === 'function';
}
