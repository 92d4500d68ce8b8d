// What inference knows at one point of a script.

import type { Shape, Shapes } from '../../../types/shape.ts';
import type { ServiceName } from '../../script.ts';
import type { Block, Expression, Member, Node, Variable } from '../syntax/tree.ts';
import type { Heap } from './heap.ts';
import type { KnownForms } from './known-forms.ts';
import type { Outline } from './outline.ts';
import type { Cell, Container, Routine, Type } from './type.ts';

/** The argument of a `_(…)`. */
export interface WalkEntry {
  readonly node: Expression;
  readonly type: Type;
}

/** What holds for the whole script. */
export interface Unit {
  readonly outline: Outline;
  readonly variables: Shapes;
  readonly service: ServiceName | undefined;
  readonly forms: KnownForms | undefined;
  readonly heap: Heap;
  /** What the script writes to `$` itself. */
  readonly flowData: Container;
  /** What it writes to names that it does not declare. */
  readonly binding: Container;
  readonly routines: Map<Node, Routine>;
  /** Each property or constant index that is read, with what it is read from. */
  readonly steps: Map<Member, Type>;
  /** By the call that starts a dot walk. */
  readonly entries: Map<Node, WalkEntry>;
  /** Always the same object for one name, because a shape stands for its part of the data. */
  shapeOf(name: string): Shape | undefined;
  cellOf(owner: Variable | Node): Cell;
  expression(node: Expression, context: Context): Type;
  /** The value of its last statement. */
  block(block: Block, context: Context): Type;
}

export interface Context {
  readonly unit: Unit;
  readonly heap: Heap;
  /** Of the closures around this point, innermost first. */
  readonly delegates: readonly Cell[];
  /** Where the value of each goes. */
  readonly exits: { readonly return: Cell; readonly yield?: Cell };
}

export function typeOf(node: Expression, context: Context): Type {
  return context.unit.expression(node, context);
}
