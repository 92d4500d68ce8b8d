import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { SampleAnswers } from '../engine/answers.ts';
import { card, flowOf, jsonReply, script } from '../engine/engine.fixture.ts';
import { Forecaster } from './forecast.ts';

async function forecast(sketch, { input = null, answers = [], steps = {}, seconds = 30 } = {}) {
  const loaded = { flow: flowOf(sketch), stored: new Map(), links: new Map() };
  const options = { input, answers: new SampleAnswers(answers), steps: new Map(Object.entries(steps)), seconds };
  const all = await new Forecaster(loaded, { ...options, seed: '', time: 0, pause: setImmediate }).finish();
  const of = (key) => all.cards.find((each) => each.key === key);
  return { ...all, of, outputs: (key) => of(key)?.outputs?.value, inputs: (key) => of(key)?.inputs?.value };
}

const get = (id, url) => card(id, 'http.request', { url });
const answer = (call, url, data) => ({ call, kind: 'http', method: 'GET', url, outcome: jsonReply(data) });
const map = (id, list, ...flo) => card(id, 'list.map', { list, flo });

test('it gives what a run would', async () => {
  const { result, inputs } = await forecast([card('it', 'object.construct', { twice: { _script: '$.input * 2' } })], {
    input: 21,
  });
  expect([result.value, inputs('it')]).toEqual([{ twice: 42 }, { twice: 42 }]);
});

test('a card without an answer holds up only what reads it', async () => {
  const found = await forecast(
    [
      get('orders', 'https://shop.test/{{input}}'),
      card('mixed', 'object.construct', {
        count: { _script: '$.orders.data.size()' },
        whole: '{{orders}}',
        own: '{{input}}!',
      }),
      script('guarded', 'try { $.orders.data } catch (e) { "wrong" }'),
      script('apart', '1 + 1'),
    ],
    { input: 'a b' },
  );
  expect(found.of('orders')).toMatchObject({
    answer: 'missing',
    inputs: { value: { url: 'https://shop.test/a%20b' } },
  });
  expect([found.inputs('mixed'), found.outputs('mixed'), found.outputs('guarded')]).toEqual([
    { own: 'a b!' },
    undefined,
    undefined,
  ]);
  expect([found.outputs('apart'), found.error, found.result]).toEqual([{ output: 2 }, undefined, undefined]);
});

test('a Try card does not take a missing answer for a failure', async () => {
  const flow = [card('safe', 'control.try', { try: [get('ask', 'https://shop.test/')], catch: [script('plan', '0')] })];
  expect((await forecast(flow)).of('safe/catch/plan')).toBeUndefined();
});

test('an answer is found by its request after a rename, and is marked where the request has changed', async () => {
  const answers = [answer('old[]#0', 'https://shop.test/a', 1)];
  const renamed = await forecast([get('new', 'https://shop.test/a')], { answers });
  expect([renamed.outputs('new').data, renamed.of('new').answer]).toEqual([1, undefined]);
  const changed = await forecast([get('old', 'https://shop.test/b')], { answers });
  expect([changed.outputs('old').data, changed.of('old').answer]).toEqual([1, 'other']);
});

test('a pin stands for its card', async () => {
  const flow = [
    { ...get('orders', '{{broken'), pin: { data: [1, 2] } },
    card('sum', 'list.sum', { list: '{{orders.data}}' }),
  ];
  expect((await forecast(flow)).result.value).toBe(3);
});

test('half-written cards leave the other fields and cards their values', async () => {
  const found = await forecast([
    card('half', 'object.construct', { a: { _script: '1 +' }, b: { _script: '1 / 0' }, c: { _script: '2 + 2' } }),
    card('lacking', 'list.sum'),
    card('strange', 'no.such'),
    script('after', '5'),
  ]);
  expect([found.inputs('half'), found.outputs('lacking'), found.outputs('after')]).toEqual([
    { c: 4 },
    undefined,
    { output: 5 },
  ]);
});

test('it shows the chosen item of each loop, and tells of a failure at another', async () => {
  const inner = map('cells', '{{item}}', script('share', '12 / $.item'));
  const found = await forecast(
    [map('rows', [[1], [2, 3, 4], [6, 0]], inner), map('other', [7, 8], script('same', '$.item'))],
    {
      steps: { 'rows/flo': 1, 'rows/flo/cells/flo': 2 },
    },
  );
  expect([found.outputs('rows/flo/cells/flo/share'), found.outputs('other/flo/same')]).toEqual([
    { output: 3 },
    { output: 7 },
  ]);
  expect(found.frames.map(({ count }) => count)).toEqual([3, 3, 2]);
  expect(found.error).toMatchObject({ card: 'share', item: [2, 1], loops: ['rows/flo', 'rows/flo/cells/flo'] });
});

test('a memo is shown as it was at that item', async () => {
  const push = card('push', 'list.push', { list: '{{memo}}', item: '{{item}}' });
  const found = await forecast([card('all', 'list.reduce', { list: [1, 2, 3, 4], memo: [], flo: [push] })], {
    steps: { 'all/flo': 2 },
  });
  expect(found.frames[0].values.value.memo).toEqual([1, 2]);
});

test('a spin ends with the budget, and keeps what came before it', async () => {
  const found = await forecast([script('first', '1'), script('spin', 'while (true) {}')], { seconds: 0.3 });
  expect([found.isCut, found.error, found.outputs('spin')]).toEqual([true, undefined, undefined]);
});

test('a flow that calls itself ends although its way out is not known', async () => {
  const cards = [
    get('ask', 'https://shop.test/'),
    card('a', 'control.call', { flo: 'Deep' }),
    card('b', 'control.call', { flo: 'Deep' }),
  ];
  expect((await forecast({ cards, flows: [{ name: 'Deep', cards }] })).isCut).toBe(false);
});
