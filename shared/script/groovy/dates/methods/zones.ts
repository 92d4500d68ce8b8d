// The methods of TimeZone.

import { Locale } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import { zoneAt } from '../../time/methods/arguments.ts';
import { Zone } from '../../time/values/zone.ts';
import { unsupported } from '../../values/exceptions.ts';
import { isTrue } from '../../values/value.ts';
import { DateValue } from '../values/date.ts';
import { TimeZone, UTC } from '../values/time-zone.ts';
import { zoneAmong } from './arguments.ts';

const LONG = 1;

function setDefault(_: null, call: Call): null {
  return zoneAmong(call).id === UTC.id ? null : unsupported('Default zones other than UTC');
}

export const TIME_ZONE_TABLES: readonly MethodTable[] = [
  statics('TimeZone', [
    [
      'getTimeZone(String id) -> TimeZone',
      'A zone such as Europe/Paris or GMT+8. One that is not known is GMT.',
      (_, call) => TimeZone.of(call.text(0)),
    ],
    ['getTimeZone(ZoneId zone) -> TimeZone', 'The same zone.', (_, call) => TimeZone.from(zoneAt(call, 0))],
    ['getDefault() -> TimeZone', 'Always UTC.', () => UTC],
    ['setDefault(TimeZone zone) -> void', 'Takes only UTC, which the default always is.', setDefault],
    ['SHORT -> Number', 'A length of names.', () => 0],
    ['LONG -> Number', 'A length of names.', () => LONG],
  ]),
  methods('TimeZone', instance(TimeZone), [
    ['getID() -> String', 'Its identifier.', (self) => self.id],
    ['getRawOffset() -> Number', 'Milliseconds ahead of UTC, outside summer.', (self) => self.rawOffset],
    [
      'getOffset(int milliseconds) -> Number',
      'Milliseconds ahead of UTC, that long after 1970.',
      (self, call) => self.offsetAt(call.double(0)),
    ],
    ['getDSTSavings() -> Number', 'The milliseconds that summer time adds.', (self) => self.savings],
    ['useDaylightTime|observesDaylightTime() -> Boolean', 'Whether it has a summer time.', (self) => self.savings > 0],
    [
      'inDaylightTime(Date date) -> Boolean',
      'Whether it is summer time then.',
      (self, call) => self.savingsAt(call.instance(0, DateValue).millis) > 0,
    ],
    [
      'getDisplayName(Locale locale?) -> String',
      'Its long name.',
      (self, call) => self.name(false, true, Locale.among(call.args)),
    ],
    [
      'getDisplayName(Boolean inSummer, int length, Locale locale?) -> String',
      'Its long or short name.',
      (self, call) => self.name(isTrue(call.value(0)), call.int(1) === LONG, Locale.among(call.args)),
    ],
    ['toZoneId() -> ZoneId', 'The same zone.', (self) => self.toZoneId()],
  ]),
  methods('ZoneId', instance(Zone), [['toTimeZone() -> TimeZone', 'The same zone.', TimeZone.from]]),
];
