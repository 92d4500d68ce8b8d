import { single } from '../../types/field-type.ts';
import { TEXT } from '../../types/shape.ts';
import { toText } from '../../values/text.ts';
import { defineCard } from '../definition.ts';
import { listField, textField } from '../fields.ts';

export const join = defineCard({
  brick: 'list.join',
  title: 'Join',
  help: 'Makes one text of the items. Null is written as nothing, and a list or an object as JSON.',
  defaultId: 'joined',
  keywords: 'list text string implode separator comma',
  inputs: {
    list: listField('The items to write.'),
    delimiter: textField('What goes between two items.', ','),
  },
  outputs: { string: { type: single('string'), help: 'The text.' } },
  example: { inputs: { list: ['Gate', 12], delimiter: ' / ' }, gives: 'Gate / 12' },
  infer: () => ({ string: TEXT }),
  run: ({ list, delimiter }) => ({ string: list.map(toText).join(delimiter) }),
});
