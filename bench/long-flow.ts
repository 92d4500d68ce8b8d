// A flow of any length on typed data, with filters, loops and scripts.
import type { Card } from '#shared/flow/flow.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { card } from './run-flow.ts';

/** With those in its frames. */
export const CARDS_A_STAGE = 10;

export const STAGES_INPUT: HeaderSchema = {
  attributes: [
    {
      name: 'list',
      type: 'object',
      collection: true,
      attributes: [
        { name: 'price', type: 'number' },
        { name: 'country', type: 'string' },
      ],
    },
  ],
};

/** Each stage takes its list from the one before, so a shape passes through all of them. */
function stage(n: number): readonly Card[] {
  const row = card('row', 'object.construct', {
    price: { _script: `$.item.price + ${n}` },
    country: '{{item.country}}',
  });
  const add = card('add', 'script.run', { script: `$.memo + $.item.price + ${n}` });
  const sum = card('sum', 'list.sum', { list: '{{value}}', path: 'price' });
  const from = n === 0 ? 'input' : `sorted${n - 1}`;
  return [
    card(`kept${n}`, 'list.filterBy', { list: `{{${from}.list}}`, path: 'price', operator: '>', comparison: n }),
    card(`rows${n}`, 'list.map', { list: `{{kept${n}.list}}`, flo: [row] }),
    card(`groups${n}`, 'list.groupBy', { list: `{{rows${n}.new list}}`, path: 'country' }),
    card(`sums${n}`, 'object.mapToList', { object: `{{groups${n}.output}}`, flo: [sum] }),
    card(`total${n}`, 'list.reduce', { list: `{{rows${n}.new list}}`, memo: 0, flo: [add] }),
    card(`note${n}`, 'object.set', { object: {}, path: 'total', value: `{{total${n}.item}}` }),
    card(`sorted${n}`, 'list.reverse', { list: `{{rows${n}.new list}}` }),
  ];
}

export function stagesOf(cardCount: number): readonly Card[] {
  return Array.from({ length: cardCount / CARDS_A_STAGE }, (_, n) => stage(n)).flat();
}
