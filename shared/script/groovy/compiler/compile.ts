// From a script's tree to the function that runs it.
import { toRunError } from '../../../runtime/errors.ts';
import type { Editable } from '../../../values/patch.ts';
import type { CompiledScript, ScriptPlace } from '../../script.ts';
import { Execution } from '../execution.ts';
import type { Library } from '../operations/dispatch.ts';
import { toResult } from '../sharing/result.ts';
import type { Source } from '../syntax/source.ts';
import { childrenOf } from '../syntax/traverse.ts';
import type { Block, Node } from '../syntax/tree.ts';
import { Context, type Unit } from './context.ts';
import { compileExpression } from './expressions.ts';
import { Frame, type Outcome, type Run, valueOfOutcome } from './frame.ts';
import { compileFunction } from './functions.ts';
import { Imports } from './imports.ts';
import type { Routine } from './routine.ts';
import { Scope } from './scope.ts';
import { compileStatements } from './statements.ts';

export function compileScript(tree: Block, source: Source, library: Library, place: ScriptPlace): CompiledScript {
  const run = compileTopLevel(tree, source, library, place);
  const resultAt = tree.at(-1)?.start ?? 0;

  const finish = (outcome: Outcome, execution: Execution): Editable => {
    execution.at = resultAt;
    return toResult(valueOfOutcome(outcome), execution.budget.limits.nesting);
  };
  const locate = (error: unknown, execution: Execution): never => {
    const failure = toRunError(error);
    failure.position ??= source.positionOf(execution.at);
    throw failure;
  };
  const finishLater = (outcome: Promise<Outcome>, execution: Execution): Promise<Editable> =>
    outcome.then((value) => finish(value, execution)).catch((error) => locate(error, execution));

  // In a loop, making a frame for each item took more memory than all else. One that ended without waiting is used again.
  let spare: Frame | undefined;
  return (caller, variables) => {
    const frame = spare ?? new Frame(new Execution(place.site), undefined, [], undefined);
    const { execution, slots } = frame;
    spare = undefined;
    execution.begin(caller, variables);
    try {
      const outcome = run(frame);
      if (outcome instanceof Promise) return finishLater(outcome, execution);
      const result = finish(outcome, execution);
      execution.end();
      if (slots.length > 0) slots.length = 0;
      spare = frame;
      return result;
    } catch (error) {
      return locate(error, execution);
    }
  };
}

/** Imports and functions hold for the whole script, wherever in it they stand. */
function compileTopLevel(tree: Block, source: Source, library: Library, place: ScriptPlace): Run {
  const imports = new Imports(source, library);
  for (const node of tree) if (node.kind === 'import') imports.add(node);

  const definitions = tree.filter((node) => node.kind === 'function');
  const functions = new Map<string, Routine[]>(definitions.map(({ name }) => [name, []]));
  const assigned = new Set(tree.flatMap(assignedNames));
  const unit: Unit = {
    source,
    place,
    library,
    imports,
    functions,
    assigned,
    expression: compileExpression,
    statements: compileStatements,
  };
  for (const definition of definitions) functions.get(definition.name)?.push(compileFunction(definition, unit));

  const body = tree.filter(({ kind }) => kind !== 'import' && kind !== 'function');
  return new Context(unit, new Scope(undefined, true), ['return']).statements(body);
}

export function assignedNames(node: Node): string[] {
  const below = childrenOf(node).flatMap(assignedNames);
  if (node.kind === 'declaration' && node.isField) return [...node.variables.map(({ name }) => name), ...below];
  const isAssigned = node.kind === 'assignment' && node.operator === '=' && node.target.kind === 'name';
  return isAssigned ? [node.target.name, ...below] : below;
}
