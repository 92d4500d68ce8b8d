// From a script's tree to the function that runs it.

import type { CompiledScript, ScriptPlace } from '../../script.ts';
import type { Source } from '../../source.ts';
import type { Library } from '../operations/dispatch.ts';
import { assignedNames } from '../syntax/traverse.ts';
import type { Block, NodeOf } from '../syntax/tree.ts';
import { Context, type Unit } from './context.ts';
import { compileExpression } from './expressions.ts';
import type { Run } from './frame.ts';
import { compileFunction } from './functions.ts';
import { Imports } from './imports.ts';
import type { Routine } from './routine.ts';
import { runnable } from './runnable.ts';
import { Scope } from './scope.ts';
import { compileStatements } from './statements.ts';

export function compileScript(tree: Block, source: Source, library: Library, place: ScriptPlace): CompiledScript {
  const run = compileTopLevel(tree, source, library, place);
  return runnable(run, source, place.site, tree.at(-1)?.start ?? 0);
}

/** Imports and functions hold for the whole script, wherever in it they stand. */
function compileTopLevel(tree: Block, source: Source, library: Library, place: ScriptPlace): Run {
  const imports = new Imports(source, library);
  for (const node of tree) if (node.kind === 'import') imports.add(node);

  const definitions = tree.filter((node) => node.kind === 'function');
  refuseStaticOverloads(definitions, source);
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

/** `@CompileStatic` chooses among overloads by the declared types of the arguments, and not by their values. */
function refuseStaticOverloads(definitions: readonly NodeOf<'function'>[], source: Source): void {
  const annotated = definitions.find(({ compilesStatically }) => compilesStatically);
  const signatures = new Set(definitions.map(({ name, parameters }) => `${name} ${parameters.length}`));
  if (annotated && signatures.size < definitions.length) {
    throw source.unsupported('Scripts with both @CompileStatic and overloaded functions', annotated.start);
  }
}
