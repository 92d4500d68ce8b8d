// Binary operators. Most meet two plain numbers, which are worked out on the spot.
import type { Step } from '../../../runtime/step.ts';
import { operationFor } from '../operations/operators.ts';
import type { BinaryOperator } from '../syntax/precedence.ts';
import type { Expression } from '../syntax/tree.ts';
import type { GroovyValue } from '../values/value.ts';
import type { Context } from './context.ts';
import { holdsFlowData } from './flow-data.ts';
import type { Evaluate, Frame } from './frame.ts';
import { constantOf } from './literals.ts';

const QUICK_OPERATORS = ['+', '-', '*', '%', '<', '<=', '>', '>=', '==', '!='] as const;
type QuickOperator = (typeof QUICK_OPERATORS)[number];

interface Binary {
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
  readonly at: number;
}

/** @param first Gives the left operand. */
export function compileBinary({ operator, left, right, at }: Binary, first: Evaluate, context: Context): Evaluate {
  const widens = holdsFlowData(left, context) || holdsFlowData(right, context);
  const operation = operationFor(operator, context.unit.library, widens);
  const quick = QUICK_OPERATORS.find((known) => known === operator);
  const second = context.expression(right);
  const constant = constantOf(right);

  const operate = (a: GroovyValue, b: GroovyValue, { execution }: Frame): Step<GroovyValue> => {
    execution.at = at;
    return operation(a, b, execution);
  };
  const resume = async (
    a: Step<GroovyValue>,
    b: Promise<GroovyValue> | undefined,
    frame: Frame,
  ): Promise<GroovyValue> => operate(await a, await (b ?? second(frame)), frame);
  return (frame) => {
    const a = first(frame);
    if (a instanceof Promise) return resume(a, undefined, frame);
    const b = constant ?? second(frame);
    if (typeof a === 'number' && typeof b === 'number') return onNumbers(quick, a, b) ?? operate(a, b, frame);
    return b instanceof Promise ? resume(a, b, frame) : operate(a, b, frame);
  };
}

/** `undefined` where Groovy's answer may not be JavaScript's: for a decimal, and for an Integer that overflows. */
function onNumbers(operator: QuickOperator | undefined, a: number, b: number): number | boolean | undefined {
  switch (operator) {
    case '+':
      return integer(a, b, a + b);
    case '>':
      return a > b;
    case '<':
      return a < b;
    case '*':
      return integer(a, b, a * b);
    case '-':
      return integer(a, b, a - b);
    case '==':
      return a === b;
    case '!=':
      return a !== b;
    case '>=':
      return a >= b;
    case '<=':
      return a <= b;
    case '%':
      return integer(a, b, a % b);
    case undefined:
      return undefined;
  }
}

function integer(a: number, b: number, result: number): number | undefined {
  return (a | 0) === a && (b | 0) === b && (result | 0) === result ? result | 0 : undefined;
}
