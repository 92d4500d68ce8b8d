// StringBuilder, StringBuffer and Character.

import { instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { Character, TextBuilder } from '../values/texts.ts';
import { textOf } from '../values/value.ts';
import { javaText } from './format.ts';
import { reverse, substring, WHITESPACE } from './strings.ts';

function splice(self: TextBuilder, from: number, to: number, text: string): TextBuilder {
  const { content } = self;
  const end = Math.min(to, content.length);
  substring(content, from, end);
  self.content = content.slice(0, from) + text + content.slice(end);
  return self;
}

const BUILDER_ROWS: readonly Row<TextBuilder>[] = [
  [
    'append|leftShift(Object value) -> Self',
    'Adds a value at the end.',
    (self, call) => {
      self.content += javaText(call.value(0));
      return self;
    },
  ],
  [
    'insert(int index, Object value) -> Self',
    'Inserts a value.',
    (self, call) => splice(self, call.int(0), call.int(0), call.text(1)),
  ],
  [
    'replace(int from, int to, String text) -> Self',
    'Replaces a stretch.',
    (self, call) => splice(self, call.int(0), call.int(1), call.text(2)),
  ],
  [
    'delete(int from, int to) -> Self',
    'Removes a stretch.',
    (self, call) => splice(self, call.int(0), call.int(1), ''),
  ],
  [
    'deleteCharAt(int index) -> Self',
    'Removes one character.',
    (self, call) =>
      splice(self, call.int(0), call.int(0) + substring(self.content, call.int(0), call.int(0) + 1).length, ''),
  ],
  ['reverse() -> Self', 'Reverses it in place.', (self) => splice(self, 0, self.content.length, reverse(self.content))],
  [
    'setLength(int length) -> void',
    'Cuts it to a length.',
    (self, call) => {
      self.content = substring(self.content.padEnd(call.int(0), '\0'), 0, call.int(0));
      return null;
    },
  ],
];

const BUILDERS = (['StringBuilder', 'StringBuffer'] as const).flatMap((type) => [
  methods(type, instance(TextBuilder), BUILDER_ROWS),
  statics(type, [
    [`new(String start?) -> ${type}`, 'A text to add to.', (_, call) => new TextBuilder(call.text(0), type)],
    [`new(int capacity) -> ${type}`, 'An empty text to add to.', () => new TextBuilder('', type)],
  ]),
]);

const TEXT = methods('CharSequence', textOf, [
  [
    'leftShift(Object value) -> StringBuffer',
    'The same as <<: a StringBuffer of both.',
    (self, call) => new TextBuilder(self + call.text(0), 'StringBuffer'),
  ],
]);

const CHARACTER_TESTS = Object.entries({
  Digit: /^\p{Nd}$/u,
  Letter: /^\p{L}$/u,
  LetterOrDigit: /^[\p{L}\p{Nd}]$/u,
  UpperCase: /^\p{Uppercase}$/u,
  LowerCase: /^\p{Lowercase}$/u,
  Whitespace: WHITESPACE,
});

function characterOf(text: string): Character {
  return new Character(text.charCodeAt(0));
}

const CHARACTER = [
  methods('Character', textOf, [
    ...CHARACTER_TESTS.map(
      ([kind, test]): Row<string> => [
        `is${kind}() -> Boolean`,
        'Whether it is of this kind.',
        (self) => test.test(self),
      ],
    ),
    ['toUpperCase() -> Character', 'As a capital.', (self) => characterOf(self.toUpperCase())],
    ['toLowerCase() -> Character', 'As a small letter.', (self) => characterOf(self.toLowerCase())],
  ]),
  statics('Character', [
    ...CHARACTER_TESTS.map(
      ([kind, test]): Row<null> => [
        `is${kind}(Character character) -> Boolean`,
        'Whether it is of this kind.',
        (_, call) => test.test(call.text(0)),
      ],
    ),
    [
      'toUpperCase(Character character) -> Character',
      'As a capital.',
      (_, call) => characterOf(call.text(0).toUpperCase()),
    ],
    [
      'toLowerCase(Character character) -> Character',
      'As a small letter.',
      (_, call) => characterOf(call.text(0).toLowerCase()),
    ],
  ]),
];

export const TEXT_BUILDER_TABLES: readonly MethodTable[] = [...BUILDERS, TEXT, ...CHARACTER];
