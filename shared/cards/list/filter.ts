// The cards that test items with a child flow.
import { after } from '../../runtime/step.ts';
import { ANY, listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { concurrencyField, flowField, listField } from '../fields.ts';
import { eachItem } from './item-loop.ts';
import { checkTest, passes } from './verdict.ts';

const TEST = flowField('Gives true or false, alone or as its only field. No result counts as false.', ['item']);
const IS_LONG = [{ id: 'isLong', brick: 'script.run', inputs: { script: '$.item.size() > 3' } }];

export const filter = defineCard({
  brick: 'list.filter',
  title: 'Filter',
  help: 'Keeps the items for which a child flow gives true.',
  defaultId: 'passed',
  keywords: 'list where select keep test',
  inputs: { list: listField('The items to choose from.'), flo: TEST, concurrency: concurrencyField() },
  outputs: { list: { type: listOf('*'), help: 'The items that passed, in their order.' } },
  example: { inputs: { list: ['oak', 'birch', 'elm', 'maple'], flo: IS_LONG }, gives: ['birch', 'maple'] },
  infer({ list, flo }, card) {
    const item = itemOf(list.shape);
    checkTest(flo({ item }), item, card);
    return { list: listShape(item) };
  },
  run(inputs) {
    const passed = new Uint8Array(inputs.list.length);
    const loop = eachItem(inputs, (result, index) => {
      if (passes(result, index)) passed[index] = 1;
    });
    return after(loop, () => ({ list: inputs.list.filter((_item, index) => passed[index] === 1) }));
  },
});

export const find = defineCard({
  brick: 'list.find',
  title: 'Find',
  help: 'Gives the first item for which a child flow gives true. Later items are not tested.',
  defaultId: 'match',
  keywords: 'list search first detect test',
  inputs: { list: listField('The items to search, in order.'), flo: TEST },
  outputs: { item: { type: ANY, help: 'The first item that passed, or null.' } },
  example: { inputs: { list: ['oak', 'birch', 'maple'], flo: IS_LONG }, gives: 'birch' },
  infer({ list, flo }, card) {
    const item = itemOf(list.shape);
    checkTest(flo({ item }), item, card);
    return { item };
  },
  run(inputs) {
    let item: Value = null;
    const loop = eachItem(inputs, (result, index) => {
      if (!passes(result, index)) return true;
      item = inputs.list[index] ?? null;
      return false;
    });
    return after(loop, () => ({ item }));
  },
});
