// The bodies of closures and functions.

import { cast } from '../operations/conversion.ts';
import { holdsClosure } from '../syntax/traverse.ts';
import type { Block, NodeOf, Parameter } from '../syntax/tree.ts';
import { Context, type Unit } from './context.ts';
import { type Evaluate, type Run, sequence, valueOfOutcome, withValue } from './frame.ts';
import { writeLocal } from './names.ts';
import { Routine, ScriptClosure } from './routine.ts';
import { Scope } from './scope.ts';

export function compileClosure({ parameters, body, start, end }: NodeOf<'closure'>, context: Context): Evaluate {
  const it: Parameter = { name: 'it', type: undefined, value: undefined, takesRest: false, start, end };
  const routine = compileRoutine(parameters ?? [it], body, context.inNewFrame(['return']));
  const outlivesCall = body.some(holdsClosure);
  return (frame) => new ScriptClosure(routine, frame, outlivesCall);
}

/** A function sees none of the script's declared variables. */
export function compileFunction({ parameters, body, returns, start }: NodeOf<'function'>, unit: Unit): Routine {
  const routine = compileRoutine(parameters, body, new Context(unit, new Scope(undefined, true), ['return']));
  if (!returns) return routine;
  const type = returns.name === 'void' ? undefined : unit.imports.typeOf(returns);
  const converted = withValue(routine.body, (outcome, { execution }) => {
    execution.at = start;
    return type ? cast(valueOfOutcome(outcome), type) : null;
  });
  return new Routine(routine.parameters, converted);
}

function compileRoutine(parameters: readonly Parameter[], body: Block, context: Context): Routine {
  const declared = parameters.map((parameter) => ({ ...parameter, local: context.declare(parameter) }));
  const defaults = declared.flatMap(({ value, local, start }): Run[] => {
    if (!value) return [];
    const fill = withValue(context.expression(value), writeLocal(local, start));
    return [(frame) => (frame.slots[local.slot] === undefined ? fill(frame) : null)];
  });
  const shapes = declared.map(({ value, local, takesRest }) => ({
    type: local.type,
    isOptional: value !== undefined,
    takesRest,
  }));
  return new Routine(shapes, sequence([...defaults, context.statements(body)]));
}
