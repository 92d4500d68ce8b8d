// What the languages share in making suggestions.
import type { Suggestion } from './assistant.ts';

type CallForm = Pick<Suggestion, 'insert' | 'tail' | 'opens'>;

/** The name with its parentheses, and the cursor between them if something belongs there. */
export function callForm(name: string, takesArguments: boolean): CallForm {
  return takesArguments ? { insert: `${name}(`, tail: ')', opens: 'signatures' } : { insert: `${name}()` };
}

/** Enter takes a suggestion, so what is typed must not bring up one that is only like it. */
export function startsAsTyped(label: string, typed: string): boolean {
  return label.toLowerCase().startsWith(typed.toLowerCase());
}
