import type { Span } from '../source.ts';
import type { CallHelp, Overload } from './assistant.ts';

/** @param signature `Left(text, count)` */
export function overloadOf(signature: string, help: string, result?: string): Overload {
  const open = signature.indexOf('(');
  const written = open < 0 ? [] : [...signature.matchAll(/(?<=[(,] ?)[^ ,)][^,)]*/g)];
  const parameters = written.map(({ 0: text, index }): Span => ({ start: index, end: index + text.length }));
  const label = result === undefined ? signature : `${signature} → ${result}`;
  return { label, parameters, takesRest: /\.\.\.|…/.test(signature), help };
}

/** Picks the first overload that has room for the argument at this index. */
export function callHelp(overloads: readonly Overload[], argument: number): CallHelp | undefined {
  if (overloads.length === 0) return undefined;
  const overload = overloads.findIndex(({ parameters, takesRest }) => takesRest || parameters.length > argument);
  const fitting = overloads[overload];
  const parameter = fitting?.takesRest ? Math.min(argument, fitting.parameters.length - 1) : argument;
  return { overloads, overload: Math.max(overload, 0), parameter };
}
