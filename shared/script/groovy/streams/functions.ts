// The methods of Function, Predicate and their kin. A plain closure has them too, as it has after Groovy's coercion.
import { after, type Step } from '../../../runtime/step.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { Closure } from '../values/closure.ts';
import { type GroovyValue, isSame, isTrue } from '../values/value.ts';
import { comparisonOf, pick } from './comparison.ts';
import { Functional } from './functional.ts';

function apply(self: Closure, call: Call): Step<GroovyValue> {
  return self.invoke([...call.args]);
}

function negated(test: Closure): Closure {
  return new Functional('Predicate', test.arity, (args) => after(test.invoke(args), (passes) => !isTrue(passes)));
}

/** @param decisive The outcome of the first test that spares the second. */
function joined(decisive: boolean, first: Closure, second: Closure): Closure {
  return new Functional('Predicate', first.arity, (args) =>
    after(first.invoke([...args]), (passes) =>
      isTrue(passes) === decisive ? decisive : after(second.invoke(args), isTrue),
    ),
  );
}

function chooser(direction: 1 | -1, call: Call): Closure {
  const comparison = comparisonOf(call, 0);
  return new Functional('BinaryOperator', 2, ([one = null, other = null]) => pick(direction, comparison, one, other));
}

const IDENTITY: Row<null> = [
  'identity() -> UnaryOperator',
  'Gives what it is given.',
  () => new Functional('UnaryOperator', 1, ([value = null]) => value),
];

const CONSUMER_ROWS: readonly Row<Closure>[] = [
  [
    'andThen(Closure next) -> Closure',
    'Hands the same arguments to this one, then to the other.',
    (self, call) =>
      new Functional(self.type, self.arity, (args) =>
        after(self.invoke([...args]), () => call.closure(0).invoke(args)),
      ),
  ],
];

export const FUNCTION_TABLES: readonly MethodTable[] = [
  methods('Closure', instance(Closure), [
    ['apply|applyAsInt|applyAsLong|applyAsDouble(Object... args) -> Object', 'Calls it as a function.', apply],
    ['test(Object... args) -> Boolean', 'Calls it as a predicate.', (self, call) => after(apply(self, call), isTrue)],
    [
      'accept|run(Object... args) -> void|Object',
      'Calls it for its effect.',
      (self, call) => after(apply(self, call), () => null),
    ],
    ['negate() -> Predicate', 'The opposite test.', negated],
    [
      'and(Closure other) -> Predicate',
      'A test that both must pass.',
      (self, call) => joined(false, self, call.closure(0)),
    ],
    [
      'or(Closure other) -> Predicate',
      'A test that either may pass.',
      (self, call) => joined(true, self, call.closure(0)),
    ],
  ]),
  methods('Supplier', instance(Closure), [['get() -> Object', 'Calls it.', apply]]),
  methods('Consumer', instance(Closure), CONSUMER_ROWS),
  methods('BiConsumer', instance(Closure), CONSUMER_ROWS),
  statics('Function', [IDENTITY]),
  statics('UnaryOperator', [IDENTITY]),
  statics('BinaryOperator', [
    ['minBy(Closure compare) -> BinaryOperator', 'Gives the lesser of two.', (_, call) => chooser(-1, call)],
    ['maxBy(Closure compare) -> BinaryOperator', 'Gives the greater of two.', (_, call) => chooser(1, call)],
  ]),
  statics('Predicate', [
    ['not(Closure test) -> Predicate', 'The opposite test.', (_, call) => negated(call.closure(0))],
    [
      'isEqual(Object wanted) -> Predicate',
      'A test for being equal to this.',
      (_, call) => new Functional('Predicate', 1, ([value = null]) => isSame(call.value(0), value)),
    ],
  ]),
];
