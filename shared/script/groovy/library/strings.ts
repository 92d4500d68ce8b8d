// The methods of texts that need no regular expression. As in Java, an index counts UTF-16 units.

import { type MethodTable, methods, type Row } from '../operations/method.ts';
import { plus } from '../operations/operators.ts';
import { indexAmong, stretchOf } from '../operations/ranges.ts';
import { classType, primitiveType } from '../values/declared-type.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray } from '../values/lists.ts';
import { type NumberType, parseNumber, requireNumber } from '../values/numbers.ts';
import { compareTexts } from '../values/order.ts';
import { Range } from '../values/range.ts';
import { TableSet } from '../values/sets.ts';
import { Character } from '../values/texts.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import { format } from './format.ts';
import { LINE_ROWS } from './lines.ts';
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
  [`to${type}() -> Number`, `The ${type} that it spells.`, (self) => requireNumber(trim(self), type)],
  [
    `is${type}() -> Boolean`,
    `Whether to${type}() would succeed.`,
    (self) => parseNumber(trim(self), type) !== undefined,
  ],
]);

const TEXT = methods('CharSequence', textOf, [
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
    (self, call) => new Character(substring(self, call.int(0), call.int(0) + 1).charCodeAt(0)),
  ],
  [
    'codePointAt(int index) -> Number',
    'The code point at an index.',
    (self, call) =>
      (call.int(0) >= 0 ? self.codePointAt(call.int(0)) : undefined) ?? substring(self, call.int(0), call.int(0) + 1),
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
  ['toUpperCase(Locale locale?) -> String', 'In capitals.', (self) => self.toUpperCase()],
  ['toLowerCase(Locale locale?) -> String', 'In small letters.', (self) => self.toLowerCase()],
  [
    'capitalize() -> String',
    'With a capital first letter.',
    (self) => self.replace(/^[^ß]/, (first) => first.toUpperCase()),
  ],
  ['uncapitalize() -> String', 'With a small first letter.', (self) => self.charAt(0).toLowerCase() + self.slice(1)],
  ['trim() -> String', 'Without spaces and control characters at its ends.', trim],
  ['strip() -> String', 'Without white space at its ends.', (self) => strip(self, WHITESPACE, true, true)],
  ['stripLeading() -> String', 'Without white space at its start.', (self) => strip(self, WHITESPACE, true, false)],
  ['stripTrailing() -> String', 'Without white space at its end.', (self) => strip(self, WHITESPACE, false, true)],
  [
    'padLeft(Number width, String padding?) -> String',
    'Filled to a width, on the left.',
    (self, call) => self.padStart(call.int(0), call.text(1, ' ')),
  ],
  [
    'padRight(Number width, String padding?) -> String',
    'Filled to a width, on the right.',
    (self, call) => self.padEnd(call.int(0), call.text(1, ' ')),
  ],
  [
    'center(Number width, String padding?) -> String',
    'Filled to a width, on both sides.',
    (self, call) => center(self, call.int(0), call.text(1, ' ')),
  ],
  [
    'replace(String old, String replacement) -> String',
    'With every occurrence of a text replaced.',
    (self, call) => self.replaceAll(call.text(0), () => call.text(1)),
  ],
  [
    'tr(String from, String to) -> String',
    'With each character of one set replaced by that of another.',
    (self, call) => translate(self, call.text(0), call.text(1)),
  ],
  ['reverse() -> String', 'Last character first.', reverse],
  ['concat(String more) -> String', 'With another text after it.', (self, call) => self + call.text(0)],
  ['plus(Object more) -> String', 'The same as +.', (self, call) => plus(self, call.value(0), call.budget)],
  ['multiply|repeat(Number times) -> String', 'Repeated.', (self, call) => repeat(self, call.int(0))],
  ['next() -> String', 'With its last character one further.', (self) => shiftLast(self, 1)],
  ['previous() -> String', 'With its last character one back.', (self) => shiftLast(self, -1)],
  ['formatted(Object... values) -> String', 'The same as String.format.', (self, call) => format(self, call.args)],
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
  [
    'toCharArray|getChars() -> Array<Character>',
    'Its Characters.',
    (self) =>
      new FixedArray(
        self.split('').map((unit) => new Character(unit.charCodeAt(0))),
        primitiveType('Character'),
      ),
  ],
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

export const STRING_TABLES: readonly MethodTable[] = [TEXT];
