// ParsePosition, with which a script learns how much of a text was a date.

import { now } from '../../library/system.ts';
import { textToParse } from '../../library/texts/strings.ts';
import { type Call, instance, type MethodTable, methods, statics, voidly } from '../../operations/method.ts';
import { Thrown } from '../../values/exceptions.ts';
import { GroovyObject, type GroovyValue } from '../../values/value.ts';
import { DateFormat } from '../formats/date-format.ts';
import { DateReader } from '../formats/read.ts';
import { DateValue } from '../values/date.ts';

class Position extends GroovyObject {
  constructor(public index: number) {
    super();
  }

  get type(): 'ParsePosition' {
    return 'ParsePosition';
  }
}

function parseFrom(format: DateFormat, call: Call): GroovyValue {
  const position = call.instance(1, Position);
  const reader = new DateReader(format, textToParse(call, 0), now(call));
  reader.at = position.index;
  try {
    const date = new DateValue(reader.read());
    position.index = reader.at;
    return date;
  } catch (error) {
    if (error instanceof Thrown) return null;
    throw error;
  }
}

export const POSITION_TABLES: readonly MethodTable[] = [
  statics('ParsePosition', [
    ['new(int index) -> ParsePosition', 'A place in a text.', (_, call) => new Position(call.int(0))],
  ]),
  methods('ParsePosition', instance(Position), [
    ['getIndex() -> Number', 'Where the reading stopped.', (self) => self.index],
    [
      'setIndex(int index) -> void',
      'Changes where the next reading starts.',
      voidly((self, call) => {
        self.index = call.int(0);
      }),
    ],
  ]),
  methods('DateFormat', instance(DateFormat), [
    [
      'parse(Object text, ParsePosition position) -> Date',
      'The Date at that place, or null. Moves the place past it.',
      parseFrom,
    ],
  ]),
];
