import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { card, flowOf, jsonReply, prepare, script, worldOf } from '../engine/engine.fixture.ts';
import { journaledHost } from '../engine/journal.ts';
import { renameCard } from '../flow/edits/rename.ts';
import { readFlow } from '../flow/read-flow.ts';
import { DEFAULT_LIMITS } from '../runtime/limits.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { recordTest } from './record-test.ts';
import { replayTest } from './replay-test.ts';

const STAGE = { limits: DEFAULT_LIMITS, pause: setImmediate };
const loadedOf = (flow) => ({ flow, stored: new Map(), links: new Map() });

/** Runs the cards, and gives their flow with that run as its test, as a file would hold it. */
async function tested(cards, http, input = null) {
  const journal = [];
  const host = journaledHost(worldOf({ http }), { known: new Map(), write: async (entry) => void journal.push(entry) });
  await prepare(cards, { input, host }).start();
  const recorded = await recordTest(
    'It',
    { loaded: loadedOf(flowOf(cards)), input, seed: host.seed, pins: {}, journal },
    STAGE,
  );
  const file = stringifyJson({ ...flowOf(cards), tests: [recorded.test] });
  const flow = readFlow(parseJson(file));
  const replay = (changed = flow) => replayTest(loadedOf(changed), changed.tests[0], STAGE);
  return { ...recorded, file, flow, replay, replayWith: (others) => replay({ ...flow, cards: flowOf(others).cards }) };
}

const post = (body) => card('send', 'http.request', { url: 'https://shop.test/{{item}}', method: 'POST', body });
const each = (list, ...flo) => card('each', 'list.map', { list, flo, concurrency: 3 });
const reply = script('reply', '$.send.data');
const ORDERS = [each([1, 2, 3], post({ count: '{{item}}' }), reply)];
const echo = (_call, { url }) => jsonReply(url.at(-1));

test('a test passes on the flow that it was made of, with the same time and random numbers', async () => {
  const { replay, test: saved } = await tested(
    [...ORDERS, script('all', "[$.each['new list'], new Date().time, Math.random()]")],
    echo,
  );
  expect(saved.result.slice(0, 2)).toEqual([['1', '2', '3'], Date.UTC(2025, 0, 31, 9, 30)]);
  expect(await replay()).toEqual({ name: 'It', fault: null, differences: [] });
});

test('it follows a rename', async () => {
  const { replay, flow } = await tested(ORDERS, echo);
  const renamed = renameCard(renameCard(flow, 'each/flo/send', 'a/b'), 'each', 'all');
  expect(renamed.tests[0].answers[1].call).toBe('all/flo/a%2fb[1]#0');
  expect((await replay(renamed)).fault).toBeNull();
});

test('another result is told by its place, and can be taken for the right one', async () => {
  const { replayWith } = await tested(ORDERS, echo);
  expect(
    await replayWith([
      each([1, 2, 3], post({ count: '{{item}}' }), script('reply', "$.item == 2 ? 'x' : $.send.data")),
    ]),
  ).toMatchObject({
    fault: 'The result differs.',
    differences: [{ place: 'result.1', expected: '"2"', actual: '"x"' }],
    ending: { result: ['1', 'x', '3'] },
  });
});

test('a request that changed, is new or is gone fails it, whatever the result', async () => {
  const { replayWith } = await tested([...ORDERS, script('done', 'true')], echo);
  const variant = (list, body) => replayWith([each(list, post(body), reply), script('done', 'true')]);
  expect(await variant([1, 2, 3], { count: 1 })).toMatchObject({
    key: 'each/flo/send',
    fault: 'Card "send", at item 1, sends another request than it did.',
    differences: [{ place: 'request.body.count', expected: '2', actual: '1' }],
  });
  expect((await variant([1, 2, 3, 3], { count: '{{item}}' })).fault).toMatch(
    'at item 3, asks for POST https://shop.test/3, and the test has no',
  );
  expect((await variant([2, 1], { count: '{{item}}' })).fault).toBe(
    'Card "send", at item 2, no longer asks for POST https://shop.test/3.',
  );
});

test('a failure can be what is expected', async () => {
  const { replay, replayWith } = await tested([script('it', '1 / $.input')], echo, 0);
  expect((await replay()).fault).toBeNull();
  expect((await replayWith([script('it', '1')])).fault).toMatch(
    'The flow succeeds, where it failed with: Division by zero',
  );
});

test.each([
  ['application/json', '{"access_token":"s3cr3t/+t0ken","key":"PROJ-12"}', '$.login.data.access_token'],
  ['application/xml', '<r><Token a="1">s3cr3t/+t0ken</Token><key>PROJ-12</key></r>', "$.login.data.r.Token['#text']"],
  ['text/plain', 'token=s3cr3t/+t0ken&key=PROJ-12', "$.login.body.split('[=&]')[1]"],
])('no secret of %s is kept, wherever it went', async (type, body, token) => {
  const headers = { 'content-type': type, 'set-cookie': 'sid=c00kie-value' };
  const { file, replay, secretNames } = await tested(
    [
      card('login', 'http.request', {
        url: 'https://shop.test/in',
        method: 'POST',
        body: { who: '{{input.password}}' },
      }),
      script('it', token),
      card('use', 'http.request', { url: 'https://shop.test/{{it.output}}', headers: { 'x-own': '{{it.output}}' } }),
      card('end', 'control.return', { said: 'It is {{it.output}}.', cookie: '{{login.headers.set-cookie}}' }),
    ],
    (_call, { method }) => (method === 'POST' ? { ...jsonReply(null), headers, body } : jsonReply(1)),
    { password: 'hunter-two' },
  );
  expect(file).not.toMatch(/s3cr3t|c00kie|hunter/);
  expect(file).toContain('PROJ-12');
  expect(secretNames).toEqual(expect.arrayContaining(['password', 'set-cookie']));
  expect((await replay()).fault).toBeNull();
});

test('a run that is too large is refused with its size', async () => {
  await expect(tested([script('it', '1')], echo, 'x'.repeat(3e6))).rejects.toThrow(
    '3.0 MB of data, and a test holds at most 2.0 MB',
  );
});
