// The numbers of IntStream, LongStream and DoubleStream, and their sums and averages.
import { format } from '../library/texts/format.ts';
import { instance, type MethodTable, methods } from '../operations/method.ts';
import type { ClassName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import {
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type GroovyNumber,
  isNumber,
  isWhole,
  toBigInt,
  toDouble,
  whole,
  wrapped,
} from '../values/numbers.ts';
import { Character } from '../values/texts.ts';
import { describe, GroovyObject, type GroovyValue } from '../values/value.ts';

export const PRIMITIVES = ['Int', 'Long', 'Double'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

export const BOXES = { Int: 'Integer', Long: 'Long', Double: 'Double' } as const;

/** The least and the greatest, which are the maximum and the minimum of no numbers. */
const EXTREMES: Record<Primitive, readonly [GroovyNumber, GroovyNumber]> = {
  Int: [-(2 ** 31), 2 ** 31 - 1],
  Long: [-(2n ** 63n), 2n ** 63n - 1n],
  Double: [new BoxedDouble(-Infinity), new BoxedDouble(Infinity)],
};

export function asPrimitive(primitive: Primitive, given: GroovyValue): GroovyNumber {
  const value = given instanceof Character ? given.code : given;
  const box = BOXES[primitive];
  if (isNumber(value) && (primitive === 'Double' || isWhole(value))) {
    const number = convertNumber(value, box);
    if (primitive === 'Double' || compareNumbers(number, value) === 0) return number;
  }
  return fail(
    value === null ? 'NullPointerException' : 'ClassCastException',
    `Cannot take ${describe(value)} as ${box}.`,
  );
}

export class Statistics extends GroovyObject {
  count = 0;
  min: GroovyNumber;
  max: GroovyNumber;
  private wholeSum = 0n;
  private plainSum = 0;
  /** Java sums doubles by Kahan's method, which shows in the last digits. */
  private carefulSum = 0;
  private excess = 0;

  constructor(private readonly primitive: Primitive) {
    super();
    [this.max, this.min] = EXTREMES[primitive];
  }

  get type(): ClassName {
    return `${this.primitive}SummaryStatistics`;
  }

  add(value: GroovyValue): void {
    const number = asPrimitive(this.primitive, value);
    this.count++;
    if (compareNumbers(number, this.min) < 0 || Number.isNaN(toDouble(number))) this.min = number;
    if (compareNumbers(number, this.max) > 0) this.max = number;
    if (!(number instanceof BoxedDouble)) {
      this.wholeSum += toBigInt(number);
      return;
    }
    const corrected = number.value - this.excess;
    const sum = this.carefulSum + corrected;
    this.excess = sum - this.carefulSum - corrected;
    this.carefulSum = sum;
    this.plainSum += number.value;
  }

  sum(): GroovyNumber {
    if (this.primitive !== 'Double') return wrapped('Long', this.wholeSum);
    const sum = this.carefulSum - this.excess;
    return new BoxedDouble(Number.isNaN(sum) ? this.plainSum : sum);
  }

  /** Of the items' own type, so a sum of ints wraps round. */
  narrowSum(): GroovyNumber {
    return convertNumber(this.sum(), BOXES[this.primitive]);
  }

  average(): GroovyNumber {
    return new BoxedDouble(this.count > 0 ? toDouble(this.sum()) / this.count : 0);
  }

  override text(): string {
    const own = this.primitive === 'Double' ? '%f' : '%d';
    const values = [this.type, this.count, this.sum(), this.min, this.average(), this.max];
    return format(`%s{count=%d, sum=${own}, min=${own}, average=%f, max=${own}}`, values);
  }
}

export const STATISTICS_TABLE: MethodTable = methods('SummaryStatistics', instance(Statistics), [
  ['getCount() -> Number', 'How many numbers it has seen.', (self) => whole('Long', self.count)],
  ['getSum() -> Number', 'Their sum.', (self) => self.sum()],
  ['getMin() -> Number', 'The least of them.', (self) => self.min],
  ['getMax() -> Number', 'The greatest of them.', (self) => self.max],
  ['getAverage() -> Number', 'Their mean, or 0.', (self) => self.average()],
]);
