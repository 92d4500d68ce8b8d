// Readers and writers over a text.

import type { Step } from '../../../../runtime/step.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { isNumber, toInt } from '../../values/numbers.ts';
import { GroovyObject, type GroovyValue, textOf } from '../../values/value.ts';
import { borrowed } from '../borrowing.ts';
import { eachLine, LINE_BREAK, LINE_ROWS } from './lines.ts';

class StringWriter extends GroovyObject {
  content = '';

  get type(): ClassName {
    return 'StringWriter';
  }

  override text(): string {
    return this.content;
  }
}

export class Reader extends GroovyObject {
  constructor(
    readonly type: 'StringReader' | 'BufferedReader',
    private rest: string,
  ) {
    super();
  }

  take(length = this.rest.length): string {
    const taken = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    return taken;
  }

  takeLine(): string | null {
    if (this.rest === '') return null;
    const lineBreak = LINE_BREAK.exec(this.rest);
    const line = this.take(lineBreak?.index);
    this.take(lineBreak?.[0].length);
    return line;
  }
}

function write(self: StringWriter, text: string): StringWriter {
  self.content += text;
  return self;
}

/** A number is the code of a character. */
function writtenAs(value: GroovyValue): string {
  return isNumber(value) ? String.fromCharCode(toInt(value)) : textOf(value);
}

function using(self: GroovyValue, call: Call): Step<GroovyValue> {
  return call.closure(0).invoke([self]);
}

const CLOSE: Row<GroovyValue> = ['close() -> void', 'Does nothing, since it holds only a text.', () => null];

export const READER_TABLES: readonly MethodTable[] = [
  statics('StringWriter', [
    ['new(int capacity?) -> StringWriter', 'A writer that collects a text.', () => new StringWriter()],
  ]),
  methods('StringWriter', instance(StringWriter), [
    [
      'append|leftShift(Object value) -> Self',
      'Adds a value, and gives the writer.',
      (self, call) => write(self, call.text(0)),
    ],
    ['write(Object text) -> void', 'Adds a text.', voidly((self, call) => write(self, writtenAs(call.value(0))))],
    ['print(Object value) -> void', 'Adds a value.', voidly((self, call) => write(self, call.text(0)))],
    [
      'println(Object value?) -> void',
      'Adds a value and a line break.',
      voidly((self, call) => write(self, `${call.text(0)}\n`)),
    ],
    ['withWriter|withCloseable(Closure<Self> body) -> R', 'Calls the closure with it.', using],
    ['flush() -> void', 'Does nothing, since it holds only a text.', () => null],
    CLOSE,
  ]),
  statics('StringReader', [
    ['new(String text) -> StringReader', 'A reader of a text.', (_, call) => new Reader('StringReader', call.text(0))],
  ]),
  statics('BufferedReader', [
    [
      'new(Reader source) -> BufferedReader',
      'A reader of what another has left.',
      (_, call) => new Reader('BufferedReader', call.instance(0, Reader).take()),
    ],
  ]),
  methods('Reader', instance(Reader), [
    ['read() -> Number', 'The code of the next character, or -1.', (self) => self.take(1).codePointAt(0) ?? -1],
    ['readLine() -> String', 'The next line, or null.', (self) => self.takeLine()],
    ['getText() -> String', 'All that is left.', (self) => self.take()],
    ['withReader|withCloseable(Closure<Self> body) -> R', 'Calls the closure with it.', using],
    ...borrowed(LINE_ROWS, 'readLines splitEachLine', (self: Reader) => self.take()),
    [
      'eachLine(Closure<String, Number?> body) -> R',
      'Calls the closure with each line, counted from 1.',
      (self, call) => eachLine(self.take(), 1, call),
    ],
    CLOSE,
  ]),
];
