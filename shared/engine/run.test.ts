import { expect, test } from 'vitest';
import { card, failureOf, jsonReply, prepare, resultOf, script } from './engine.fixture.ts';

const each = (id, list, flo, inputs = {}, more = {}) => card(id, 'list.map', { list, flo, ...inputs }, more);

test('the result is that of a Return card, else the output of the last card', async () => {
  expect(await resultOf([])).toBeNull();
  expect(await resultOf([script('a', '1'), script('b', '$.a.output + 1')])).toBe(2);
  expect(await resultOf([card('end', 'control.return', { n: 1 }), script('never', 'assert false')])).toEqual({ n: 1 });
});

test('an inline child sees all that its card sees, and its own names first', async () => {
  const inner = each('inner', [10, 20], [script('base', '$.base.output + $.row * $.item + $.index')]);
  const flow = [script('base', '100'), each('outer', [1, 2], [inner], {}, { item: 'row' })];
  expect(await resultOf(flow)).toEqual([
    [110, 121],
    [120, 141],
  ]);
});

test('a named child gets the loop names and its arguments; a helper hides a stored flow', async () => {
  const helper = { name: 'label', variant: { _key: 'n' }, cards: [script('s', '"${$.input.prefix}${$.n}"')] };
  const cards = [each('labels', [7, 8], 'label', { prefix: '#{{index}}:' })];
  const stored = [{ name: 'label', cards: [script('s', '$.item')] }];
  expect(await resultOf({ cards, flows: [helper] }, { stored })).toEqual(['#0:7', '#1:8']);
  expect(await resultOf({ cards }, { stored })).toEqual([7, 8]);
});

test('a failure names the innermost card, its field, its item and its line', async () => {
  const share = card('share', 'object.construct', { part: { _script: 'def all = 6\nall / $.item' } });
  expect(await failureOf([each('outer', [[1], [2, 3, 0]], [each('inner', '{{item}}', [share])])])).toMatchObject({
    card: 'share',
    key: 'outer/flo/inner/flo/share',
    field: 'part',
    item: [1, 2],
    line: 2,
    message: expect.stringMatching(/zero.*line 2/i),
  });
});

test('declared types of inputs and outputs are enforced', async () => {
  const typed = card('a', 'object.construct', { n: { _type: 'number', _value: '{{input}}' } });
  expect(await resultOf([typed], { input: '2' })).toEqual({ n: 2 });
  expect(await failureOf([typed], { input: 'two' })).toMatchObject({ field: 'n' });
  const declared = { ...script('s', '$.input'), outputs: { output: { _type: 'string', _array: true } } };
  expect(await resultOf([declared], { input: [1] })).toEqual(['1']);
});

test('concurrency is bounded, and results keep the order of the items', async () => {
  let open = 0;
  let most = 0;
  const http = async (_call, { url }) => {
    const n = Number(url.at(-1));
    most = Math.max(most, ++open);
    for (let turn = n; turn < 9; turn++) await new Promise(setImmediate);
    open--;
    return jsonReply(n);
  };
  const flo = [card('get', 'http.request', { url: 'http://shop.test/{{item}}' }), script('n', '$.get.data + $.item')];
  const flow = [each('all', [1, 2, 3, 4, 5, 6, 7], flo, { concurrency: 3 })];
  expect(await resultOf(flow, { host: { http } })).toEqual([2, 4, 6, 8, 10, 12, 14]);
  expect(most).toBe(3);
});

test('of concurrent failures, that of the first item counts', async () => {
  const flow = [each('all', [30, 0], [script('s', 'if ($.item) sleep($.item)\nassert false')], { concurrency: 0 })];
  expect(await failureOf(flow)).toMatchObject({ item: [0] });
});

test('a run can be stopped while it spins, and gives way meanwhile', async () => {
  const run = prepare([script('spin', 'while (true) { try { 1 } catch (e) { } }')]);
  setImmediate(() => run.stop('Enough.'));
  expect(await run.start()).toMatchObject({ error: { card: 'spin', message: expect.stringContaining('Enough') } });
});

test('the time limit ends a run that spins, and one that waits', async () => {
  const http = (_call, _request, signal) =>
    new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  for (const slow of [script('s', 'while (true) {}'), card('s', 'http.request', { url: 'http://shop.test' })]) {
    const { message } = await failureOf({ timeoutSeconds: 0.05, cards: [slow] }, { host: { http } });
    expect(message).toContain('time limit of 0.05 s');
  }
});

test('a flow that calls itself stops at the depth limit', async () => {
  const cards = [each('again', [1], 'forever')];
  const { message } = await failureOf({ cards, flows: [{ name: 'forever', cards }] });
  expect(message).toContain('limit of 250 levels');
});
