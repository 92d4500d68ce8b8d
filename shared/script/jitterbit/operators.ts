import { add, multiply, nonZero, power, remainder, subtract } from '../groovy/operations/arithmetic.ts';
import { ArrayList, List } from '../groovy/values/lists.ts';
import { BoxedDecimal, BoxedDouble, type GroovyNumber, toDecimal, toDouble } from '../groovy/values/numbers.ts';
import { isText } from '../groovy/values/texts.ts';
import type { GroovyValue } from '../groovy/values/value.ts';
import type { Operator } from './tree.ts';
import { asNumber, asText, isEqual, order, refuse } from './values.ts';

type Operation = (left: GroovyValue, right: GroovyValue) => GroovyValue;

/** On arrays, arithmetic is done item by item. */
function itemByItem(operate: Operation): Operation {
  const onAny: Operation = (left, right) => {
    const lists = [left, right].filter((side) => side instanceof List);
    const [first, second = first] = lists;
    if (!first) return operate(left, right);
    if (first.size !== second?.size)
      refuse(`The arrays have ${first.size} and ${second?.size} items, and must be of one length.`);
    const itemOf = (side: GroovyValue, index: number): GroovyValue => (side instanceof List ? side.at(index) : side);
    return new ArrayList(first.items().map((_, index) => onAny(itemOf(left, index), itemOf(right, index))));
  };
  return onAny;
}

function arithmetic(operate: (left: GroovyNumber, right: GroovyNumber, widens: boolean) => GroovyNumber): Operation {
  return itemByItem((left, right) => operate(asNumber(left), asNumber(right), true));
}

function divide(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  const exact = toDecimal(left).divideExactly(nonZero(toDecimal(right)));
  return exact ? new BoxedDecimal(exact) : new BoxedDouble(toDouble(left) / toDouble(right));
}

function ordering(holds: (order: number) => boolean): Operation {
  return (left, right) => left !== null && right !== null && holds(order(left, right));
}

export const OPERATIONS: Readonly<Record<Operator, Operation>> = {
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<': ordering((sign) => sign < 0),
  '<=': ordering((sign) => sign <= 0),
  '>': ordering((sign) => sign > 0),
  '>=': ordering((sign) => sign >= 0),
  '+': itemByItem((left, right) => {
    if (isText(left) || isText(right)) return asText(left) + asText(right);
    return left === null && right === null ? null : add(asNumber(left), asNumber(right), true);
  }),
  '-': arithmetic(subtract),
  '*': arithmetic(multiply),
  '/': arithmetic(divide),
  '%': arithmetic(remainder),
  '^': arithmetic(power),
};
