// Work without I/O makes no promise for an item.
import { createHook } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { card, prepare, resultOf, script } from './engine.fixture.ts';

test('promises come with the pauses of a run, not with its items', async () => {
  const input = Array.from({ length: 30_000 }, (_, n) => ({ n }));
  const flow = [
    card('rows', 'list.map', { list: '{{input}}', flo: [script('s', '[1, 2].collect { it * $.item.n }.sum()')] }),
    card('sum', 'list.reduce', { list: '{{rows.new list}}', memo: 0, flo: [script('s', '$.memo + $.item')] }),
  ];
  let pauses = 0;
  let promises = 0;
  const pause = async () => void pauses++;
  const run = prepare(flow, { input, host: { pause } });
  const hook = createHook({ init: (_id, type) => void (type === 'PROMISE' && promises++) }).enable();
  const end = await run.start();
  hook.disable();
  expect(end).toEqual({ status: 'succeeded', output: (3 * 29_999 * 30_000) / 2 });
  expect(promises).toBeLessThan(60 * (pauses + 1));
});

test('a script may wait inside a closure, in any input, and the order of work holds', async () => {
  const slept = [];
  const sleep = async (_call, ms) => {
    slept.push(ms);
    return null;
  };
  const row = card('row', 'object.construct', {
    a: { _script: '[1, 2].collect { sleep(it * $.item); it }' },
    b: { _script: 'sleep(5); $.item' },
  });
  expect(await resultOf([card('rows', 'list.map', { list: [10, 100], flo: [row] })], { host: { sleep } })).toEqual([
    { a: [1, 2], b: 10 },
    { a: [1, 2], b: 100 },
  ]);
  expect(slept).toEqual([10, 20, 5, 100, 200, 5]);
});
