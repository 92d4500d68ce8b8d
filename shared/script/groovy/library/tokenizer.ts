// StringTokenizer, which Groovy also lets a script loop over.
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import type { ClassName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { Cursor } from '../values/lists.ts';

class Tokenizer extends Cursor {
  override get type(): ClassName {
    return 'StringTokenizer';
  }
}

function tokenize(_: null, call: Call): Tokenizer {
  const separators = call.text(1, ' \t\n\r\f');
  const tokens = [''];
  for (const character of call.text(0)) {
    if (separators.includes(character)) tokens.push(call.value(2) ? character : '', '');
    else tokens[tokens.length - 1] += character;
  }
  return new Tokenizer(tokens.filter((token) => token !== ''));
}

export const TOKENIZER_TABLES: readonly MethodTable[] = [
  statics('StringTokenizer', [
    [
      'new(String text, String separators?, Boolean keepsSeparators?) -> StringTokenizer',
      'Steps through the parts between any of these characters.',
      tokenize,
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
