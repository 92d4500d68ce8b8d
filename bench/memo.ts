// Reduces whose memo grows with every item. If each step copied it, they would be quadratic.
import type { Card } from '#shared/flow/flow.ts';
import type { Value } from '#shared/values/value.ts';
import { type Comparison, type Contender, LINEAR, race } from './measure.ts';
import { card, runFlow } from './run-flow.ts';

type Row = { readonly id: string; readonly bin: string };

interface Way {
  readonly memo: Value;
  readonly flo: readonly Card[];
  plainly(rows: readonly Row[]): unknown;
}

const BINS = ['a', 'b', 'c'];

const WAYS: Record<string, Way> = {
  Push: {
    memo: [],
    flo: [card('more', 'list.push', { list: '{{memo}}', item: '{{item}}' })],
    plainly: (rows) => rows,
  },
  Set: {
    memo: {},
    flo: [card('more', 'object.set', { object: '{{memo}}', path: '{{item.id}}', value: '{{item.bin}}' })],
    plainly: (rows) => Object.fromEntries(rows.map(({ id, bin }) => [id, bin])),
  },
  'Get, push and set': {
    memo: {},
    flo: [
      card('old', 'object.get', { object: '{{memo}}', path: '{{item.bin}}' }),
      card('more', 'list.push', {
        list: { _type: 'object', _array: true, _value: '{{old.output}}' },
        item: '{{item}}',
      }),
      card('next', 'object.set', { object: '{{memo}}', path: '{{item.bin}}', value: '{{more.list}}' }),
    ],
    plainly: (rows) => Object.fromEntries(BINS.map((name) => [name, rows.filter(({ bin }) => bin === name)])),
  },
};

function reducing({ memo, flo, plainly }: Way, length: number): Contender {
  const rows = Array.from({ length }, (_, n) => ({ id: `row ${n}`, bin: BINS[n % BINS.length] ?? '' }));
  const cards = [card('fold', 'list.reduce', { list: '{{input}}', memo, flo })];
  return { work: () => runFlow({ format: 1, name: 'Memo', cards }, rows), expected: plainly(rows) };
}

export async function memo(): Promise<readonly Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [name, way] of Object.entries(WAYS)) {
    const ms = await race({ long: reducing(way, 200_000), short: reducing(way, 20_000) });
    const what = `${name}, 200,000 items`;
    comparisons.push({ what, figure: ms('long'), against: 'the same, 20,000', base: ms('short'), most: LINEAR });
  }
  return comparisons;
}
