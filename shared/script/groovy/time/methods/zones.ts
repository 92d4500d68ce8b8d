// The methods of zones and offsets.

import { now } from '../../library/system.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { Entry, ImmutableMap, TableMap } from '../../values/maps.ts';
import { GroovyObject, textOf } from '../../values/value.ts';
import { Duration } from '../values/amounts.ts';
import { DAY_SECONDS } from '../values/civil.ts';
import { UNITS } from '../values/enums.ts';
import { FIELDS } from '../values/fields.ts';
import { Temporal } from '../values/temporal.ts';
import { DEFAULT_ZONE, offsetZone, parseOffset, prefixedZone, UTC_OFFSET, Zone, zoneOf } from '../values/zone.ts';
import { SHORT_IDS } from '../values/zone-names.ts';
import { partAt, zoneAt } from './arguments.ts';

class Rules extends GroovyObject {
  constructor(readonly zone: Zone) {
    super();
  }

  get type(): 'ZoneRules' {
    return 'ZoneRules';
  }

  savingsAt(call: Call): number {
    const { epochSecond } = call.instance(0, Temporal);
    return this.zone.offsetAt(epochSecond) - this.zone.standardOffsetAt(epochSecond);
  }
}

function offsetOfParts(_: null, call: Call): Zone {
  const [hours, minutes, seconds] = [partAt(call, 0), partAt(call, 1), partAt(call, 2)];
  if (Math.abs(hours) > 18) {
    fail('DateTimeException', `Zone offset hours not in valid range: value ${hours} is not in the range -18 to 18`);
  }
  if (hours * minutes < 0 || Math.max(Math.abs(minutes), Math.abs(seconds)) > 59) {
    fail('DateTimeException', 'Zone offset minutes and seconds must be below 60, and have the sign of the hours');
  }
  return offsetZone(hours * 3600 + minutes * 60 + seconds);
}

function byIdOrAlias(_: null, call: Call): Zone {
  return zoneOf(textOf((call.has(1) ? call.map(1).get(call.text(0)) : undefined) ?? call.text(0)));
}

export const ZONE_TABLES: readonly MethodTable[] = [
  statics('ZoneId', [
    ['of(String id, Map aliases?) -> ZoneId', 'A zone such as Europe/Paris, UTC or +08:00.', byIdOrAlias],
    ['systemDefault() -> ZoneId', 'Always UTC.', () => DEFAULT_ZONE],
    [
      'ofOffset(String prefix, ZoneOffset offset) -> ZoneId',
      'A zone such as UTC+08:00.',
      (_, call) => prefixedZone(call.text(0), zoneAt(call, 1).offsetAt(0)),
    ],
    [
      'SHORT_IDS -> Map<String, String>',
      'The zones of old abbreviations such as PST.',
      () => new ImmutableMap(TableMap.of(Array.from(SHORT_IDS, ([name, id]) => new Entry(name, id)))),
    ],
  ]),
  methods('ZoneId', instance(Zone), [
    ['getId() -> String', 'Its identifier.', (self) => self.id],
    ['getRules() -> ZoneRules', 'Its offsets over time.', (self) => new Rules(self)],
    [
      'normalized() -> ZoneId',
      'Its offset if that never changes, and else itself.',
      (self) => (typeof self.rules === 'number' ? offsetZone(self.rules) : self),
    ],
    [
      'getOffset(Instant instant?) -> ZoneOffset',
      'Its offset now, or at an instant.',
      (self, call) =>
        offsetZone(self.offsetAt(call.has(0) ? call.instance(0, Temporal).epochSecond : Math.floor(now(call) / 1000))),
    ],
  ]),
  statics('ZoneOffset', [
    ['UTC -> ZoneOffset', 'No offset.', () => UTC_OFFSET],
    ['of(String id) -> ZoneOffset', 'An offset such as +08:00.', (_, call) => parseOffset(call.text(0))],
    [
      'ofHours|ofHoursMinutes|ofHoursMinutesSeconds(int hours, int minutes?, int seconds?) -> ZoneOffset',
      'That far ahead of UTC.',
      offsetOfParts,
    ],
    ['ofTotalSeconds(int seconds) -> ZoneOffset', 'That far ahead of UTC.', (_, call) => offsetZone(partAt(call, 0))],
    [
      'from(TemporalAccessor time) -> ZoneOffset',
      'That of a time.',
      (_, call) => offsetZone(FIELDS.OFFSET_SECONDS.of(call.instance(0, Temporal))),
    ],
    ['systemDefault() -> ZoneOffset', 'Always that of UTC.', () => UTC_OFFSET],
  ]),
  methods('ZoneOffset', (self) => instance(Zone)(self).offsetAt(0), [
    ['getTotalSeconds() -> Number', 'How far it is ahead of UTC.', (seconds) => seconds],
    ['getHours() -> Number', 'Its whole hours.', (seconds) => (seconds / 3600) | 0],
    ['getMinutes() -> Number', 'The minutes beside its hours.', (seconds) => ((seconds / 60) % 60) | 0],
  ]),
  methods('ZoneRules', instance(Rules), [
    [
      'getOffset(Instant instant) -> ZoneOffset',
      'The offset then.',
      ({ zone }, call) => offsetZone(zone.offsetAt(call.instance(0, Temporal).epochSecond)),
    ],
    [
      'getOffset(LocalDateTime time) -> ZoneOffset',
      'The offset when the clocks show this. At a change, the one before it.',
      ({ zone }, call) => {
        const { epochSecond } = call.instance(0, Temporal);
        return offsetZone(zone.offsetsShowing(epochSecond)[0] ?? zone.offsetAt(epochSecond - DAY_SECONDS));
      },
    ],
    [
      'getStandardOffset(Instant instant) -> ZoneOffset',
      'The offset then, without summer time.',
      ({ zone }, call) => offsetZone(zone.standardOffsetAt(call.instance(0, Temporal).epochSecond)),
    ],
    [
      'isDaylightSavings(Instant instant) -> Boolean',
      'Whether it is summer time then.',
      (self, call) => self.savingsAt(call) > 0,
    ],
    [
      'getDaylightSavings(Instant instant) -> Duration',
      'What summer time adds then.',
      (self, call) => new Duration(BigInt(self.savingsAt(call)) * UNITS.SECONDS.nanos),
    ],
  ]),
];
