// The methods of closures.
import { after } from '../../../runtime/step.ts';
import { type MethodTable, methods, misdeclared } from '../operations/method.ts';
import { Closure, LibraryClosure } from '../values/closure.ts';
import { type GroovyValue, keyText } from '../values/value.ts';

function compose(first: Closure, second: Closure): Closure {
  return new LibraryClosure(first.arity, (args) => after(first.invoke(args), (value) => second.invoke([value])));
}

function memoize(self: Closure): Closure {
  const known = new Map<string, GroovyValue>();
  return new LibraryClosure(self.arity, (args) => {
    const key = args.map(keyText).join();
    const value = known.get(key);
    if (value !== undefined) return value;
    return after(self.invoke(args), (fresh) => {
      known.set(key, fresh);
      return fresh;
    });
  });
}

const CLOSURE = methods('Closure', (self) => (self instanceof Closure ? self : misdeclared()), [
  ['call(Object... args) -> Object', 'Calls it.', (self, call) => self.invoke([...call.args])],
  [
    'curry(Object... first) -> Closure',
    'With its first arguments given.',
    (self, call) => new LibraryClosure(self.arity - call.args.length, (args) => self.invoke([...call.args, ...args])),
  ],
  [
    'rcurry(Object... last) -> Closure',
    'With its last arguments given.',
    (self, call) => new LibraryClosure(self.arity - call.args.length, (args) => self.invoke([...args, ...call.args])),
  ],
  [
    'rightShift|andThen(Closure next) -> Closure',
    'The same as >>: this one, then the other.',
    (self, call) => compose(self, call.closure(0)),
  ],
  [
    'leftShift|compose(Closure first) -> Closure',
    'The same as <<: the other, then this one.',
    (self, call) => compose(call.closure(0), self),
  ],
  ['memoize() -> Closure', 'Remembers its result for each set of arguments.', memoize],
  ['getMaximumNumberOfParameters() -> Number', 'How many parameters it has.', (self) => self.arity],
]);

export const CLOSURE_TABLES: readonly MethodTable[] = [CLOSURE];
