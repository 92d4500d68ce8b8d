// The methods of closures.

import type { Budget } from '../../../runtime/budget.ts';
import { after, repeat, type Step } from '../../../runtime/step.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { Closure, LibraryClosure, type Turn } from '../values/closure.ts';
import { unsupported } from '../values/exceptions.ts';
import { type GroovyValue, keyText } from '../values/value.ts';

function compose(first: Closure, second: Closure): Closure {
  return new LibraryClosure(first.arity, (args) => after(first.invoke(args), (value) => second.invoke([value])));
}

function memoize(self: Closure, most = Number.POSITIVE_INFINITY): Closure {
  const known = new Map<string, GroovyValue>();
  return new LibraryClosure(self.arity, (args) => {
    const key = args.map(keyText).join();
    const held = known.get(key);
    return after(held === undefined ? self.invoke(args) : held, (value) => {
      // Put back at the end, so that the first key is the one that was used longest ago.
      known.delete(key);
      known.set(key, value);
      if (known.size > most) known.delete(known.keys().next().value ?? key);
      return value;
    });
  });
}

/** What `trampoline(args)` gives: a call that the trampoline around it makes, in place of recursion. */
class Bounce extends Closure {
  readonly arity = 0;

  constructor(
    readonly target: Closure,
    readonly args: readonly GroovyValue[],
    private readonly budget: Budget,
  ) {
    super();
  }

  invoke(args: GroovyValue[]): Step<GroovyValue> {
    let result: GroovyValue = new Bounce(this.target, [...this.args, ...args], this.budget);
    const take = (value: GroovyValue): boolean => {
      result = value;
      return true;
    };
    const done = repeat(
      this.budget,
      () => result instanceof Bounce && after(result.target.invoke([...result.args]), take),
    );
    return after(done, () => result);
  }
}

function trampoline(self: Closure, { args, budget }: Call): Closure {
  return new Bounce(self instanceof Bounce ? self.target : self, args, budget);
}

function curryAt(self: Closure, call: Call): Closure {
  const given = call.args.slice(1);
  const index = call.int(0) < 0 ? self.arity + call.int(0) : call.int(0);
  return new LibraryClosure(self.arity - given.length, (args) => self.invoke(args.toSpliced(index, 0, ...given)));
}

const STRATEGIES: readonly { readonly name: string; readonly turn: Turn; readonly help: string }[] = [
  { name: 'OWNER_FIRST', turn: 'last', help: 'A closure asks its delegate for what the script lacks.' },
  { name: 'DELEGATE_FIRST', turn: 'first', help: 'A closure asks its delegate before the script.' },
  { name: 'OWNER_ONLY', turn: 'never', help: 'A closure never asks its delegate.' },
  { name: 'DELEGATE_ONLY', turn: 'first', help: 'A closure asks its delegate.' },
];

function delegateTo(self: Closure, value: GroovyValue | undefined, turn: Turn = 'last'): null {
  self.delegation = { value, turn };
  return null;
}

const CLOSURE = methods('Closure', instance(Closure), [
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
  ['ncurry(int index, Object... given) -> Closure', 'With its arguments from an index on given.', curryAt],
  [
    'trampoline(Object... args) -> Closure',
    'Recursion without depth: it goes on while it gives another of these.',
    trampoline,
  ],
  [
    'clone() -> Self',
    'A copy, for another delegate.',
    (self) => self.withDelegate(self.delegation?.value, self.delegation?.turn ?? 'last'),
  ],
  [
    'rehydrate(Object delegate, Object owner, Object script) -> Closure',
    'A copy with a delegate.',
    (self, call) => self.withDelegate(call.value(0), self.delegation?.turn ?? 'last'),
  ],
  ['getDelegate() -> Object', 'What takes the names that it does not know.', (self) => self.delegation?.value ?? null],
  [
    'setDelegate(Object delegate) -> Object',
    'Sets what takes the names that it does not know.',
    (self, call) => delegateTo(self, call.value(0), self.delegation?.turn),
  ],
  [
    'setResolveStrategy(int strategy) -> void',
    'Sets when it asks its delegate.',
    (self, call) =>
      delegateTo(
        self,
        self.delegation?.value,
        STRATEGIES[call.int(0)]?.turn ?? unsupported(`Closures of strategy ${call.int(0)}`),
      ),
  ],
  ['memoizeAtLeast(int count) -> Closure', 'Remembers its result for each set of arguments.', (self) => memoize(self)],
  ['memoizeAtMost(int count) -> Closure', 'Remembers its latest results.', (self, call) => memoize(self, call.int(0))],
  ['memoize() -> Closure', 'Remembers its result for each set of arguments.', (self) => memoize(self)],
  ['getMaximumNumberOfParameters() -> Number', 'How many parameters it has.', (self) => self.arity],
]);

export const CLOSURE_TABLES: readonly MethodTable[] = [
  CLOSURE,
  statics('Closure', [
    ['IDENTITY -> Closure', 'Gives its argument.', () => new LibraryClosure(1, ([value = null]) => value)],
    ...STRATEGIES.map(({ name, help }, index): Row<null> => [`${name} -> Number`, help, () => index]),
  ]),
];
