// The methods of texts that need no regular expression. As in Java, an index counts UTF-16 units.

import { counted, shorten } from '../../../../values/text.ts';
import { type Call, type MethodTable, methods, type Row } from '../../operations/method.ts';
import { indexAmong, stretchOf } from '../../operations/ranges.ts';
import { classType, primitiveType } from '../../values/declared-type.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection, FixedArray } from '../../values/lists.ts';
import { type NumberType, parseNumber, requireNumber } from '../../values/numbers.ts';
import { compareTexts } from '../../values/order.ts';
import { Range } from '../../values/range.ts';
import { TableSet } from '../../values/sets.ts';
import { Character, isText } from '../../values/texts.ts';
import { describe, type GroovyValue, textOf } from '../../values/value.ts';
import { isFalse, search } from '../looping.ts';
import { LINE_ROWS } from './lines.ts';

function lengthOf(text: string): string {
  return `The text ${JSON.stringify(shorten(text, 40))} has ${counted(text.length, 'character')}`;
}

export function substring(text: string, from: number, to: number): string {
  if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
  return fail(
    'StringIndexOutOfBoundsException',
    `begin ${from}, end ${to}, length ${text.length}`,
    `${lengthOf(text)}, so it has no stretch from ${from} to ${to}.`,
  );
}

export function indexIn(text: string, index: number): number {
  return index >= 0 && index < text.length
    ? index
    : fail(
        'StringIndexOutOfBoundsException',
        `String index out of range: ${index}`,
        `${lengthOf(text)}, so it has no index ${index}.`,
      );
}

export function textOfCode(code: number): string {
  return code >= 0 && code <= 0x10ffff
    ? String.fromCodePoint(code)
    : fail('IllegalArgumentException', `Not a valid Unicode code point: ${code}`);
}

/** Scripts catch the failure to parse a missing field, so null fails as it does in Java. */
export function textToParse(call: Call, index: number): string {
  const value = call.value(index);
  if (value === null) return fail('NullPointerException', 'text', 'parse() takes a text, not null.');
  return isText(value)
    ? call.text(index)
    : fail('MissingMethodException', `parse() takes a text, not ${describe(value)}.`);
}

export function charactersOf(text: string): FixedArray {
  const characters = text.split('').map((unit) => new Character(unit.charCodeAt(0)));
  return new FixedArray(characters, primitiveType('Character'));
}

function offsetByCodePoints(text: string, from: number, count: number): number {
  const points = Array.from(count < 0 ? substring(text, 0, from) : substring(text, from, text.length));
  if (Math.abs(count) > points.length) fail('IndexOutOfBoundsException', null, 'The text has too few code points.');
  return count < 0 ? from - points.slice(count).join('').length : from + points.slice(0, count).join('').length;
}

/** @param first The argument that holds the index into this text. */
function regionMatches(text: string, call: Call, first: number): boolean {
  const length = call.int(first + 3);
  const regionOf = (whole: string, from: number): string | undefined => {
    const region = from < 0 || from + length > whole.length ? undefined : whole.slice(from, from + Math.max(length, 0));
    return call.value(0) === true ? region?.toLowerCase() : region;
  };
  const own = regionOf(text, call.int(first));
  return own !== undefined && own === regionOf(call.text(first + 1), call.int(first + 2));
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
export function trim(text: string): string {
  return strip(text, /[\0- ]/, true, true);
}

export const WHITESPACE = /[^\S\u00a0\u2007\u202f\ufeff]/;

export function strip(text: string, blank: RegExp, atStart: boolean, atEnd: boolean): string {
  let [from, to] = [0, text.length];
  while (atStart && from < to && blank.test(text.charAt(from))) from++;
  while (atEnd && to > from && blank.test(text.charAt(to - 1))) to--;
  return text.slice(from, to);
}

export function tokenize(text: string, delimiters = ' \t\n\r\f', keepsDelimiters = false): string[] {
  const tokens: string[] = [];
  let from = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && !delimiters.includes(text.charAt(at))) continue;
    if (at > from) tokens.push(text.slice(from, at));
    if (keepsDelimiters && at < text.length) tokens.push(text.charAt(at));
    from = at + 1;
  }
  return tokens;
}

function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at >= 0; at = at < text.length ? text.indexOf(part, at + 1) : -1) found++;
  return found;
}

function takeAfter(text: string, marker: string): string {
  return marker !== '' && text.includes(marker) ? text.slice(text.indexOf(marker) + marker.length) : '';
}

function takeBefore(text: string, marker: string): string {
  return text.slice(0, Math.max(text.indexOf(marker), 0));
}

function between(text: string, from: string, to: string, occurrence: number): string {
  let rest = takeAfter(text, from);
  // Groovy skips one character after each closing marker.
  for (let passed = 0; passed < occurrence && rest !== ''; passed++)
    rest = takeAfter(takeAfter(rest, to).slice(1), from);
  return occurrence < 0 ? '' : takeBefore(rest, to);
}

const NUMBER_TYPES: readonly NumberType[] = ['Short', 'Integer', 'Long', 'BigInteger', 'BigDecimal', 'Double', 'Float'];

const NUMBER_ROWS = NUMBER_TYPES.flatMap((type): Row<string>[] => [
  [`to${type}() -> Number`, `The ${type} that it spells.`, (self) => requireNumber(trim(self), type)],
  [
    `is${type}() -> Boolean`,
    `Whether to${type}() would succeed.`,
    (self) => parseNumber(trim(self), type) !== undefined,
  ],
]);

export const STRINGS: MethodTable = methods('CharSequence', textOf, [
  ['length|size() -> Number', 'The number of characters.', (self) => self.length],
  ['isEmpty() -> Boolean', 'Whether it has no characters.', (self) => self === ''],
  [
    'isBlank|isAllWhitespace() -> Boolean',
    'Whether it has nothing but white space.',
    (self) => strip(self, WHITESPACE, true, false) === '',
  ],
  ['contains(String part) -> Boolean', 'Whether it holds the part.', (self, call) => self.includes(call.text(0))],
  [
    'containsIgnoreCase(String part) -> Boolean',
    'Whether it holds the part, in any case.',
    (self, call) => self.toLowerCase().includes(call.text(0).toLowerCase()),
  ],
  [
    'startsWith(String start, int from?) -> Boolean',
    'Whether it starts so.',
    (self, call) => call.int(1) >= 0 && self.startsWith(call.text(0), call.int(1)),
  ],
  ['endsWith(String end) -> Boolean', 'Whether it ends so.', (self, call) => self.endsWith(call.text(0))],
  [
    'startsWithAny(String... starts) -> Boolean',
    'Whether it starts with one of these.',
    (self, call) => call.args.some((start) => self.startsWith(textOf(start))),
  ],
  [
    'endsWithAny(String... ends) -> Boolean',
    'Whether it ends with one of these.',
    (self, call) => call.args.some((end) => self.endsWith(textOf(end))),
  ],
  [
    'startsWithIgnoreCase(String start) -> Boolean',
    'Whether it starts so, in any case.',
    (self, call) => self.toLowerCase().startsWith(call.text(0).toLowerCase()),
  ],
  [
    'endsWithIgnoreCase(String end) -> Boolean',
    'Whether it ends so, in any case.',
    (self, call) => self.toLowerCase().endsWith(call.text(0).toLowerCase()),
  ],
  [
    'equalsIgnoreCase(Object other) -> Boolean',
    'Whether it is equal, in any case.',
    (self, call) => call.value(0) !== null && self.toLowerCase() === call.text(0).toLowerCase(),
  ],
  [
    'contentEquals(String other) -> Boolean',
    'Whether it has the same characters.',
    (self, call) => self === call.text(0),
  ],
  [
    'compareToIgnoreCase(String other) -> Number',
    'Negative, zero or positive, in any case.',
    (self, call) => compareTexts(self.toLowerCase(), call.text(0).toLowerCase()),
  ],
  [
    'indexOf(String part, int from?) -> Number',
    'Where the part first stands, or -1.',
    (self, call) => self.indexOf(call.text(0), call.int(1)),
  ],
  [
    'lastIndexOf(String part, int from?) -> Number',
    'Where the part last stands, or -1.',
    (self, call) => (call.int(1) < 0 ? -1 : self.lastIndexOf(call.text(0), call.int(1, self.length))),
  ],
  ['count(String part) -> Number', 'How often the part occurs.', (self, call) => count(self, call.text(0))],
  [
    'substring|subSequence(int from, int to?) -> String',
    'The characters from one index up to another.',
    (self, call) => substring(self, call.int(0), call.int(1, self.length)),
  ],
  [
    'getAt(int index) -> String',
    'The character at an index; -1 is the last.',
    (self, call) => pick(self, call.value(0)),
  ],
  [
    'getAt(Collection indexes) -> String',
    'The characters at a range or a list of indexes.',
    (self, call) => pick(self, call.value(0)),
  ],
  [
    'charAt(int index) -> Character',
    'The Character at an index.',
    (self, call) => new Character(self.charCodeAt(indexIn(self, call.int(0)))),
  ],
  [
    'codePointAt(int index) -> Number',
    'The code point at an index.',
    (self, call) => self.codePointAt(indexIn(self, call.int(0))) ?? null,
  ],
  [
    'codePointCount(int from, int to) -> Number',
    'The number of code points between two indexes.',
    (self, call) => Array.from(substring(self, call.int(0), call.int(1))).length,
  ],
  [
    'offsetByCodePoints(int from, int count) -> Number',
    'The index so many code points further on.',
    (self, call) => offsetByCodePoints(self, call.int(0), call.int(1)),
  ],
  [
    'regionMatches(int from, String other, int otherFrom, int length) -> Boolean',
    'Whether two stretches are equal.',
    (self, call) => regionMatches(self, call, 0),
  ],
  [
    'regionMatches(Boolean ignoreCase, int from, String other, int otherFrom, int length) -> Boolean',
    'Whether two stretches are equal.',
    (self, call) => regionMatches(self, call, 1),
  ],
  [
    'indexOf(int code, int from?) -> Number',
    'Where the character with a code first stands, or -1.',
    (self, call) => self.indexOf(textOfCode(call.int(0)), call.int(1)),
  ],
  [
    'lastIndexOf(int code) -> Number',
    'Where the character with a code last stands, or -1.',
    (self, call) => self.lastIndexOf(textOfCode(call.int(0))),
  ],
  [
    'takeBetween(String marker, int occurrence) -> String',
    'What stands within a later pair of markers.',
    (self, call) => between(self, call.text(0), call.text(0), call.int(1)),
  ],
  [
    'takeBetween(String from, String to, int occurrence) -> String',
    'What stands within a later pair of markers.',
    (self, call) => between(self, call.text(0), call.text(1), call.int(2)),
  ],
  ['take(int count) -> String', 'The first characters.', (self, call) => self.substring(0, call.int(0))],
  ['drop(int count) -> String', 'All but the first characters.', (self, call) => self.substring(call.int(0))],
  ['takeRight(int count) -> String', 'The last characters.', (self, call) => self.substring(self.length - call.int(0))],
  [
    'dropRight(int count) -> String',
    'All but the last characters.',
    (self, call) => self.substring(0, self.length - call.int(0)),
  ],
  [
    'takeWhile(Closure<String> test) -> String',
    'The characters before the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => (index < 0 ? self : self.slice(0, index))),
  ],
  [
    'dropWhile(Closure<String> test) -> String',
    'The characters from the first that fails.',
    (self, call) => search(self, call, isFalse, ({ index }) => (index < 0 ? '' : self.slice(index))),
  ],
  [
    'takeBefore(String marker) -> String',
    'What stands before the marker.',
    (self, call) => takeBefore(self, call.text(0)),
  ],
  [
    'takeAfter(String marker) -> String',
    'What stands after the marker.',
    (self, call) => takeAfter(self, call.text(0)),
  ],
  [
    'takeBetween(String from, String to?) -> String',
    'What stands between two markers.',
    (self, call) => takeBefore(takeAfter(self, call.text(0)), call.text(1, call.text(0))),
  ],
  [
    'tokenize(String delimiters?) -> List<String>',
    'The pieces between any of these characters, without empty ones.',
    (self, call) => new ArrayList(tokenize(self, call.has(0) ? call.text(0) : undefined)),
  ],
  [
    'split() -> Array<String>',
    'The words between white space.',
    (self) => new FixedArray(tokenize(self), classType('String')),
  ],
  ['toList() -> List<String>', 'Its characters, as texts.', (self) => new ArrayList(self.split(''))],
  ['toSet() -> Set<String>', 'Its different characters, as texts.', (self) => TableSet.of(self.split(''), 'hash')],
  ['toCharArray|getChars() -> Array<Character>', 'Its Characters.', charactersOf],
  ['toCharacter() -> Character', 'Its first Character.', (self) => new Character(substring(self, 0, 1).charCodeAt(0))],
  [
    'toBoolean() -> Boolean',
    'Whether it is "true", "y" or "1".',
    (self) => ['true', 'y', '1'].includes(trim(self).toLowerCase()),
  ],
  [
    'isNumber() -> Boolean',
    'Whether it spells a number.',
    (self) => parseNumber(trim(self), 'BigDecimal') !== undefined,
  ],
  ...NUMBER_ROWS,
  ...LINE_ROWS,
]);
