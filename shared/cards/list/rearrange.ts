// The cards that give some of a list's items, or all in another order, with no test to write.
import { listOf } from '../../types/field-type.ts';
import { defineCard } from '../definition.ts';
import { listField } from '../fields.ts';
import { optionalIndexField, orText } from './fields.ts';
import { itemsOf, like, shapeWith } from './sequence.ts';

export const compact = defineCard({
  brick: 'list.compact',
  title: 'Compact',
  help: 'Drops null, false, 0 and empty texts. An empty list or object stays.',
  defaultId: 'compacted',
  keywords: 'list remove blank falsy clean',
  inputs: { list: orText(listField('The items to go through.')) },
  outputs: { list: { type: listOf('*'), help: 'The other items, in their order.' } },
  example: { inputs: { list: ['Main St', '', null, 'Leeds'] }, gives: ['Main St', 'Leeds'] },
  infer: ({ list }) => ({ list: shapeWith(list) }),
  run: ({ list }) => ({ list: typeof list === 'string' ? list : list.filter(Boolean) }),
});

export const reverse = defineCard({
  brick: 'list.reverse',
  title: 'Reverse',
  help: 'Turns a list round, so that its last item comes first.',
  defaultId: 'reversed',
  keywords: 'list backwards flip invert',
  inputs: { list: orText(listField('The items to turn round.')) },
  outputs: { list: { type: listOf('*'), help: 'The items from last to first.' } },
  example: { inputs: { list: ['gold', 'silver', 'bronze'] }, gives: ['bronze', 'silver', 'gold'] },
  infer: ({ list }) => ({ list: shapeWith(list) }),
  run: ({ list }, { budget }) => ({ list: like(list, itemsOf(list, budget).toReversed()) }),
});

export const slice = defineCard({
  brick: 'list.slice',
  title: 'Slice',
  help: 'Gives the items from one index up to another. A negative index counts from the end.',
  defaultId: 'part',
  keywords: 'list take drop top first last range page limit',
  inputs: {
    list: orText(listField('The items to take from.')),
    start: optionalIndexField('The first index to take. Without it, the part starts with the list.'),
    end: optionalIndexField('The first index to leave. Without it, the part ends with the list.'),
  },
  outputs: { list: { type: listOf('*'), help: 'That part of the list.' } },
  example: { inputs: { list: ['mon', 'tue', 'wed', 'thu'], start: 1, end: -1 }, gives: ['tue', 'wed'] },
  infer: ({ list }) => ({ list: shapeWith(list) }),
  run: ({ list, start, end }, { budget }) => ({ list: like(list, itemsOf(list, budget).slice(start, end)) }),
});
