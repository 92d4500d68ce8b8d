import { after } from '../../runtime/step.ts';
import { listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { force } from '../../values/patch.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { concurrencyField, flowField, listField } from '../fields.ts';

export const map = defineCard({
  brick: 'list.map',
  title: 'Map',
  help: 'Runs a child flow for each item, and makes a list of the results.',
  defaultId: 'mapped',
  keywords: 'list loop each transform iterate',
  inputs: {
    list: listField('The items to go through.'),
    flo: flowField('Gives the new item.', ['item']),
    concurrency: concurrencyField(),
  },
  outputs: { 'new list': { type: listOf('*'), help: 'One result for each item, in the order of the items.' } },
  example: {
    inputs: { list: [1, 2], flo: [{ id: 'double', brick: 'script.run', inputs: { script: '$.item * 2' } }] },
    gives: [2, 4],
  },
  infer: ({ list, flo }) => ({ 'new list': listShape(flo({ item: itemOf(list.shape) })) }),
  run({ list, flo, concurrency }) {
    const results = new Array<Value>(list.length);
    const loop = flo.each({
      count: list.length,
      concurrency,
      values: { item: (index) => list[index] ?? null },
      take(result, index) {
        results[index] = force(result ?? null);
      },
    });
    return after(loop, () => ({ 'new list': results }));
  },
});
