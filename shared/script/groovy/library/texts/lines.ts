// The methods of texts that go line by line.

import { after, type Step } from '../../../../runtime/step.ts';
import { mapItems } from '../../operations/iteration.ts';
import type { Call, Row } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList } from '../../values/lists.ts';
import { allowText } from '../../values/texts.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { split } from './patterns.ts';

export const LINE_BREAK = /\r\n?|\n/;

export function linesOf(text: string): string[] {
  const lines = text.split(LINE_BREAK);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export function eachLine(text: string, first: number, call: Call): Step<GroovyValue> {
  const body = call.closure(call.args.length - 1);
  const results = mapItems(call.budget, new ArrayList(linesOf(text)), (line, index) =>
    body.invoke(body.arity === 2 ? [line, first + index] : [line]),
  );
  return after(results, (all) => all.at(-1) ?? null);
}

/** Java's, for which the last line counts even when it is blank. */
function stripIndent(text: string): string {
  const lines = text.split(LINE_BREAK);
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const shared = leastIndent(counted);
  return lines.map((line) => line.slice(shared).trimEnd()).join('\n');
}

function stripMargin(text: string, margin: string): string {
  const strip = (line: string): string => (line.trimStart().startsWith(margin) ? line.trimStart().slice(1) : line);
  return mapLines(text, strip);
}

function mapLines(text: string, change: (line: string) => string): string {
  return text.split(LINE_BREAK).map(change).join('\n');
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function leastIndent(lines: readonly string[]): number {
  return lines.reduce((least, line) => Math.min(least, indentOf(line)), Number.POSITIVE_INFINITY);
}

function stripSharedIndent(text: string): string {
  const shared = leastIndent(linesOf(text).filter((line) => line.trim() !== ''));
  return mapLines(text, (line) => (line.trim() === '' ? '' : line.slice(shared)));
}

function indent(text: string, call: Call): string {
  const [lines, count] = [linesOf(text), call.int(0)];
  allowText(call.budget, text.length + lines.length * count);
  const shift = (line: string): string =>
    count > 0 ? ' '.repeat(count) + line : line.slice(Math.min(-count, indentOf(line)));
  return lines.map((line) => `${shift(line)}\n`).join('');
}

function expandTabs(text: string, call: Call): string {
  const stop = call.int(0, 8);
  if (stop <= 0)
    fail('IllegalArgumentException', 'A tab stop must be positive.', `A tab stop must be positive, not ${stop}.`);
  allowText(call.budget, text.length + (text.split('\t').length - 1) * stop);
  const toNextStop = (before: string, piece: string): string =>
    before + ' '.repeat(stop - (before.length % stop)) + piece;
  return mapLines(text, (line) => line.split('\t').reduce(toNextStop));
}

function splitEachLine(text: string, call: Call): Step<GroovyValue> {
  const results = mapItems(call.budget, new ArrayList(linesOf(text)), (line) =>
    call.closure(1).invoke([new ArrayList([...split(textOf(line), call.pattern(0), 0).items()])]),
  );
  return after(results, (all) => all.at(-1) ?? null);
}

export const LINE_ROWS: readonly Row<string>[] = [
  ['stripIndent() -> String', 'Without the indent that its lines share.', stripIndent],
  [
    'stripMargin(String margin?) -> String',
    'Without what stands up to a leading | on each line.',
    (self, call) => stripMargin(self, call.text(0, '|').charAt(0)),
  ],
  ['normalize|denormalize() -> String', 'With \\n for every line break.', (self) => self.replace(/\r\n?/g, '\n')],
  ['readLines() -> List<String>', 'Its lines.', (self) => new ArrayList(linesOf(self))],
  [
    'eachLine(Closure<String, Number?> body) -> R',
    'Calls the closure with each line.',
    (self, call) => eachLine(self, 0, call),
  ],
  [
    'eachLine(int first, Closure<String, Number?> body) -> R',
    'Calls the closure with each line, counted from a number.',
    (self, call) => eachLine(self, call.int(0), call),
  ],
  [
    'splitEachLine(Pattern regex, Closure<List<String>> body) -> R',
    'Calls the closure with the pieces of each line.',
    splitEachLine,
  ],
  [
    'stripIndent(int count) -> String',
    'Without so many characters at the start of each line.',
    (self, call) => mapLines(self, (line) => line.slice(Math.max(call.int(0), 0))),
  ],
  [
    'stripIndent(Boolean forceGroovy) -> String',
    'With true, a blank last line does not count.',
    (self, call) => (call.value(0) === true ? stripSharedIndent(self) : stripIndent(self)),
  ],
  ['indent(int count) -> String', 'With spaces added to each line, or taken from it.', indent],
  ['expand|expandLine(int tabStop?) -> String', 'With spaces in the place of tabs.', expandTabs],
];
