// Every function of the dialect. Letter case does not count in their names.
import type { Method } from '../groovy/operations/method.ts';
import { DICTIONARY_FUNCTIONS } from './dictionary.ts';
import { FORMS, type Form } from './forms.ts';
import { BASIC_FUNCTIONS } from './functions.ts';

export type DialectFunction = { readonly name: string; readonly signature: string; readonly help: string } & (
  | { readonly form: Form }
  | { readonly method: Method }
);

const METHODS = [...DICTIONARY_FUNCTIONS.methods, ...BASIC_FUNCTIONS.methods].map((method): DialectFunction => {
  // The dialect has no types to write.
  const signature = method.signature.replace(/(?<=\(|, )\S+ /g, '').replace(/\).*/, ')');
  return { name: method.name, signature, help: method.help, method };
});

const BY_NAME = new Map(
  [
    ...METHODS,
    ...Object.entries(FORMS).map(([name, form]) => ({ name, signature: form.signature, help: form.help, form })),
  ].map((entry): [string, DialectFunction] => [entry.name.toLowerCase(), entry]),
);

export const DIALECT_FUNCTIONS: readonly DialectFunction[] = [...BY_NAME.values()];

export function findFunction(name: string): DialectFunction | undefined {
  return BY_NAME.get(name.toLowerCase());
}
