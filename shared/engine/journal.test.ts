import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileFlow } from './compile.ts';
import { card, failureOf, flowOf, jsonReply, resultOf, script, worldOf } from './engine.fixture.ts';
import { byCall, type JournalEntry, journaledHost, replayHost } from './journal.ts';
import { recall } from './recall.ts';

const fetchAll = (list, url, concurrency) =>
  card('all', 'list.map', {
    list,
    concurrency,
    flo: [
      card('get', 'http.request', { url }),
      script('row', '[answer: $.get.data, at: System.currentTimeMillis(), luck: Math.random()]'),
    ],
  });
const FLOW = [
  card(
    'pages',
    'list.map',
    {
      list: [1, 2, 3],
      concurrency: 2,
      flo: [fetchAll(['a', 'b', 'c'], 'http://shop.test/{{page}}/{{item}}', 0)],
    },
    { item: 'page' },
  ),
];

/** Never gives the same answer twice, and answers in an order that `delays` shuffles. */
function fickleWorld(delays: number[], start = 0) {
  const asked: string[] = [];
  let clock = start;
  const http = async (_call, { url }) => {
    for (let turn = delays[asked.push(url) % delays.length]; turn > 0; turn--) await new Promise(setImmediate);
    return jsonReply(`${url} at ${clock++}`);
  };
  return { asked, world: worldOf({ http, now: () => clock++ }) };
}

async function record(flow, world, entries: JournalEntry[] = []) {
  const written: JournalEntry[] = [];
  const host = journaledHost(world, { known: byCall(entries), write: async (entry) => void written.push(entry) });
  return { output: await resultOf(flow, { host }), written };
}

const anyDelays = fc.array(fc.nat(4), { minLength: 1, maxLength: 9 });

test('a replay gives the result of the run, in whatever order the answers came', async () => {
  await fc.assert(
    fc.asyncProperty(anyDelays, async (delays) => {
      const { world } = fickleWorld(delays);
      const { output, written } = await record(FLOW, world);
      expect(new Set(written.map(({ call }) => call)).size).toBe(18);
      expect(await resultOf(FLOW, { host: replayHost(written, world) })).toEqual(output);
    }),
    { numRuns: 25 },
  );
});

test('a run goes on from any point of its journal, and asks only what is not in it', async () => {
  await fc.assert(
    fc.asyncProperty(anyDelays, anyDelays, fc.nat(18), async (before, after, kept) => {
      const first = fickleWorld(before);
      const entries = (await record(FLOW, first.world)).written.slice(0, kept);
      const second = fickleWorld(after, 1000);
      const { output } = await record(FLOW, second.world, entries);
      const finished = entries.filter((entry) => entry.kind === 'http');
      expect([...finished.map(({ url }) => url), ...second.asked].sort()).toEqual(first.asked.sort());
      for (const { outcome } of finished) expect(JSON.stringify(output)).toContain(outcome.body);
    }),
    { numRuns: 25 },
  );
});

test('the spelling of a call lasts, since stored journals are keyed by it', async () => {
  const helper = { name: 'a/b', cards: [card('x', 'object.construct', { at: { _script: 'sleep(1); sleep(1)' } })] };
  const flow = { cards: [card('each', 'list.map', { list: [0], flo: 'a/b' })], flows: [helper] };
  expect((await record(flow, worldOf())).written.map(({ call }) => call)).toEqual([
    'each[0]"flo">@a%2fb/x[]"at"#0',
    'each[0]"flo">@a%2fb/x[]"at"#1',
  ]);
});

test('randomness differs by item and by run', async () => {
  const flow = [card('dice', 'list.map', { list: [1, 2, 3], flo: [script('s', '[Math.random(), Math.random()]')] })];
  const draws = [await resultOf(flow), await resultOf(flow, { host: { seed: 'another' } })].flat(2);
  expect(new Set(draws).size).toBe(12);
});

test('a replay fails where the journal ends, and asks nobody', async () => {
  expect(await failureOf(FLOW, { host: replayHost([], worldOf()) })).toMatchObject({
    card: 'get',
    message: 'The run did not get this far.',
  });
});

test('any item of a past run is recalled from the journal', async () => {
  const { world } = fickleWorld([2, 0, 1]);
  const { output, written } = await record(FLOW, world);
  const find = (of, key, item) =>
    recall(compileFlow(flowOf(FLOW)), { input: null, host: replayHost(written, world) }, { of, key, item });
  expect(await find('outputs', 'pages/flo/all/flo/row', [2, 1])).toEqual({ output: output[2][1] });
  expect(await find('inputs', 'pages/flo/all/flo/get', [1, 2])).toMatchObject({ url: 'http://shop.test/2/c' });
  expect(await find('loop', 'pages/flo', [1])).toEqual({ page: 2, index: 1 });
  expect(await find('outputs', 'pages/flo/all/flo/row', [3, 0])).toBeUndefined();
});
