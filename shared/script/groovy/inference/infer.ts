// The types in a script, given those of its data. A pass reads each node once, and notes what variables, lists and maps
// may hold. Most scripts take one pass; another follows whenever something grew after it was read.
import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import type { ScriptData, ScriptSurroundings } from '../../script.ts';
import type { Expression, Node, Variable } from '../syntax/tree.ts';
import type { Context, Unit } from './context.ts';
import { inferExpression } from './expressions.ts';
import { faultsIn } from './faults.ts';
import { Heap, newCell, newContainer } from './heap.ts';
import { KnownForms } from './known-forms.ts';
import type { Outline } from './outline.ts';
import { routineOf, run } from './routines.ts';
import { inferBlock } from './statements.ts';
import { toShape } from './to-shape.ts';
import type { Cell, Type } from './type.ts';
import type { Visit, Visits } from './unknown-names.ts';

/** A script that has not settled by then gives an unknown shape, and no fault. */
const MOST_PASSES = 12;

export interface Inference {
  readonly result: Type;
  readonly unit: Unit;
  /** Of the last pass, when all had settled. */
  readonly visits: Visits;
}

export function inferScript(outline: Outline, surroundings: ScriptSurroundings): Shape {
  const shape = withinStack(() => {
    const inference = inferTypes(outline, surroundings);
    if (!inference) return undefined;
    for (const fault of faultsIn(inference.unit, inference.visits)) surroundings.report(fault);
    return toShape(inference.result, inference.unit.heap);
  });
  return shape ?? UNKNOWN;
}

/** `undefined` for a script that does not settle. */
export function inferTypes(outline: Outline, data: ScriptData): Inference | undefined {
  const visits = new Map<Expression, Visit>();
  const unit = newUnit(outline, data, (node, context) => {
    const type = inferExpression(node, context);
    visits.set(node, { type, context });
    return type;
  });
  const result = withinStack(() => settle(unit));
  return result && { result, unit, visits };
}

/** No limit on nesting bounds a chain of functions that call each other, so one can exhaust the stack. */
function withinStack<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function newUnit(outline: Outline, data: ScriptData, expression: (node: Expression, context: Context) => Type): Unit {
  const cells = new Map<Variable | Node, Cell>();
  const shapes = new Map<string, Shape | undefined>();
  return {
    outline,
    heap: new Heap(),
    variables: data.variables,
    service: data.service,
    forms: data.forms && new KnownForms(data.forms, data),
    flowData: newContainer('Map'),
    binding: newContainer('Map'),
    routines: new Map(),
    steps: new Map(),
    entries: new Map(),
    shapeOf(name): Shape | undefined {
      if (!shapes.has(name)) shapes.set(name, data.shapeOf(name));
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
