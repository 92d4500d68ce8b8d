// The checker on long flows of typed data, as the designer runs it after each edit.
import { checkFlow } from '#shared/check/check-flow.ts';
import type { Card, Flow } from '#shared/flow/flow.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { type Comparison, type Contender, LINEAR, race } from './measure.ts';
import { card } from './run-flow.ts';

const CARDS_A_STAGE = 10;
/** One check of a short flow is too brief to time. */
const CHECKS_A_ROUND = 10;

const INPUT: HeaderSchema = {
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
    price: { _script: `$.item.price * ${n}` },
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

/** The one mistake is in the last card, and is found only if the shape got there. */
function checking(cardCount: number): Contender {
  const stages = cardCount / CARDS_A_STAGE;
  const cards = Array.from({ length: stages }, (_, n) => stage(n)).flat();
  const last = card('last', 'list.groupBy', { list: `{{sorted${stages - 1}.list}}`, path: 'contry' });
  const check = (): readonly string[] => {
    const edited: Flow = { format: 1, name: 'Long', input: INPUT, cards: [...cards, last] };
    return checkFlow(edited).map((problem) => problem.card);
  };
  return { work: () => Array.from({ length: CHECKS_A_ROUND }, check).at(-1), expected: ['last'] };
}

export async function checker(): Promise<readonly Comparison[]> {
  const ms = await race({ long: checking(1000), short: checking(100) });
  return [
    {
      what: 'Checking 1,000 cards',
      ms: ms('long') / CHECKS_A_ROUND,
      against: 'checking 100',
      againstMs: ms('short') / CHECKS_A_ROUND,
      most: LINEAR,
    },
  ];
}
