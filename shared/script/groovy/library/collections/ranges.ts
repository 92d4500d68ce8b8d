// The methods of ranges.

import { divide, subtract } from '../../operations/arithmetic.ts';
import { type Call, instance, type MethodTable, methods } from '../../operations/method.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { ArrayList } from '../../values/lists.ts';
import { toDouble } from '../../values/numbers.ts';
import { compare } from '../../values/order.ts';
import { Range } from '../../values/range.ts';
import { type GroovyValue, isInt } from '../../values/value.ts';
import { visitAll } from '../looping.ts';
import { stepsFrom } from '../numbers/numbers.ts';

function refuseZeroStep(): never {
  return fail(
    'GroovyRuntimeException',
    'Infinite loop detected due to step size of 0',
    'The step of a range cannot be 0.',
  );
}

function everyNth(self: Range, step: number): ArrayList {
  if (step === 0) refuseZeroStep();
  const items = step > 0 ? self.items() : self.items().toReversed();
  return new ArrayList(items.filter((_, index) => index % step === 0));
}

/** An IntRange forgets that it counted down. */
function by(self: Range, call: Call): ArrayList {
  const step = call.number(0);
  const [low, high] = [lowest(self), highest(self)];
  const isOpen = self.bounds.skipsFirst || self.bounds.skipsLast;
  if (!isInt(low) || !isInt(high) || isOpen) {
    return unsupported('Calls of by() on a range other than a closed one of Integers');
  }
  if (toDouble(step) === 0) refuseZeroStep();
  const length = Math.floor(Math.abs(toDouble(divide(subtract(high, low, true), step)))) + 1;
  call.budget.allowItems(length);
  const itemAt = stepsFrom(toDouble(step) > 0 ? low : high, step);
  return new ArrayList(Array.from({ length }, (_, index) => itemAt(index)));
}

/** The last item of a range of dates or fractions may fall short of its end. */
function ends(self: Range): GroovyValue[] {
  const { first, last, skipsLast } = self.bounds;
  if (self.size === 0) return [first, first];
  return [self.at(0), skipsLast ? self.at(self.size - 1) : last].sort(compare);
}

function lowest(self: Range): GroovyValue {
  return ends(self)[0] ?? null;
}

function highest(self: Range): GroovyValue {
  return ends(self)[1] ?? null;
}

export const RANGE: MethodTable = methods('Range', instance(Range), [
  ['getFrom|getFromInt() -> E', 'Its lower end.', lowest],
  ['getTo|getToInt() -> E', 'Its upper end.', highest],
  ['isReverse() -> Boolean', 'Whether it counts down.', (self) => self.isReversed],
  [
    'containsWithinBounds(Object value) -> Boolean',
    'Whether the value lies between its ends.',
    (self, call) => compare(lowest(self), call.value(0)) <= 0 && compare(call.value(0), highest(self)) <= 0,
  ],
  ['by(Number step) -> List<Number>', 'The numbers a step apart.', by],
  ['step(int step) -> List<E>', 'Every so many items.', (self, call) => everyNth(self, call.int(0))],
  [
    'step(int step, Closure<E> body) -> void',
    'Calls the closure with every so many items.',
    (self, call) => visitAll(everyNth(self, call.int(0)), call),
  ],
]);
