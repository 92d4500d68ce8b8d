// `upto` and `downto`, for dates and times of every kind.

import { after, repeat, type Step } from '../../../../runtime/step.ts';
import type { Call } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import type { GroovyValue } from '../../values/value.ts';
import type { TimeValue } from '../values/time-value.ts';

/** How one kind of date is stepped through. */
interface Stepping<Time> {
  next(current: Time): Time;
  orderToEnd(current: Time): number;
}

/** Calls the call's closure at each step, up to and with the end, which is its first argument. */
export function walk<Time extends TimeValue>(
  direction: 1 | -1,
  start: Time,
  call: Call,
  { next, orderToEnd }: Stepping<Time>,
): Step<GroovyValue> {
  if (orderToEnd(start) * direction > 0) {
    const [name, side] = direction > 0 ? ['upto', 'earlier'] : ['downto', 'later'];
    const fault = `cannot be ${side} than the value (${start.text()}) it's called on.`;
    fail('GroovyRuntimeException', `The argument (${call.text(0)}) to ${name}() ${fault}`);
  }
  const body = call.closure(call.args.length - 1);
  let current = start;
  const advance = (): boolean => {
    current = next(current);
    return orderToEnd(current) * direction <= 0;
  };
  const done = repeat(call.budget, () => after(body.invoke(body.arity === 0 ? [] : [current]), advance));
  return after(done, () => null);
}
