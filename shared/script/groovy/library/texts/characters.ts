// Character. Its static methods also take the code of one.

import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { isNumber } from '../../values/numbers.ts';
import { Character } from '../../values/texts.ts';
import { textOf } from '../../values/value.ts';
import { charactersOf, textOfCode, WHITESPACE } from './strings.ts';

const KINDS: readonly (readonly [string, string, RegExp])[] = [
  ['Digit', 'a digit', /^\p{Nd}$/u],
  ['Letter', 'a letter', /^\p{L}$/u],
  ['LetterOrDigit', 'a letter or a digit', /^[\p{L}\p{Nd}]$/u],
  ['UpperCase', 'a capital', /^\p{Uppercase}$/u],
  ['LowerCase', 'a small letter', /^\p{Lowercase}$/u],
  ['Whitespace', 'white space', WHITESPACE],
];

const RARER_KINDS: typeof KINDS = [
  ['Alphabetic', 'part of an alphabet', /^\p{Alphabetic}$/u],
  ['Ideographic', 'an ideograph', /^\p{Ideographic}$/u],
  ['SpaceChar', 'a space of any kind', /^\p{Z}$/u],
  ['ISOControl', 'a control character', /^\p{Cc}$/u],
  ['Surrogate', 'half of a pair', /^[\ud800-\udfff]$/],
  ['HighSurrogate', 'the first half of a pair', /^[\ud800-\udbff]$/],
  ['LowSurrogate', 'the second half of a pair', /^[\udc00-\udfff]$/],
  ['JavaIdentifierStart', 'fit to start a name', /^[\p{L}\p{Nl}\p{Sc}\p{Pc}]$/u],
  ['JavaIdentifierPart', 'fit to stand in a name', /^[\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}]$/u],
];

const CASES: readonly (readonly [string, string, (text: string) => string])[] = [
  ['toUpperCase', 'As a capital.', (text) => text.toUpperCase()],
  ['toLowerCase', 'As a small letter.', (text) => text.toLowerCase()],
];

/** A character whose other case is two, such as ß, stays as it is. */
function codeInCase(text: string, change: (text: string) => string): number {
  const changed = change(text);
  return (changed.length === text.length ? changed : text).codePointAt(0) ?? 0;
}

function argumentOf(call: Call): string {
  return isNumber(call.value(0)) ? textOfCode(call.int(0)) : call.text(0);
}

function digitOf(text: string, radix: number): number {
  const digit = Number.parseInt(text.normalize('NFKC'), radix);
  return Number.isNaN(digit) || radix < 2 ? -1 : digit;
}

function staticRows(parameter: string): Row<null>[] {
  return [
    ...[...KINDS, ...RARER_KINDS].map(
      ([kind, what, test]): Row<null> => [
        `is${kind}(${parameter}) -> Boolean`,
        `Whether it is ${what}.`,
        (_, call) => test.test(argumentOf(call)),
      ],
    ),
    [
      `getNumericValue(${parameter}) -> Number`,
      'The value of a digit, from 10 for a letter; or -1.',
      (_, call) => digitOf(argumentOf(call), 36),
    ],
    [
      `digit(${parameter}, int radix) -> Number`,
      'The value of a digit in a base, or -1.',
      (_, call) => digitOf(argumentOf(call), call.int(1)),
    ],
    [`toString(${parameter}) -> String`, 'As text.', (_, call) => argumentOf(call)],
  ];
}

export const CHARACTER_TABLES: readonly MethodTable[] = [
  methods('Character', textOf, [
    ...KINDS.map(
      ([kind, what, test]): Row<string> => [
        `is${kind}() -> Boolean`,
        `Whether it is ${what}.`,
        (self) => test.test(self),
      ],
    ),
    ...CASES.map(
      ([name, help, change]): Row<string> => [
        `${name}() -> Character`,
        help,
        (self) => new Character(codeInCase(self, change)),
      ],
    ),
  ]),
  methods('Character', instance(Character), [
    ['next() -> Character', 'The one after it.', ({ code }) => new Character((code + 1) & 0xffff)],
    ['previous() -> Character', 'The one before it.', ({ code }) => new Character((code - 1) & 0xffff)],
    ['charValue() -> Character', 'Itself.', (self) => self],
  ]),
  statics('Character', [
    ...staticRows('Character character'),
    ...staticRows('int code'),
    ...CASES.flatMap(([name, help, change]): Row<null>[] => [
      [
        `${name}(Character character) -> Character`,
        help,
        (_, call) => new Character(codeInCase(argumentOf(call), change)),
      ],
      [`${name}(int code) -> Number`, help, (_, call) => codeInCase(argumentOf(call), change)],
    ]),
    ['valueOf|new(Character character) -> Character', 'The character.', (_, call) => call.value(0)],
    [
      'forDigit(int digit, int radix) -> Character',
      'The character for a digit in a base.',
      (_, call) =>
        new Character(
          call.int(0) >= 0 && call.int(0) < Math.min(call.int(1), 36) ? call.int(0).toString(36).charCodeAt(0) : 0,
        ),
    ],
    [
      'toChars(int code) -> Array<Character>',
      'The one or two Characters of a code point.',
      (_, call) => charactersOf(textOfCode(call.int(0))),
    ],
    [
      'charCount(int code) -> Number',
      'How many Characters a code point takes.',
      (_, call) => (call.int(0) > 0xffff ? 2 : 1),
    ],
  ]),
];
