// Pins, runs of a part of a flow, and stepping through a past run.
import { expect, test } from 'vitest';
import { card, FAULTY, flowOf, script } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const server = sharedServer();
const run = async (body) => (await server.api('POST', '/runs?wait=true', body)).json;
const get = (id, url) => card(id, 'http.request', { url });
const map = (id, list, ...flo) => card(id, 'list.map', { list, flo });
const echoing = () => startService((response, { path }) => response.end(path));
const snapshot = async (id, steps) =>
  (await server.api('GET', `/runs/${id}/snapshot?${new URLSearchParams({ steps: JSON.stringify(steps) })}`)).json;

test('only a run that asks for pins has them, and it replays with them', async () => {
  const service = await echoing();
  const flow = flowOf({ ...get('ask', `${service.url}/real`), pin: { body: 'pinned' } }, script('it', '$.ask.body'));
  const pinned = await run({ flow, usePins: true });
  expect([pinned.output, service.paths()]).toEqual(['pinned', []]);
  expect((await server.entries(pinned.id, { of: 'outputs', key: 'ask', path: 'body' })).json.scalar).toBe('pinned');
  expect((await run({ flow })).output).toBe('/real');
});

test('a stored flow that is called leaves its pins out', async () => {
  await server.load({ name: 'Child', cards: [{ ...script('it', '"real"'), pin: { output: 'pinned' } }] });
  expect((await run({ flow: flowOf(card('call', 'control.call', { flo: 'Child' })), usePins: true })).output).toBe(
    'real',
  );
});

test('a run up to a card ends there, at the item named, whatever errors come later', async () => {
  const service = await echoing();
  const flow = flowOf(
    map('each', [1, 2, 3], get('ask', `${service.url}/{{item}}`), get('then', `${service.url}/then`)),
    ...FAULTY.cards,
  );
  const ended = await run({ flow, until: { key: 'each/flo/ask', item: [1] } });
  expect([ended.status, ended.output.body, service.paths()]).toEqual(['succeeded', '/2', ['/1', '/then', '/2']]);
  expect((await server.api('GET', `/runs/${ended.id}/flow`)).json.flow.cards).toHaveLength(3);
});

test('if the card is not reached, or fails inside a Try, nothing after it runs', async () => {
  const service = await echoing();
  const after = get('after', service.url);
  const skipped = flowOf(card('if', 'control.if', { condition: true, else: [script('it', '1')] }), after);
  expect((await run({ flow: skipped, until: { key: 'if/else/it' } })).error.message).toBe(
    'The run did not come to the card "it".',
  );
  const caught = flowOf(card('try', 'control.try', { try: [script('it', '1 / 0')], catch: [after] }));
  expect((await run({ flow: caught, until: { key: 'try/try/it' } })).error).toMatchObject({ card: 'it', line: 1 });
  expect(service.paths()).toEqual([]);
  expect((await run({ flow: caught, until: { key: 'nowhere' } })).error.message).toMatch(
    '"nowhere", which the flow does not have',
  );
});

test('a run of one card sends its own request alone', async () => {
  const service = await echoing();
  const flowTo = (path) =>
    flowOf(
      get('first', `${service.url}/first`),
      map('each', [1, 2], get('ask', `${service.url}/${path}/{{item}}?{{first.body}}`)),
    );
  const until = { key: 'each/flo/ask', item: [1] };
  expect((await run({ flow: flowTo('old'), until, answersFrom: [] })).error).toMatchObject({
    card: 'first',
    message: expect.stringMatching('no answer from an earlier run'),
  });
  const earlier = await run({ flow: flowTo('old') });
  const alone = await run({ flow: flowTo('new'), until, answersFrom: [earlier.id] });
  expect(service.paths().slice(3)).toEqual([alone.output.body]);
  expect(alone.output.body).toMatch(/^\/new\/2\?.*first/);
  expect((await server.api('GET', `/runs/${alone.id}/requests`)).json.total).toBe(1);
  expect((await server.entries(alone.id, { of: 'outputs', key: 'first', path: 'body' })).json.scalar).toBe('/first');
  expect((await server.api('GET', `/runs/${alone.id}/answers`)).json.answers).toHaveLength(3);
});

test('any item of 200,000 is shown, inner loops too, from a run that stored a few events', async () => {
  const inner = map('parts', { _script: '[$.item, $.item + 1]' }, script('half', '$.item / 2'));
  const { id } = await run({ flow: flowOf(map('each', { _script: '0..<200000' }, inner), script('done', '1')) });
  expect((await server.allEvents(id)).filter(({ type }) => type !== 'progress').length).toBeLessThan(15);
  const { cards, frames } = await snapshot(id, { 'each/flo': 199_998, 'each/flo/parts/flo': 1 });
  expect(cards.find(({ key }) => key.endsWith('half'))).toMatchObject({
    item: [199_998, 1],
    outputs: { value: { output: 99_999.5 } },
  });
  expect(frames.map(({ count }) => count)).toEqual([200_000, 2]);
});

test('a failure names its loops, and the items before a spin can be shown', async () => {
  const flow = { ...flowOf(map('each', [1, 2, 3], script('it', 'while ($.item == 3) {}\n$.item'))), timeoutSeconds: 2 };
  const { id, error } = await run({ flow });
  expect(error).toMatchObject({ item: [2], loops: ['each/flo'] });
  expect((await snapshot(id, { 'each/flo': 1 })).cards.at(-1).outputs.value).toEqual({ output: 2 });
});
