import { after } from '../../runtime/step.ts';
import { ANY } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { defineCard } from '../definition.ts';
import { anyField, flowField, listField } from '../fields.ts';
import { Memo } from './memo.ts';

export const reduce = defineCard({
  brick: 'list.reduce',
  title: 'Reduce',
  help: 'Folds a list into one value. The child flow gets an item and the memo, and gives the next memo.',
  defaultId: 'total',
  keywords: 'sum total aggregate fold accumulate inject',
  inputs: {
    list: listField('The items to fold, in order.'),
    memo: anyField('The value to start from.', null),
    flo: flowField('Gives the next memo.', ['item', 'memo']),
  },
  outputs: { item: { type: ANY, help: 'The memo after the last item.' } },
  example: {
    inputs: {
      list: [0.1, 0.2],
      memo: 0,
      flo: [{ id: 'add', brick: 'script.run', inputs: { script: '$.memo + $.item' } }],
    },
    gives: 0.3,
  },
  infer: ({ list, memo: start, flo }, { settle }) => ({
    item: settle(start.shape, (memo) => flo({ item: itemOf(list.shape), memo })),
  }),
  run({ list, memo: start, flo }, { budget }) {
    const memo = new Memo(start, budget);
    const loop = flo.each({
      count: list.length,
      concurrency: 1,
      values: { item: list, memo: () => memo.value },
      take(result) {
        if (result !== undefined) memo.become(result);
      },
    });
    return after(loop, () => ({ item: memo.value }));
  },
});
