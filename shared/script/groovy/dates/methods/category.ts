// `use(TimeCategory) { date + 3.days }`

import type { Step } from '../../../../runtime/step.ts';
import { capitalized } from '../../../../values/text.ts';
import { now } from '../../library/system.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { long } from '../../time/methods/arguments.ts';
import { ClassValue } from '../../values/class-value.ts';
import { unsupported } from '../../values/exceptions.ts';
import { GroovyObject, type GroovyValue } from '../../values/value.ts';
import { DateValue } from '../values/date.ts';
import { SPAN_PARTS, Span, type SpanPart } from '../values/spans.ts';
import { intsOf } from './arguments.ts';
import { clearTime } from './moments.ts';

/** What stands between `3.days` and `now`. */
class From extends GroovyObject {
  constructor(readonly span: Span) {
    super();
  }

  get type(): 'DurationFrom' {
    return 'DurationFrom';
  }
}

function use(_: null, call: Call): Step<GroovyValue> {
  const { execution } = call;
  if (call.instance(0, ClassValue).name !== 'TimeCategory') unsupported('Categories other than TimeCategory');
  const before = execution.usesTimeCategory;
  const leave = (): void => {
    execution.usesTimeCategory = before;
  };
  execution.usesTimeCategory = true;
  let result: Step<GroovyValue> = null;
  try {
    result = call.closure(1).invoke([]);
  } finally {
    if (!(result instanceof Promise)) leave();
  }
  return result instanceof Promise ? result.finally(leave) : result;
}

function unitRow(names: string, part: SpanPart, factor = 1): Row<GroovyValue> {
  const hasTime = !['years', 'months', 'days'].includes(part);
  return [
    `get${names}s|get${names}() -> BaseDuration`,
    'As a duration, for use(TimeCategory).',
    (self) => new Span({ [part]: Number(self) * factor }, hasTime),
  ];
}

/** The arguments are the smallest parts. */
function spanOfParts(call: Call, hasTime: boolean): Span {
  const parts = SPAN_PARTS.slice(-call.args.length);
  return new Span(Object.fromEntries(intsOf(call).map((count, index) => [parts[index]?.name, count])), hasTime);
}

function fromNow(span: Span, sign: 1 | -1, keepsTime: boolean, call: Call): GroovyValue {
  const date = span.moved(new DateValue(now(call)), sign);
  return keepsTime ? date : clearTime(date);
}

function toMilliseconds(self: Span, call: Call): GroovyValue {
  return long(self.dependsOnDate ? self.moved(new DateValue(now(call)), 1).millis - now(call) : self.millis);
}

const TIME_PARTS = 'int hours, int minutes, int seconds, int millis';

export const CATEGORY_TABLES: readonly MethodTable[] = [
  statics('global', [
    ['use(Class category, Closure body) -> R', "Runs the closure with TimeCategory's durations, such as 3.days.", use],
  ]),
  statics('TimeCategory', [
    [
      'minus(Date end, Date start) -> TimeDuration',
      'The duration between them.',
      (_, call) => Span.between(call.instance(1, DateValue), call.instance(0, DateValue)),
    ],
    [
      'minus(Date date, BaseDuration duration) -> Date',
      'That much earlier.',
      (_, call) => call.instance(1, Span).moved(call.instance(0, DateValue), -1),
    ],
    [
      'plus(Date date, BaseDuration duration) -> Date',
      'That much later.',
      (_, call) => call.instance(1, Span).moved(call.instance(0, DateValue), 1),
    ],
  ]),
  methods('Integer', (self) => self, [
    unitRow('Year', 'years'),
    unitRow('Month', 'months'),
    unitRow('Week', 'days', 7),
    unitRow('Day', 'days'),
    unitRow('Hour', 'hours'),
    unitRow('Minute', 'minutes'),
    unitRow('Second', 'seconds'),
    unitRow('Millisecond', 'millis'),
  ]),
  statics('GroovyDuration', [
    [`new(int days, ${TIME_PARTS}) -> GroovyDuration`, 'A duration.', (_, call) => spanOfParts(call, false)],
  ]),
  statics(
    'TimeDuration',
    ['', 'int days, '].map((days) => [
      `new(${days}${TIME_PARTS}) -> TimeDuration`,
      'A duration.',
      (_, call) => spanOfParts(call, true),
    ]),
  ),
  methods('Date', instance(DateValue), [
    ['plus(BaseDuration duration) -> Date', 'That much later.', (self, call) => call.instance(0, Span).moved(self, 1)],
    [
      'minus(BaseDuration duration) -> Date',
      'That much earlier.',
      (self, call) => call.instance(0, Span).moved(self, -1),
    ],
  ]),
  methods('BaseDuration', instance(Span), [
    ...SPAN_PARTS.map(
      ({ name }): Row<Span> => [
        `get${capitalized(name)}() -> Number`,
        `Its part in ${name}.`,
        (self) => self.part(name),
      ],
    ),
    ['toMilliseconds() -> Number', 'Its whole length.', toMilliseconds],
    [
      'plus(BaseDuration other) -> BaseDuration',
      'Both together.',
      (self, call) => self.plus(call.instance(0, Span), 1),
    ],
    [
      'plus(Date date) -> Date',
      'That much after the date.',
      (self, call) => self.moved(call.instance(0, DateValue), 1),
    ],
    [
      'minus(BaseDuration other) -> BaseDuration',
      'Less the other.',
      (self, call) => self.plus(call.instance(0, Span), -1),
    ],
    [
      'getAgo() -> Date',
      'That long before now. For days and more, the start of that day.',
      (self, call) => fromNow(self, -1, self.type === 'TimeDuration', call),
    ],
    ['getFrom() -> DurationFrom', 'For from.now.', (self) => new From(self)],
  ]),
  methods('DurationFrom', instance(From), [
    [
      'getNow|getToday() -> Date',
      'That long after now. For days and more, the start of that day.',
      ({ span }, call) => fromNow(span, 1, span.hasTime, call),
    ],
  ]),
];
