// The types in a script, given those of its data. A pass reads each node once, and notes what variables, lists and maps
// may hold. Most scripts take one pass; another follows whenever something grew after it was read.
import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import type { ScriptSurroundings } from '../../script.ts';
import type { Expression, Node, Variable } from '../syntax/tree.ts';
import type { Context, Unit } from './context.ts';
import { inferExpression } from './expressions.ts';
import { faultsIn } from './faults.ts';
import { Heap, newCell, newContainer } from './heap.ts';
import type { Outline } from './outline.ts';
import { routineOf, run } from './routines.ts';
import { inferBlock } from './statements.ts';
import { toShape } from './to-shape.ts';
import type { Cell, Type } from './type.ts';

/** A script that has not settled by then gives an unknown shape, and no fault. */
const MOST_PASSES = 12;

export function inferScript(outline: Outline, surroundings: ScriptSurroundings): Shape {
  try {
    const unit = newUnit(outline, surroundings, inferExpression);
    const result = settle(unit);
    if (!result) return UNKNOWN;
    for (const fault of faultsIn(unit)) surroundings.report(fault);
    return toShape(result, unit.heap);
  } catch (error) {
    // No limit on nesting bounds a chain of functions that call each other, so one can exhaust the stack.
    if (error instanceof RangeError) return UNKNOWN;
    throw error;
  }
}

/** What an editor shows of a value. The classes say which methods it has, also where no shape does. */
export interface Insight {
  readonly shape: Shape;
  readonly type: Type;
}

export interface Inspection {
  /** Of the smallest expression that reaches the offset. */
  readonly expression: Insight | undefined;
  /** The locals and the parameters that can be seen from there. */
  readonly variables: ReadonlyMap<string, Insight>;
}

export function inspectScript(outline: Outline, surroundings: ScriptSurroundings, offset: number): Inspection {
  let found: { readonly length: number; readonly type: Type } | undefined;
  const unit = newUnit(outline, surroundings, (node, context) => {
    const type = inferExpression(node, context);
    const length = node.end - node.start;
    // The name of a property or a method stands for the whole step.
    const isHere = node.start <= offset && offset <= node.end && node.kind !== 'constant';
    if (isHere && length <= (found?.length ?? length)) found = { length, type };
    return type;
  });
  if (!settle(unit)) return { expression: undefined, variables: new Map() };
  const insightOf = (type: Type): Insight => ({ type, shape: toShape(type, unit.heap) });
  const seen = [...outline.reaches].filter(([, { start, end }]) => start <= offset && offset <= end);
  return {
    expression: found && insightOf(found.type),
    variables: new Map(seen.map(([variable]) => [variable.name, insightOf(unit.cellOf(variable).type)])),
  };
}

function newUnit(
  outline: Outline,
  surroundings: ScriptSurroundings,
  expression: (node: Expression, context: Context) => Type,
): Unit {
  const cells = new Map<Variable | Node, Cell>();
  const shapes = new Map<string, Shape | undefined>();
  return {
    outline,
    heap: new Heap(),
    variables: surroundings.variables,
    flowData: newContainer('Map'),
    binding: newContainer('Map'),
    routines: new Map(),
    steps: new Map(),
    shapeOf(name): Shape | undefined {
      if (!shapes.has(name)) shapes.set(name, surroundings.shapeOf(name));
      return shapes.get(name);
    },
    cellOf(owner): Cell {
      const cell = cells.get(owner) ?? newCell();
      cells.set(owner, cell);
      return cell;
    },
    expression,
    block: inferBlock,
  };
}

/** Gives the type of the script's result. */
function settle(unit: Unit): Type | undefined {
  const { heap, outline, routines } = unit;
  const result = newCell();
  const context: Context = { unit, heap, delegates: [], exits: { return: result } };
  for (const node of [...outline.functions.values()].flat()) routineOf(node, [], unit);
  while (heap.pass < MOST_PASSES) {
    heap.startPass();
    heap.write(result, inferBlock(outline.body, context));
    // Those that no call was seen for.
    for (const routine of routines.values()) run(routine, unit);
    if (heap.isSettled) return result.type;
  }
  return undefined;
}
