// The operators. On what is no number, most of them are methods.
import { OPERATOR_METHODS, UNARY_METHODS } from '../operations/operators.ts';
import type { BinaryOperator } from '../syntax/precedence.ts';
import type { NodeOf } from '../syntax/tree.ts';
import type { ClassName } from '../values/classes.ts';
import { collectionOf } from './contents.ts';
import { type Context, typeOf } from './context.ts';
import { callMethod } from './methods.ts';
import { mayBeNumeric, plus } from './plus.ts';
import { callClosure } from './routines.ts';
import { BOOLEAN, isA, isSampled, mayBe, NEVER, NUMBER, plain, type Type, union, unionOf } from './type.ts';

const RANGE_ITEMS: readonly (readonly [end: ClassName, item: ClassName])[] = [
  ['Number', 'Number'],
  ['CharSequence', 'String'],
  ['Character', 'Character'],
  ['TimeValue', 'TimeValue'],
];

export function operate(operator: BinaryOperator, left: Type, right: Type, place: object, context: Context): Type {
  switch (operator) {
    case '+':
      return plus(left, right, place, context.heap);
    case '==':
    case '!=':
    case '===':
    case '!==':
    case '<':
    case '<=':
    case '>':
    case '>=':
    case '==~':
      return BOOLEAN;
    case 'in':
    case '!in':
      callClosure(right, [left], context);
      return BOOLEAN;
    case '<=>':
      return NUMBER;
    case '=~':
      return plain('Matcher');
    case '..':
    case '..<':
    case '<..':
    case '<..<':
      return rangeOf(left, right, place, context);
    default:
      return arithmetic(left, OPERATOR_METHODS[operator], [right], place, context);
  }
}

/** A number where the operands are numbers, and else what the method gives. */
export function arithmetic(
  left: Type,
  method: string,
  operands: readonly Type[],
  place: object,
  context: Context,
): Type {
  const isNumeric =
    left.some(mayBeNumeric) && operands.every((type) => type.some(mayBeNumeric) || type.some(isSampled));
  const number = isNumeric ? plain('Number', [left, ...operands].flat().some(isSampled)) : NEVER;
  const others = left.filter((variant) => !isA(variant, 'Number'));
  const args = operands.map((type) => ({ type }));
  return union(number, callMethod(others, method, args, place, context));
}

function rangeOf(first: Type, last: Type, place: object, { heap }: Context): Type {
  const restsOnSample = first.some(isSampled) || last.some(isSampled);
  const items = unionOf(RANGE_ITEMS, ([end, item]) =>
    [first, last].every((type) => type.some((variant) => mayBe(variant, end))) ? plain(item, restsOnSample) : NEVER,
  );
  return [collectionOf(items, 'Range', place, heap, restsOnSample)];
}

export function inferUnary(node: NodeOf<'unary'>, context: Context): Type {
  const operand = typeOf(node.operand, context);
  if (node.operator === '!') return BOOLEAN;
  const isPattern = node.operator === '~' && operand.some((variant) => mayBe(variant, 'CharSequence'));
  const result = arithmetic(operand, UNARY_METHODS[node.operator], [], node, context);
  return isPattern ? union(result, plain('Pattern')) : result;
}
