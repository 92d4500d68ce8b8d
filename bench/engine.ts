// The engine alone, on data that is parsed already, beside plain JavaScript that does the same.
import Big from 'big.js';
import type { Card } from '#shared/flow/flow.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { flightRows } from './flight-data.ts';
import { type Comparison, LINEAR, race } from './measure.ts';
import { card, runFlow } from './run-flow.ts';

type Row = {
  readonly id: number;
  readonly name: string;
  readonly delay: number;
  readonly distance: number;
  readonly band: number;
  readonly price: number;
  readonly quantity: number;
};

interface Job {
  readonly cards: readonly Card[];
  byHand(rows: readonly Row[]): unknown;
}

const ROWS = 100_000;
const list = '{{input}}';
const mapped = (...flo: Card[]): Card => card('each', 'list.map', { list, flo });
const built = (fields: ValueObject): Card => card('row', 'object.construct', fields);

const JOBS: Readonly<Record<string, Job>> = {
  'Map with Construct': {
    cards: [mapped(built({ id: '{{item.id}}', miles: '{{item.distance}}', late: { _script: '$.item.delay > 15' } }))],
    byHand: (rows) => rows.map((row) => ({ id: row.id, miles: row.distance, late: row.delay > 15 })),
  },
  'Filter by': {
    cards: [card('late', 'list.filterBy', { list, path: 'delay', operator: '>', comparison: 0 })],
    byHand: (rows) => rows.filter((row) => row.delay > 0),
  },
  'Filter, with a script': {
    cards: [
      card('late', 'list.filter', {
        list,
        flo: [card('test', 'script.run', { script: '$.item.delay > 0 && $.item.distance < 900' })],
      }),
    ],
    byHand: (rows) => rows.filter((row) => row.delay > 0 && row.distance < 900),
  },
  'Sort by': {
    cards: [card('sorted', 'list.sortBy', { list, path: 'distance' })],
    byHand: (rows) => rows.toSorted((a, b) => a.distance - b.distance),
  },
  'Group by': {
    cards: [card('groups', 'list.groupBy', { list, path: 'band' })],
    byHand(rows): unknown {
      const groups: Record<number, Row[]> = {};
      for (const row of rows) {
        groups[row.band] ??= [];
        groups[row.band]?.push(row);
      }
      return groups;
    },
  },
  Reduce: {
    cards: [
      card('total', 'list.reduce', {
        list,
        memo: { count: 0, delay: 0 },
        flo: [built({ count: { _script: '$.memo.count + 1' }, delay: { _script: '$.memo.delay + $.item.delay' } })],
      }),
    ],
    byHand: (rows) =>
      rows.reduce((memo, row) => ({ count: memo.count + 1, delay: memo.delay + row.delay }), { count: 0, delay: 0 }),
  },
  'Decimal money': {
    cards: [
      mapped(card('line', 'script.run', { script: '$.item.price * $.item.quantity * 1.2' })),
      card('total', 'list.sum', { list: '{{each.new list}}' }),
    ],
    byHand: (rows) =>
      rows.reduce((sum, row) => sum.plus(new Big(row.price).times(row.quantity).times('1.2')), new Big(0)).toNumber(),
  },
  'Text templates': {
    cards: [mapped(card('text', 'text.compose', { text: 'Flight {{item.name}} is {{item.delay}} minutes late' }))],
    byHand: (rows) => rows.map((row) => `Flight ${row.name} is ${row.delay} minutes late`),
  },
};

export async function engine(): Promise<readonly Comparison[]> {
  const made = flightRows(ROWS).map(({ delay, distance }, id) => ({
    id,
    name: `FD${id}`,
    delay,
    distance,
    band: Math.floor(distance / 500),
    price: (distance * 7 + 99) / 100,
    quantity: 1 + (id % 5),
  }));
  const rows: readonly Row[] = JSON.parse(JSON.stringify(made));
  const comparisons: Comparison[] = [];
  for (const [what, { cards, byHand }] of Object.entries(JOBS)) {
    const expected = byHand(rows);
    const ms = await race({
      cards: { work: () => runFlow({ format: 1, name: what, cards }, rows), expected },
      byHand: { work: () => byHand(rows), expected },
    });
    comparisons.push({
      what: `${what}, 100,000 rows`,
      figure: ms('cards'),
      against: 'plain JavaScript',
      base: ms('byHand'),
      most: 10,
    });
  }
  return [...comparisons, await longFlows()];
}

async function longFlows(): Promise<Comparison> {
  const chain = (length: number): Parameters<typeof race>[0][string] => {
    const cards = Array.from({ length }, (_, at) =>
      card(`c${at}`, 'control.let', { n: { _script: at === 0 ? '1' : `$.c${at - 1}.n + 1` } }),
    );
    return { work: () => runFlow({ format: 1, name: 'Chain', cards: [...cards] }, null), expected: length };
  };
  const ms = await race({ long: chain(5000), short: chain(500) });
  return {
    what: '5,000 cards: check, compile and run',
    figure: ms('long'),
    against: '500',
    base: ms('short'),
    most: LINEAR,
  };
}
