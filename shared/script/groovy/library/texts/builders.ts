// StringBuilder and StringBuffer.

import { instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { stretchOf } from '../../operations/ranges.ts';
import { Range } from '../../values/range.ts';
import { allowText, TextBuilder } from '../../values/texts.ts';
import { textOf } from '../../values/value.ts';
import { pieceOf } from '../printing.ts';
import { indexIn, reverse, substring, textOfCode } from './strings.ts';

function splice(self: TextBuilder, from: number, to: number, text: string): TextBuilder {
  const { content } = self;
  const end = Math.min(to, content.length);
  substring(content, from, end);
  self.content = content.slice(0, from) + text + content.slice(end);
  return self;
}

function append(self: TextBuilder, text: string): TextBuilder {
  self.content += text;
  return self;
}

const BUILDER_ROWS: readonly Row<TextBuilder>[] = [
  [
    'append|leftShift(Object value) -> Self',
    'Adds a value at the end.',
    (self, call) => append(self, pieceOf(call.value(0))),
  ],
  [
    'insert(int index, Object value) -> Self',
    'Inserts a value.',
    (self, call) => splice(self, call.int(0), call.int(0), pieceOf(call.value(1))),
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
    (self, call) => splice(self, indexIn(self.content, call.int(0)), call.int(0) + 1, ''),
  ],
  [
    'append(String text, int from, int to) -> Self',
    'Adds a stretch of a text.',
    (self, call) => append(self, substring(call.text(0), call.int(1), call.int(2))),
  ],
  [
    'appendCodePoint(int code) -> Self',
    'Adds the character with a code.',
    (self, call) => append(self, textOfCode(call.int(0))),
  ],
  [
    'setCharAt(int index, Character character) -> void',
    'Replaces one character.',
    voidly((self, call) => splice(self, indexIn(self.content, call.int(0)), call.int(0) + 1, call.text(1))),
  ],
  [
    'putAt(Range indexes, Object value) -> void',
    'Replaces a stretch.',
    voidly((self, call) => {
      const { from, to } = stretchOf(call.instance(0, Range), self.content.length);
      splice(self, from, to, call.text(1));
    }),
  ],
  ['reverse() -> Self', 'Reverses it in place.', (self) => splice(self, 0, self.content.length, reverse(self.content))],
  [
    'setLength(int length) -> void',
    'Cuts it to a length.',
    voidly((self, call) => {
      allowText(call.budget, call.int(0));
      self.content = substring(self.content.padEnd(call.int(0), '\0'), 0, call.int(0));
    }),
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

export const TEXT_BUILDER_TABLES: readonly MethodTable[] = [...BUILDERS, TEXT];
