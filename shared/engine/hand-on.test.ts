import { expect, test } from 'vitest';
import { card, prepare, script } from './engine.fixture.ts';
import { UNWATCHED } from './watcher.ts';

const field = (source) => ({ _script: source });
const LAST_CARDS = [
  card('last', 'object.construct', { n: '{{item.n}}', half: field('10 / $.item.n') }),
  card('last', 'object.construct', { late: field('sleep(1); 10.intdiv($.item.n)') }),
  card('last', 'object.construct', { row: field('$.item.seen = true; $.item') }),
  card('last', 'object.construct', { n: '{{item.n}}' }, { outputs: { output: { _type: 'object' } } }),
  card('last', 'control.return', { n: { _type: 'string', _value: '{{item.n}}' } }),
  card('last', 'control.return', {}),
  script('last', '10 / $.item.n'),
  script('last', 'sleep(1); 10 / $.item.n'),
  script('last', 'null'),
  script('last', 'n + 1', { n: '{{item.n}}' }),
  card('last', 'script.run', { script: '1 + 2', language: 'jitterbit' }),
];

/** While its watch is open, a card runs in full. */
async function endOf(last, input, open) {
  const watches = new Map();
  const watcher = {
    ...UNWATCHED,
    card: ({ cardKey }) => watches.set(cardKey, { count: 0, open, started: () => undefined }).get(cardKey),
  };
  const flo = [card('first', 'control.let', { one: 1 }), last];
  const end = await prepare([card('each', 'list.map', { list: '{{input}}', flo })], { input, watcher }).start();
  return { end, counts: [...watches].map(([key, { count }]) => [key, count]) };
}

test.each(
  LAST_CARDS.flatMap((last) => [
    [last, [5, 2, 4]],
    [last, [5, 2, 0, 1]],
  ]),
)(
  'the short way through %j on %j gives the result, the error and the counts of the long one',
  async (last, numbers) => {
    const input = numbers.map((n) => ({ n }));
    expect(await endOf(last, input, false)).toEqual(await endOf(last, input, true));
  },
);
