// The methods of TimeUnit.

import { EnumValue, enumOf, enumTable } from '../../library/enums.ts';
import { sleep } from '../../library/system.ts';
import { type Call, instance, type MethodTable, methods, type Row } from '../../operations/method.ts';
import { countAt, long } from '../../time/methods/arguments.ts';
import { Duration } from '../../time/values/amounts.ts';
import { UNITS, type Unit } from '../../time/values/enums.ts';
import type { GroovyNumber } from '../../values/numbers.ts';

const TIME_UNITS = enumOf('TimeUnit', 'NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS');
const LENGTHS = [UNITS.NANOS, UNITS.MICROS, UNITS.MILLIS, UNITS.SECONDS, UNITS.MINUTES, UNITS.HOURS, UNITS.DAYS];
const GREATEST_LONG = 2n ** 63n - 1n;

function unitOf({ ordinal }: EnumValue): Unit {
  return LENGTHS[ordinal] ?? UNITS.NANOS;
}

/** Stops at the ends of a Long. */
function wholeUnits(nanos: bigint, unit: Unit): GroovyNumber {
  const count = nanos / unit.nanos;
  if (BigInt.asIntN(64, count) === count) return long(count);
  return long(count > 0n ? GREATEST_LONG : -GREATEST_LONG - 1n);
}

function nanosOf(unit: EnumValue, call: Call): bigint {
  return countAt(call, 0) * unitOf(unit).nanos;
}

export const TIME_UNIT_TABLES: readonly MethodTable[] = [
  enumTable('TimeUnit', TIME_UNITS),
  methods('TimeUnit', instance(EnumValue), [
    ...LENGTHS.map(
      (unit): Row<EnumValue> => [
        `to${unit.text()}(int count) -> Number`,
        `That many of it, in whole ${unit.name.toLowerCase()}.`,
        (self, call) => wholeUnits(nanosOf(self, call), unit),
      ],
    ),
    [
      'convert(int count, TimeUnit from) -> Number',
      'That many of another unit, in whole ones of this.',
      (self, call) => wholeUnits(nanosOf(call.instance(1, EnumValue), call), unitOf(self)),
    ],
    [
      'convert(Duration duration) -> Number',
      'The duration in whole ones of it.',
      (self, call) => wholeUnits(call.instance(0, Duration).nanos, unitOf(self)),
    ],
    ['toChronoUnit() -> ChronoUnit', 'The same unit.', unitOf],
    [
      'sleep(int count) -> void',
      'Waits for that many of it.',
      (self, call) => sleep(call, Number(nanosOf(self, call)) / 1e6),
    ],
  ]),
];
