import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { card, failureOf, resultOf, script } from '../../engine/engine.fixture.ts';
import { Reporter } from '../../engine/reporter.ts';

const fail = (id, message) => card(id, 'control.error', { message });
const guard = (left) =>
  card('guard', 'control.continueIf', { 'left-operand': left, operator: '>', 'right-operand': 1 });
const choose = (condition, yes, no) =>
  card('choice', 'control.if', { condition, ...Object.fromEntries([['then', yes]]), else: no });

test('If runs one branch, which sees the index of the loop around it', async () => {
  const flo = [choose('{{item}}', [script('s', '$.index')], [fail('no', 'item {{index}}')])];
  const flow = [card('each', 'list.map', { list: '{{input}}', flo })];
  expect(await resultOf(flow, { input: [true, 'true'] })).toEqual([0, 1]);
  expect(await failureOf(flow, { input: [true, null] })).toMatchObject({ card: 'no', item: [1], message: 'item 1' });
});

test('each branch may be a flow called by name, and both get the extra inputs', async () => {
  const flows = ['yes', 'no'].map((name) => ({ name, cards: [script('s', `'${name} ' + $.input.n`)] }));
  const choice = choose('{{input}}', 'yes', 'no');
  const cards = [{ ...choice, inputs: { ...choice.inputs, n: 7 } }];
  expect(await resultOf({ cards, flows }, { input: true })).toBe('yes 7');
  expect(await resultOf({ cards, flows }, { input: false })).toBe('no 7');
});

test('Continue if ends only the flow that it stands in', async () => {
  const flo = [guard('{{item}}'), script('s', '$.item')];
  expect(await resultOf([card('each', 'list.map', { list: [1, 2], flo })])).toEqual([null, 2]);
  expect(await resultOf([card('fold', 'list.reduce', { list: [5, 1], memo: 0, flo })])).toBe(5);
  expect(await resultOf([guard(1), fail('never', 'x')])).toBeNull();
});

test('Try catches the failure of the innermost card, also after a wait, and the events tell of it', async () => {
  const inner = card('each', 'list.map', { list: [1], flo: [script('deep', 'sleep(1)\n1 / 0')] });
  const flow = [card('attempt', 'control.try', { try: [inner], catch: [script('s', '$.error')] })];
  const events = [];
  expect(await resultOf(flow, { watcher: new Reporter((event) => events.push(event)) })).toEqual({
    card: 'deep',
    message: expect.stringMatching(/zero.*line 2/),
  });
  expect(events.filter(({ type }) => type === 'card.failed')).toMatchObject([
    { card: 'deep', cause: 'attempt/try/each/flo/deep' },
    { card: 'each', cause: 'attempt/try/each/flo/deep' },
  ]);
});

test('Try catches neither a limit nor a failure of its own catch', async () => {
  const attempt = (cards) => [card('attempt', 'control.try', { try: cards, catch: [fail('again', 'worse')] })];
  expect(await failureOf(attempt([fail('first', 'bad')]))).toMatchObject({ card: 'again' });
  const long = attempt([card('long', 'list.construct', { 9: 1 })]);
  expect(await failureOf(long, { limits: { listItems: 5 } })).toMatchObject({ card: 'long' });
});

test('Let has an output for each field', async () => {
  const values = card('v', 'control.let', { a: 1, 'b c': [2] });
  expect(
    await resultOf([values, card('end', 'control.return', { sum: { _script: "$.v.a + $.v['b c'][0]" } })]),
  ).toEqual({ sum: 3 });
});

test('a flow may call itself, and its input schema is enforced on each call', async () => {
  const next = card('next', 'control.call', { flo: 'count', n: { _script: '$.input.n - 1' } });
  const count = {
    name: 'count',
    input: { attributes: [{ name: 'n', type: 'number' }] },
    cards: [choose({ _script: '$.input.n > 0' }, [next, script('s', '$.next.output + 1')], [script('s', '0')])],
  };
  const flow = [card('start', 'control.call', { flo: 'count', n: '{{input}}' })];
  expect(await resultOf(flow, { input: '200', stored: [count] })).toBe(200);
  expect((await failureOf(flow, { input: 'many', stored: [count] })).message).toContain('"n" must be a number');
});

test('time in Wait does not count, and the limit holds again after it', async () => {
  const host = { sleep: (_call, ms) => sleep(ms, null) };
  const flow = (last) => ({
    timeoutSeconds: 1,
    cards: [card('pause', 'control.wait', { seconds: 1.1 }), script('s', last)],
  });
  const [quick, endless] = [
    resultOf(flow('(1..100).sum { it }'), { host }),
    failureOf(flow('while (true) {}'), { host }),
  ];
  expect(await quick).toBe(5050);
  expect(await endless).toMatchObject({ card: 's', message: expect.stringContaining('time limit') });
});
