// The constructors and static methods of String.

import { Locale } from '../../locales/locale.ts';
import { type MethodTable, statics } from '../../operations/method.ts';
import { bytesOf, charsetAt } from '../../utilities/charsets.ts';
import { textOf } from '../../values/value.ts';
import { restOf } from '../collections/arrays.ts';
import { pieceOf } from '../printing.ts';
import { format } from './format.ts';

export const STRING_CLASS: MethodTable = statics('String', [
  ['new(String text?) -> String', 'The text.', (_, call) => call.text(0)],
  [
    'new(Bytes bytes, Object charset?) -> String',
    'The text that bytes spell.',
    (_, call) => charsetAt(call, 1).decode(bytesOf(call.value(0))),
  ],
  ['new|copyValueOf(Array characters) -> String', 'The text of a char[].', (_, call) => pieceOf(call.value(0))],
  ['valueOf(Object value) -> String', 'As text.', (_, call) => pieceOf(call.value(0))],
  [
    'format(String format, Object... values) -> String',
    'Fills in %s, %d, %.2f and the like.',
    (_, call) => format(call.text(0), restOf(call, 1)),
  ],
  [
    'format(Locale locale, String format, Object... values) -> String',
    'Fills in %s, %d, %.2f and the like.',
    (_, call) => format(call.text(1), restOf(call, 2), Locale.among([call.value(0)])),
  ],
  [
    'join(String separator, Collection texts) -> String',
    'The texts as one.',
    (_, call) => call.items(1).map(textOf).join(call.text(0)),
  ],
  [
    'join(String separator, String... texts) -> String',
    'The texts as one.',
    (_, call) => restOf(call, 1).map(textOf).join(call.text(0)),
  ],
]);
