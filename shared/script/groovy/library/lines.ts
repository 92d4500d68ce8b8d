// The methods of texts that go line by line.
import { after, type Step } from '../../../runtime/step.ts';
import { mapItems } from '../operations/iteration.ts';
import type { Call, Row } from '../operations/method.ts';
import { ArrayList } from '../values/lists.ts';
import type { GroovyValue } from '../values/value.ts';

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\r\n]/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function eachLine(text: string, call: Call): Step<GroovyValue> {
  const body = call.closure(0);
  const results = mapItems(call.budget, new ArrayList(linesOf(text)), (line, index) =>
    body.invoke(body.arity === 2 ? [line, index] : [line]),
  );
  return after(results, (all) => all.at(-1) ?? null);
}

/** Java's, for which the last line counts even when it is blank. */
function stripIndent(text: string): string {
  const lines = text.split(/\r\n|[\r\n]/);
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), text.length);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

function stripMargin(text: string, margin: string): string {
  const strip = (line: string): string => (line.trimStart().startsWith(margin) ? line.trimStart().slice(1) : line);
  return text
    .split(/\r\n|[\r\n]/)
    .map(strip)
    .join('\n');
}

export const LINE_ROWS: readonly Row<string>[] = [
  ['stripIndent() -> String', 'Without the indent that its lines share.', stripIndent],
  [
    'stripMargin(String margin?) -> String',
    'Without what stands up to a leading | on each line.',
    (self, call) => stripMargin(self, call.text(0, '|').charAt(0)),
  ],
  ['normalize() -> String', 'With \\n for every line break.', (self) => self.replace(/\r\n?/g, '\n')],
  ['readLines() -> List<String>', 'Its lines.', (self) => new ArrayList(linesOf(self))],
  ['eachLine(Closure<String, Number?> body) -> R', 'Calls the closure with each line.', eachLine],
];
