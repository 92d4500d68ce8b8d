import { listOf } from '../../types/field-type.ts';
import { itemOf, join } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { defineCard } from '../definition.ts';
import { editableField, editableListField } from '../fields.ts';

export const push = defineCard({
  brick: 'list.push',
  title: 'Push',
  help: 'Adds one item to the end of a list.',
  defaultId: 'pushed',
  keywords: 'list append add',
  inputs: {
    list: editableListField('The list to add to. It is left as it is.'),
    item: editableField('The item to add. A list is added as one item.'),
  },
  outputs: { list: { type: listOf('*'), help: 'The longer list.' } },
  example: { inputs: { list: ['a'], item: 'b' }, gives: ['a', 'b'] },
  infer: ({ list, item }) => ({ list: listShape(join(itemOf(list.shape), item.shape)) }),
  run({ list, item }, { budget }) {
    budget.allowItems(list.length + 1);
    return { list: list.append(item) };
  },
});
