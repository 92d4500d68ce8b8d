// StringTokenizer, which Groovy also lets a script loop over.

import { instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import { Cursor } from '../../values/lists.ts';
import { tokenize } from './strings.ts';

class Tokenizer extends Cursor {
  override get type(): ClassName {
    return 'StringTokenizer';
  }
}

export const TOKENIZER_TABLES: readonly MethodTable[] = [
  statics('StringTokenizer', [
    [
      'new(String text, String separators?, Boolean keepsSeparators?) -> StringTokenizer',
      'Steps through the parts between any of these characters.',
      (_, call) =>
        new Tokenizer(tokenize(call.text(0), call.has(1) ? call.text(1) : undefined, call.value(2) === true)),
    ],
  ]),
  methods('StringTokenizer', instance(Tokenizer), [
    ['hasMoreTokens|hasMoreElements() -> Boolean', 'Whether a part is left.', (self) => self.isTrue()],
    [
      'nextToken|nextElement() -> String',
      'The next part.',
      (self) => self.items[self.position++] ?? fail('NoSuchElementException', null, 'No part is left.'),
    ],
    ['countTokens() -> Number', 'How many parts are left.', (self) => Math.max(self.items.length - self.position, 0)],
  ]),
];
