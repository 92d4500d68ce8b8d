// The binary operators, and `+` in particular, which the library's `sum` shares.

import type { Budget } from '../../../runtime/budget.ts';
import { after, type Step } from '../../../runtime/step.ts';
import { addDate } from '../dates/values/steps.ts';
import type { Execution } from '../execution.ts';
import type { BinaryOperator } from '../syntax/precedence.ts';
import { addTime } from '../time/values/steps.ts';
import { fail, missing } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray } from '../values/lists.ts';
import { Entry, MapValue, TableMap } from '../values/maps.ts';
import { isNumber } from '../values/numbers.ts';
import { compare } from '../values/order.ts';
import { Matcher, Pattern } from '../values/regex.ts';
import { Character, GString, isText } from '../values/texts.ts';
import { describe, type GroovyValue, textOf } from '../values/value.ts';
import * as numbers from './arithmetic.ts';
import { cast, typeOfArray } from './conversion.ts';
import type { Library } from './dispatch.ts';
import { equals, isCase, isIdentical } from './equality.ts';
import { Call } from './method.ts';
import { makeRange } from './ranges.ts';

export type Operation = (left: GroovyValue, right: GroovyValue, execution: Execution) => Step<GroovyValue>;

/** The method that an operator calls on what is no number. */
export const OPERATOR_METHODS = {
  '-': 'minus',
  '*': 'multiply',
  '%': 'mod',
  '/': 'div',
  '**': 'power',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '>>>': 'rightShiftUnsigned',
} as const;

export const UNARY_METHODS = { '-': 'negative', '+': 'positive', '~': 'bitwiseNegate' } as const;

export function plus(left: GroovyValue, right: GroovyValue, budget: Budget, widens = false): GroovyValue {
  if (isNumber(left) && isNumber(right)) return numbers.add(left, right, widens);
  if (left instanceof GString && isText(right)) return new GString([left.text() + textOf(right)]);
  if (isText(left) || (isText(right) && (left === null || isNumber(left) || left instanceof Character))) {
    return textOf(left) + textOf(right);
  }
  if (left instanceof Collection) return joined(left, right instanceof Collection ? right.items() : [right], budget);
  if (left instanceof MapValue && (right instanceof MapValue || right instanceof Collection)) {
    const more = right instanceof MapValue ? right.entries() : right.items();
    if (more.every((entry) => entry instanceof Entry)) return merged(left, more);
  }
  const [a, b] = [codeOrSelf(left), codeOrSelf(right)];
  return isNumber(a) && isNumber(b)
    ? numbers.add(a, b)
    : (addTime(left, right) ?? addDate(left, right) ?? refuseOperands('+', left, right));
}

function joined(collection: Collection, more: readonly GroovyValue[], budget: Budget): GroovyValue {
  budget.allowItems(collection.size + more.length);
  if (collection instanceof FixedArray)
    return cast(new ArrayList(collection.items().concat(more)), typeOfArray(collection));
  const copy = collection.copy();
  for (const item of more) copy.add(item);
  return copy;
}

function merged(map: MapValue, more: readonly Entry[]): MapValue {
  const copy = TableMap.copyOf(map);
  for (const { name, value } of more) copy.put(name, value);
  return copy;
}

function codeOrSelf(value: GroovyValue): GroovyValue {
  return value instanceof Character ? value.code : value;
}

function onNull(operator: string, right: GroovyValue): string {
  const method = Object.entries(OPERATOR_METHODS).find(([symbol]) => symbol === operator)?.[1];
  return method ? `Cannot invoke method ${method}() on null object` : `Cannot execute null+${textOf(right)}`;
}

function refuseOperands(operator: string, left: GroovyValue, right: GroovyValue): never {
  const message = `Cannot work out ${describe(left)} ${operator} ${describe(right)}.`;
  if (left === null) return fail('NullPointerException', onNull(operator, right), message);
  if (right === null) return fail('GroovyRuntimeException', message);
  return isNumber(left) ? fail('MissingMethodException', message) : missing('Method', message);
}

/** @param widens See `Arithmetic`. */
export function operationFor(operator: BinaryOperator, library: Library, widens: boolean): Operation {
  const overloaded =
    (name: string, arithmetic: numbers.Arithmetic): Operation =>
    (left, right, execution) => {
      const a = codeOrSelf(left);
      const b = codeOrSelf(right);
      if (isNumber(a) && isNumber(b)) return arithmetic(a, b, widens);
      const args = [right];
      const method = library.find(left, name, args) ?? refuseOperands(operator, left, right);
      return method.run(left, new Call(execution, args));
    };

  switch (operator) {
    case '+':
      return (a, b, { budget }) => plus(a, b, budget, widens);
    case '-':
      return overloaded(OPERATOR_METHODS[operator], numbers.subtract);
    case '*':
      return overloaded(OPERATOR_METHODS[operator], numbers.multiply);
    case '%':
      return overloaded(OPERATOR_METHODS[operator], numbers.modulo);
    case '/':
      return overloaded(OPERATOR_METHODS[operator], numbers.divide);
    case '**':
      return overloaded(OPERATOR_METHODS[operator], numbers.power);
    case '&':
      return overloaded(OPERATOR_METHODS[operator], numbers.and);
    case '|':
      return overloaded(OPERATOR_METHODS[operator], numbers.or);
    case '^':
      return overloaded(OPERATOR_METHODS[operator], numbers.xor);
    case '<<':
      return overloaded(OPERATOR_METHODS[operator], numbers.shiftLeft);
    case '>>':
      return overloaded(OPERATOR_METHODS[operator], numbers.shiftRight);
    case '>>>':
      return overloaded(OPERATOR_METHODS[operator], numbers.shiftRightUnsigned);
    case '==':
      return equals;
    case '!=':
      return (a, b) => !equals(a, b);
    case '===':
      return isIdentical;
    case '!==':
      return (a, b) => !isIdentical(a, b);
    case '<':
      return (a, b, execution) => distance(a, b, execution) < 0;
    case '<=':
      return (a, b, execution) => distance(a, b, execution) <= 0;
    case '>':
      return (a, b, execution) => distance(a, b, execution) > 0;
    case '>=':
      return (a, b, execution) => distance(a, b, execution) >= 0;
    case '<=>':
      return (a, b) => Math.sign(compare(a, b));
    case 'in':
      return (item, holder) => isCase(holder, item);
    case '!in':
      return (item, holder) => after(isCase(holder, item), (isIn) => !isIn);
    case '=~':
      return (text, pattern) => new Matcher(Pattern.of(pattern), textOf(text));
    case '==~':
      return (text, pattern) => text !== null && pattern !== null && Pattern.of(pattern).matches(textOf(text));
    case '..':
    case '..<':
    case '<..':
    case '<..<': {
      const [skipsFirst, skipsLast] = [operator.startsWith('<'), operator.endsWith('<')];
      return (first, last, { budget }) => makeRange({ first, last, skipsFirst, skipsLast }, budget);
    }
  }
}

/** To Groovy, null is less than anything. In a filter of records it is neither less nor greater, as in SQL. */
function distance(left: GroovyValue, right: GroovyValue, { filterDepth }: Execution): number {
  return filterDepth > 0 && (left === null || right === null) ? Number.NaN : compare(left, right);
}
