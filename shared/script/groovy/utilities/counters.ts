// AtomicInteger and AtomicLong, which Java's lambdas need for counting.

import { add } from '../operations/arithmetic.ts';
import { instance, type MethodTable, methods, type Row, statics, voidly } from '../operations/method.ts';
import type { ClassName } from '../values/classes.ts';
import { convertNumber, type GroovyNumber } from '../values/numbers.ts';
import { GroovyObject, isTrue, textOf } from '../values/value.ts';

class Counter extends GroovyObject {
  value: GroovyNumber = 0;

  constructor(
    readonly type: ClassName,
    start: GroovyNumber,
  ) {
    super();
    this.set(start);
  }

  /** Gives the value before. */
  set(value: GroovyNumber): GroovyNumber {
    const before = this.value;
    this.value = convertNumber(value, this.type === 'AtomicLong' ? 'Long' : 'Integer');
    return before;
  }

  move(by: GroovyNumber, gives: 'before' | 'after'): GroovyNumber {
    const before = this.set(add(this.value, by));
    return gives === 'before' ? before : this.value;
  }

  override text(): string {
    return textOf(this.value);
  }

  override isTrue(): boolean {
    return isTrue(this.value);
  }
}

const ROWS: readonly Row<Counter>[] = [
  ['get() -> Number', 'Its value.', (self) => self.value],
  ['getAndSet(int value) -> Number', 'Sets it, and gives the value before.', (self, call) => self.set(call.number(0))],
  ['set(int value) -> void', 'Sets it.', voidly((self, call) => self.set(call.number(0)))],
  ['incrementAndGet() -> Number', 'Adds 1, and gives the new value.', (self) => self.move(1, 'after')],
  ['decrementAndGet() -> Number', 'Takes 1 off, and gives the new value.', (self) => self.move(-1, 'after')],
  [
    'addAndGet(int amount) -> Number',
    'Adds, and gives the new value.',
    (self, call) => self.move(call.number(0), 'after'),
  ],
  ['getAndIncrement() -> Number', 'Adds 1, and gives the value before.', (self) => self.move(1, 'before')],
  ['getAndDecrement() -> Number', 'Takes 1 off, and gives the value before.', (self) => self.move(-1, 'before')],
  [
    'getAndAdd(int amount) -> Number',
    'Adds, and gives the value before.',
    (self, call) => self.move(call.number(0), 'before'),
  ],
];

export const COUNTER_TABLES: readonly MethodTable[] = (['AtomicInteger', 'AtomicLong'] as const).flatMap((type) => [
  statics(type, [
    [`new(int start?) -> ${type}`, 'A counter.', (_, call) => new Counter(type, call.has(0) ? call.number(0) : 0)],
  ]),
  methods(type, instance(Counter), ROWS),
]);
