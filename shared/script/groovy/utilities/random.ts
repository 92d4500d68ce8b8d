// java.util.Random, with Java's own generator, so that a seed gives the numbers that it gives there.

import { refill, swap } from '../library/collections/lists.ts';
import { copyItems } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import type { ClassName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, List } from '../values/lists.ts';
import { BoxedDouble, toBigInt, wrapped } from '../values/numbers.ts';
import { GroovyObject, type GroovyValue } from '../values/value.ts';

const MULTIPLIER = 0x5deece66dn;
const STATE_BITS = 48;

class Random extends GroovyObject {
  private state: bigint;

  constructor(seed: bigint) {
    super();
    this.state = BigInt.asUintN(STATE_BITS, seed ^ MULTIPLIER);
  }

  get type(): ClassName {
    return 'Random';
  }

  bits(count: number): number {
    this.state = BigInt.asUintN(STATE_BITS, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(STATE_BITS - count)) | 0;
  }

  below(bound: number): number {
    if (bound <= 0)
      fail(
        'IllegalArgumentException',
        'bound must be positive',
        `The bound of nextInt() must be positive, not ${bound}.`,
      );
    if ((bound & (bound - 1)) === 0) return Math.floor(this.bits(31) / (2 ** 31 / bound));
    for (;;) {
      const draw = this.bits(31);
      // The last, incomplete stretch of draws would favour the low results.
      if (draw - (draw % bound) + bound <= 2 ** 31) return draw % bound;
    }
  }

  /** Java draws other bits for this than for `below`. */
  between(from: number, bound: number): number {
    const span = bound - from;
    if (span <= 0)
      fail(
        'IllegalArgumentException',
        'bound must be greater than origin',
        `There is no number from ${from} up to ${bound}.`,
      );
    for (;;) {
      const draw = this.bits(32);
      if (span >= 2 ** 31) {
        if (draw >= from && draw < bound) return draw;
      } else if ((span & (span - 1)) === 0) return from + (draw & (span - 1));
      else if ((draw >>> 1) - ((draw >>> 1) % span) + span <= 2 ** 31) return from + ((draw >>> 1) % span);
    }
  }
}

function shuffledBy(random: Random, list: List): GroovyValue[] {
  const copy = new ArrayList(copyItems(list));
  for (let count = copy.size; count > 1; count--) swap(copy, count - 1, random.below(count));
  return copy.edit();
}

/** Without a seed it takes one from the run, so that a replay draws the same. */
function seedIn(call: Call): bigint {
  return call.has(0) ? toBigInt(call.number(0)) : BigInt(Math.floor(call.execution.effects.random() * 2 ** STATE_BITS));
}

export const RANDOM_TABLES: readonly MethodTable[] = [
  statics('Random', [
    [
      'new(int seed?) -> Random',
      'Draws numbers. They are not fit for keys or passwords.',
      (_, call) => new Random(seedIn(call)),
    ],
  ]),
  methods('List', instance(List), [
    [
      'shuffled(Random random) -> List<E>',
      'A copy in the order that the Random draws.',
      (self, call) => new ArrayList(shuffledBy(call.instance(0, Random), self)),
    ],
    [
      'shuffle(Random random) -> void; changes',
      'Puts it in the order that the Random draws.',
      (self, call) => refill(self, shuffledBy(call.instance(0, Random), self)),
    ],
  ]),
  statics('Collections', [
    [
      'shuffle(List list, Random random) -> void; changes',
      'Puts a list in the order that the Random draws.',
      (_, call) => refill(call.value(0), shuffledBy(call.instance(1, Random), call.instance(0, List))),
    ],
  ]),
  methods('Random', instance(Random), [
    ['nextInt() -> Number', 'Any Integer.', (self) => self.bits(32)],
    [
      'nextInt(int bound) -> Number',
      'From 0 up to, but not including, the bound.',
      (self, call) => self.below(call.int(0)),
    ],
    [
      'nextInt(int from, int bound) -> Number',
      'From one number up to, but not including, another.',
      (self, call) => self.between(call.int(0), call.int(1)),
    ],
    [
      'nextFloat() -> Number',
      'A Float from 0 up to, but not including, 1.',
      (self) => new BoxedDouble(self.bits(24) / 2 ** 24, 'Float'),
    ],
    [
      'nextLong() -> Number',
      'Any Long.',
      (self) => wrapped('Long', (BigInt(self.bits(32)) << 32n) + BigInt(self.bits(32))),
    ],
    [
      'nextDouble() -> Number',
      'From 0 up to, but not including, 1.',
      (self) => new BoxedDouble((self.bits(26) * 2 ** 27 + self.bits(27)) / 2 ** 53),
    ],
    ['nextBoolean() -> Boolean', 'True or false.', (self) => self.bits(1) === 1],
  ]),
];
