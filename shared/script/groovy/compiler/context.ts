// What the compiler knows at one point of a script.
import type { ScriptPlace } from '../../script.ts';
import type { Source } from '../../source.ts';
import type { Library } from '../operations/dispatch.ts';
import type { Block, Expression, Variable } from '../syntax/tree.ts';
import type { Evaluate, Run } from './frame.ts';
import type { Imports } from './imports.ts';
import type { Routine } from './routine.ts';
import { type Local, Scope } from './scope.ts';

/** What holds for the whole script. */
export interface Unit {
  readonly source: Source;
  readonly place: ScriptPlace;
  readonly library: Library;
  readonly imports: Imports;
  /** Every name is here before any body is compiled, and its overloads are before any code runs. */
  readonly functions: ReadonlyMap<string, readonly Routine[]>;
  /** The names that the script gives a value with `=` or `@Field`. */
  readonly assigned: ReadonlySet<string>;
  expression(node: Expression, context: Context): Evaluate;
  statements(block: Block, context: Context): Run;
}

export class Context {
  /** @param jumps Those that have somewhere to go from here: `break`, `continue outer`, `return`. */
  constructor(
    readonly unit: Unit,
    readonly scope: Scope,
    readonly jumps: readonly string[],
  ) {}

  expression(node: Expression): Evaluate {
    return this.unit.expression(node, this);
  }

  /** In this very scope. */
  statements(block: Block): Run {
    return this.unit.statements(block, this);
  }

  /** In a scope of its own. */
  block(block: Block): Run {
    return this.inner().statements(block);
  }

  inner(jumps: readonly string[] = this.jumps): Context {
    return new Context(this.unit, new Scope(this.scope, false), jumps);
  }

  inNewFrame(jumps: readonly string[]): Context {
    return new Context(this.unit, new Scope(this.scope, true), jumps);
  }

  declare({ name, type, start }: Variable, isFinal = false): Local {
    if (name !== 'it' && name !== '_' && this.scope.find(name)) {
      throw this.unit.source.error(`A variable named "${name}" is already declared here.`, start);
    }
    return this.scope.declare(name, type && this.unit.imports.typeOf(type), isFinal);
  }
}
