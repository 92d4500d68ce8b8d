// The cards that run a child flow for every item.
import { after } from '../../runtime/step.ts';
import { listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { force } from '../../values/patch.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { concurrencyField, flowField, listField } from '../fields.ts';
import { eachItem } from './item-loop.ts';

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
  run(inputs) {
    const results = new Array<Value>(inputs.list.length);
    const loop = eachItem(inputs, (result, index) => {
      results[index] = force(result ?? null);
    });
    return after(loop, () => ({ 'new list': results }));
  },
});

export const mapFilter = defineCard({
  brick: 'list.mapFilter',
  title: 'Map and filter',
  help: 'Runs a child flow for each item, and makes a list of every result but false.',
  defaultId: 'picked',
  keywords: 'list loop transform skip collect',
  inputs: {
    list: listField('The items to go through.'),
    flo: flowField('Gives the new item. False, or a Continue if that stops, leaves it out.', ['item']),
    concurrency: concurrencyField(),
  },
  outputs: { 'new list': { type: listOf('*'), help: 'The results that were kept, in the order of the items.' } },
  example: {
    inputs: {
      list: [8, -3, 5],
      flo: [{ id: 'cents', brick: 'script.run', inputs: { script: '$.item < 0 ? false : $.item * 100' } }],
    },
    gives: [800, 500],
  },
  infer: ({ list, flo }) => ({ 'new list': listShape(flo({ item: itemOf(list.shape) })) }),
  run(inputs) {
    const results = new Array<Value>(inputs.list.length);
    const loop = eachItem(inputs, (result, index) => {
      results[index] = result === undefined ? false : force(result);
    });
    return after(loop, () => ({ 'new list': results.filter((result) => result !== false) }));
  },
});

export const forEach = defineCard({
  brick: 'list.forEach',
  title: 'For each item',
  help: 'Runs a child flow for each item, for what it does. No result is kept.',
  defaultId: 'eachItem',
  keywords: 'list loop iterate repeat',
  inputs: {
    list: listField('The items to go through.'),
    flo: flowField('What to do with an item.', ['item']),
    concurrency: concurrencyField(),
  },
  outputs: {},
  example: {
    inputs: {
      list: ['north', 'south'],
      flo: [{ id: 'open', brick: 'http.request', inputs: { url: 'https://example.com/gates/{{item}}' } }],
    },
    gives: null,
  },
  infer({ list, flo }) {
    flo({ item: itemOf(list.shape) });
    return {};
  },
  run: (inputs) =>
    after(
      eachItem(inputs, () => true),
      () => ({}),
    ),
});
