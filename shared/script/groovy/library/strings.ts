// The methods of texts that need no regular expression. As in Java, an index counts UTF-16 units.
import { after, type Step } from '../../../runtime/step.ts';
import { mapItems } from '../operations/iteration.ts';
import { type Call, type MethodTable, methods, type Row } from '../operations/method.ts';
import { plus } from '../operations/operators.ts';
import { indexAmong, stretchOf } from '../operations/ranges.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray } from '../values/lists.ts';
import { type NumberType, parseNumber, requireNumber } from '../values/numbers.ts';
import { compareTexts } from '../values/order.ts';
import { Range } from '../values/range.ts';
import { TableSet } from '../values/sets.ts';
import { Character } from '../values/texts.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import { format } from './format.ts';
import { isFalse, search } from './looping.ts';

export function substring(text: string, from: number, to: number): string {
  if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
  return fail('StringIndexOutOfBoundsException', `begin ${from}, end ${to}, length ${text.length}`);
}

function pick(text: string, index: GroovyValue): string {
  if (index instanceof Range) {
    const { from, to, isReversed } = stretchOf(index, text.length);
    if (from === to) return '';
    return isReversed ? reverse(substring(text, from, to)) : substring(text, from, to);
  }
  if (index instanceof Collection)
    return index
      .items()
      .map((inner) => pick(text, inner))
      .join('');
  const at = indexAmong(index, text.length);
  return substring(text, at, at + 1);
}

export function reverse(text: string): string {
  return Array.from(text).reverse().join('');
}

/** Unlike JavaScript's, Java's `trim` takes control characters and leaves non-breaking spaces. */
function trim(text: string): string {
  return strip(text, /[\0- ]/, true, true);
}

export const WHITESPACE = /[^\S\u00a0\u2007\u202f\ufeff]/;

function strip(text: string, blank: RegExp, atStart: boolean, atEnd: boolean): string {
  let [from, to] = [0, text.length];
  while (atStart && from < to && blank.test(text.charAt(from))) from++;
  while (atEnd && to > from && blank.test(text.charAt(to - 1))) to--;
  return text.slice(from, to);
}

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

function tokenize(text: string, delimiters = ' \t\n\r\f'): string[] {
  const tokens: string[] = [];
  let from = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && !delimiters.includes(text.charAt(at))) continue;
    if (at > from) tokens.push(text.slice(from, at));
    from = at + 1;
  }
  return tokens;
}

function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at >= 0; at = at < text.length ? text.indexOf(part, at + 1) : -1) found++;
  return found;
}

function repeat(text: string, times: number): string {
  return times < 0 ? fail('IllegalArgumentException', `A text cannot be repeated ${times} times.`) : text.repeat(times);
}

function center(text: string, width: number, padding: string): string {
  const spare = Math.max(width - text.length, 0);
  return ''.padEnd(Math.floor(spare / 2), padding) + text + ''.padEnd(Math.ceil(spare / 2), padding);
}

function translate(text: string, from: string, to: string): string {
  const expand = (set: string): string =>
    set.replace(/(.)-(.)/gs, (_, first: string, last: string) => {
      const distance = last.charCodeAt(0) - first.charCodeAt(0);
      return Array.from({ length: Math.abs(distance) + 1 }, (_, step) =>
        String.fromCharCode(first.charCodeAt(0) + step * Math.sign(distance)),
      ).join('');
    });
  const [sources, targets] = [expand(from), expand(to)];
  return text.replace(/./gs, (character) =>
    sources.includes(character)
      ? targets.charAt(Math.min(sources.lastIndexOf(character), targets.length - 1))
      : character,
  );
}

function shiftLast(text: string, by: number): string {
  return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + by);
}

function takeAfter(text: string, marker: string): string {
  return marker !== '' && text.includes(marker) ? text.slice(text.indexOf(marker) + marker.length) : '';
}

function takeBefore(text: string, marker: string): string {
  return text.slice(0, Math.max(text.indexOf(marker), 0));
}

const NUMBER_TYPES: readonly NumberType[] = ['Integer', 'Long', 'BigInteger', 'BigDecimal', 'Double', 'Float'];

const NUMBER_ROWS = NUMBER_TYPES.flatMap((type): Row<string>[] => [
  [`to${type}()`, `The ${type} that it spells.`, (self) => requireNumber(trim(self), type)],
  [`is${type}()`, `Whether to${type}() would succeed.`, (self) => parseNumber(trim(self), type) !== undefined],
]);

const TEXT = methods('CharSequence', textOf, [
  ['length|size()', 'The number of characters.', (self) => self.length],
  ['isEmpty()', 'Whether it has no characters.', (self) => self === ''],
  [
    'isBlank|isAllWhitespace()',
    'Whether it has nothing but white space.',
    (self) => strip(self, WHITESPACE, true, false) === '',
  ],
  ['contains(String part)', 'Whether it holds the part.', (self, call) => self.includes(call.text(0))],
  [
    'containsIgnoreCase(String part)',
    'Whether it holds the part, in any case.',
    (self, call) => self.toLowerCase().includes(call.text(0).toLowerCase()),
  ],
  [
    'startsWith(String start, int from?)',
    'Whether it starts so.',
    (self, call) => call.int(1) >= 0 && self.startsWith(call.text(0), call.int(1)),
  ],
  ['endsWith(String end)', 'Whether it ends so.', (self, call) => self.endsWith(call.text(0))],
  [
    'startsWithAny(String... starts)',
    'Whether it starts with one of these.',
    (self, call) => call.args.some((start) => self.startsWith(textOf(start))),
  ],
  [
    'endsWithAny(String... ends)',
    'Whether it ends with one of these.',
    (self, call) => call.args.some((end) => self.endsWith(textOf(end))),
  ],
  [
    'startsWithIgnoreCase(String start)',
    'Whether it starts so, in any case.',
    (self, call) => self.toLowerCase().startsWith(call.text(0).toLowerCase()),
  ],
  [
    'endsWithIgnoreCase(String end)',
    'Whether it ends so, in any case.',
    (self, call) => self.toLowerCase().endsWith(call.text(0).toLowerCase()),
  ],
  [
    'equalsIgnoreCase(Object other)',
    'Whether it is equal, in any case.',
    (self, call) => call.value(0) !== null && self.toLowerCase() === call.text(0).toLowerCase(),
  ],
  ['contentEquals(String other)', 'Whether it has the same characters.', (self, call) => self === call.text(0)],
  [
    'compareToIgnoreCase(String other)',
    'Negative, zero or positive, in any case.',
    (self, call) => compareTexts(self.toLowerCase(), call.text(0).toLowerCase()),
  ],
  [
    'indexOf(String part, int from?)',
    'Where the part first stands, or -1.',
    (self, call) => self.indexOf(call.text(0), call.int(1)),
  ],
  [
    'lastIndexOf(String part, int from?)',
    'Where the part last stands, or -1.',
    (self, call) => (call.int(1) < 0 ? -1 : self.lastIndexOf(call.text(0), call.int(1, self.length))),
  ],
  ['count(String part)', 'How often the part occurs.', (self, call) => count(self, call.text(0))],
  [
    'substring|subSequence(int from, int to?)',
    'The characters from one index up to another.',
    (self, call) => substring(self, call.int(0), call.int(1, self.length)),
  ],
  ['getAt(int index)', 'The character at an index; -1 is the last.', (self, call) => pick(self, call.value(0))],
  [
    'getAt(Collection indexes)',
    'The characters at a range or a list of indexes.',
    (self, call) => pick(self, call.value(0)),
  ],
  [
    'charAt(int index)',
    'The Character at an index.',
    (self, call) => new Character(substring(self, call.int(0), call.int(0) + 1).charCodeAt(0)),
  ],
  [
    'codePointAt(int index)',
    'The code point at an index.',
    (self, call) =>
      (call.int(0) >= 0 ? self.codePointAt(call.int(0)) : undefined) ?? substring(self, call.int(0), call.int(0) + 1),
  ],
  ['take(int count)', 'The first characters.', (self, call) => self.substring(0, call.int(0))],
  ['drop(int count)', 'All but the first characters.', (self, call) => self.substring(call.int(0))],
  ['takeRight(int count)', 'The last characters.', (self, call) => self.substring(self.length - call.int(0))],
  [
    'dropRight(int count)',
    'All but the last characters.',
    (self, call) => self.substring(0, self.length - call.int(0)),
  ],
  [
    'takeWhile(Closure test)',
    'The characters before the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => (index < 0 ? self : self.slice(0, index))),
  ],
  [
    'dropWhile(Closure test)',
    'The characters from the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => (index < 0 ? '' : self.slice(index))),
  ],
  ['takeBefore(String marker)', 'What stands before the marker.', (self, call) => takeBefore(self, call.text(0))],
  ['takeAfter(String marker)', 'What stands after the marker.', (self, call) => takeAfter(self, call.text(0))],
  [
    'takeBetween(String from, String to?)',
    'What stands between two markers.',
    (self, call) => takeBefore(takeAfter(self, call.text(0)), call.text(1, call.text(0))),
  ],
  ['toUpperCase(Locale locale?)', 'In capitals.', (self) => self.toUpperCase()],
  ['toLowerCase(Locale locale?)', 'In small letters.', (self) => self.toLowerCase()],
  ['capitalize()', 'With a capital first letter.', (self) => self.replace(/^[^ß]/, (first) => first.toUpperCase())],
  ['uncapitalize()', 'With a small first letter.', (self) => self.charAt(0).toLowerCase() + self.slice(1)],
  ['trim()', 'Without spaces and control characters at its ends.', trim],
  ['strip()', 'Without white space at its ends.', (self) => strip(self, WHITESPACE, true, true)],
  ['stripLeading()', 'Without white space at its start.', (self) => strip(self, WHITESPACE, true, false)],
  ['stripTrailing()', 'Without white space at its end.', (self) => strip(self, WHITESPACE, false, true)],
  ['stripIndent()', 'Without the indent that its lines share.', stripIndent],
  [
    'stripMargin(String margin?)',
    'Without what stands up to a leading | on each line.',
    (self, call) => stripMargin(self, call.text(0, '|').charAt(0)),
  ],
  ['normalize()', 'With \\n for every line break.', (self) => self.replace(/\r\n?/g, '\n')],
  [
    'padLeft(Number width, String padding?)',
    'Filled to a width, on the left.',
    (self, call) => self.padStart(call.int(0), call.text(1, ' ')),
  ],
  [
    'padRight(Number width, String padding?)',
    'Filled to a width, on the right.',
    (self, call) => self.padEnd(call.int(0), call.text(1, ' ')),
  ],
  [
    'center(Number width, String padding?)',
    'Filled to a width, on both sides.',
    (self, call) => center(self, call.int(0), call.text(1, ' ')),
  ],
  [
    'replace(String old, String replacement)',
    'With every occurrence of a text replaced.',
    (self, call) => self.replaceAll(call.text(0), () => call.text(1)),
  ],
  [
    'tr(String from, String to)',
    'With each character of one set replaced by that of another.',
    (self, call) => translate(self, call.text(0), call.text(1)),
  ],
  ['reverse()', 'Last character first.', reverse],
  ['concat(String more)', 'With another text after it.', (self, call) => self + call.text(0)],
  ['plus(Object more)', 'The same as +.', (self, call) => plus(self, call.value(0), call.budget)],
  ['multiply|repeat(Number times)', 'Repeated.', (self, call) => repeat(self, call.int(0))],
  ['next()', 'With its last character one further.', (self) => shiftLast(self, 1)],
  ['previous()', 'With its last character one back.', (self) => shiftLast(self, -1)],
  ['formatted(Object... values)', 'The same as String.format.', (self, call) => format(self, call.args)],
  [
    'tokenize(String delimiters?)',
    'The pieces between any of these characters, without empty ones.',
    (self, call) => new ArrayList(tokenize(self, call.has(0) ? call.text(0) : undefined)),
  ],
  ['split()', 'The words between white space.', (self) => new FixedArray(tokenize(self))],
  ['readLines()', 'Its lines.', (self) => new ArrayList(linesOf(self))],
  ['eachLine(Closure body)', 'Calls the closure with each line.', eachLine],
  ['toList()', 'Its characters, as texts.', (self) => new ArrayList(self.split(''))],
  ['toSet()', 'Its different characters, as texts.', (self) => TableSet.of(self.split(''), 'hash')],
  [
    'toCharArray|getChars()',
    'Its Characters.',
    (self) => new FixedArray(self.split('').map((unit) => new Character(unit.charCodeAt(0)))),
  ],
  ['toCharacter()', 'Its first Character.', (self) => new Character(substring(self, 0, 1).charCodeAt(0))],
  ['toBoolean()', 'Whether it is "true", "y" or "1".', (self) => ['true', 'y', '1'].includes(trim(self).toLowerCase())],
  ['isNumber()', 'Whether it spells a number.', (self) => parseNumber(trim(self), 'BigDecimal') !== undefined],
  ...NUMBER_ROWS,
]);

export const STRING_TABLES: readonly MethodTable[] = [TEXT];
