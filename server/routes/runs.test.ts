import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { card, ECHO, FAULTY, flowOf, named, SPINNING, script, threeRequests } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startHoldingService, startService } from '../service.fixture.ts';

// With one runner, the runs of a test share a process.
const server = sharedServer({ FLOWDECK_RUNNERS: '1', FLOWDECK_MAX_BODY_MB: '1' });
const cancel = (id) => server.api('POST', `/runs/${id}/cancel`);

describe('starting a run', () => {
  test('answers 202 while the run is under way', async () => {
    const service = await startHoldingService('/2');
    const id = await server.submit(threeRequests(service.url));
    await service.received(2);
    expect((await server.api('GET', `/runs/${id}`)).json).toMatchObject({ status: 'running', output: null });
    service.release();
    expect(await server.ended(id)).toMatchObject({ id, status: 'succeeded', output: ['/1', '/2', '/3'], error: null });
  });

  test('gives the input back exactly', async () => {
    const input = { id: 2n ** 70n, text: 'a\0\u2028🌍\ud800', constructor: [0.1, null] };
    expect((await server.run(ECHO, input)).output).toEqual(input);
  });

  test('names the innermost card that failed, with its field and item', async () => {
    const flow = flowOf(card('each', 'list.map', { list: [1, 0], flo: [script('divide', '1 / $.item')] }));
    const error = { card: 'divide', key: 'each/flo/divide', field: 'script', item: [1], line: 1 };
    expect(await server.run(flow)).toMatchObject({ status: 'failed', output: null, error });
  });

  test('keeps many runs at once apart', async () => {
    const inputs = Array.from({ length: 100 }, (_, index) => index);
    expect(await Promise.all(inputs.map(async (input) => (await server.run(ECHO, input)).output))).toEqual(inputs);
  });

  test('refuses a flow with errors, and stores no run', async () => {
    const { status, json } = await server.api('POST', '/runs', { flow: { ...FAULTY, name: 'Refused' } });
    expect([status, json.problems]).toMatchObject([422, [{ severity: 'error', card: 'early', field: 'value' }]]);
    expect((await server.api('GET', '/runs?flow=Refused')).json.runs).toEqual([]);
  });

  test.each([
    ['no body', undefined, 400, /Expected JSON/],
    ['broken JSON', '{"flow":', 400, /line 1, column 9/],
    ['no flow', {}, 400, /either "flow" or "flowName"/],
    ['two flows', { flow: ECHO, flowName: 'Test' }, 400, /either "flow" or "flowName"/],
    ['two inputs', { flow: ECHO, input: 1, inputId: 'x' }, 400, /either "input" or "inputId"/],
    ['an unknown flow', { flowName: 'Nobody' }, 404, /no flow named "Nobody"/],
    ['an unknown upload', { flow: ECHO, inputId: 'x' }, 404, /no uploaded input/],
    ['a large body', { flow: ECHO, input: 'x'.repeat(1024 * 1024) }, 413, /limit of 1 MB/],
  ])('refuses %s', async (_what, body, status, message) => {
    const reply = await server.api('POST', '/runs', body);
    expect([reply.status, reply.json.error.message]).toEqual([status, expect.stringMatching(message)]);
  });

  test('takes input that is nested as deep as the limit, and names that limit for any deeper', async () => {
    const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
    expect((await server.run(ECHO, nested(200))).output).toEqual(nested(200));
    await expect(server.run(ECHO, nested(201))).rejects.toThrow('limit of 200 levels');
    expect((await server.api('POST', '/import', nested(300))).json.error.message).toContain('limit of 200 levels');
  });

  test('tells a client that is still sending that its body is too large', async () => {
    const { status, json } = await server.api('POST', '/runs', Buffer.alloc(30_000_000, ' '));
    expect([status, json.error.message]).toEqual([413, 'The request is larger than the limit of 1 MB.']);
  });
});

test.each(['GET ', 'GET /flow', 'GET /events', 'GET /entries?of=result', 'GET /lines?of=result', 'POST /cancel'])(
  '%s of an unknown run is 404',
  async (route) => {
    const [method, path] = route.split(' ');
    const { status, json } = await server.api(method, `/runs/nothing${path}`);
    expect([status, json.error.message]).toEqual([404, 'There is no run with the id "nothing".']);
  },
);

test('runs are listed newest first, a page at a time', async () => {
  const ids = [];
  while (ids.length < 3) ids.unshift((await server.run(named('Paged'))).id);
  const page = async (query) => (await server.api('GET', `/runs?flow=Paged&${query}`)).json.runs.map(({ id }) => id);
  expect(await page('limit=2')).toEqual(ids.slice(0, 2));
  expect(await page(`before=${ids[1]}`)).toEqual(ids.slice(2));
});

describe('cancelling', () => {
  test('a waiting run closes its connection, and makes no more requests', async () => {
    let closed: Promise<unknown>;
    const service = await startService((response) => {
      closed = once(response, 'close');
    });
    const id = await server.submit(threeRequests(service.url));
    await service.received(1);
    expect((await cancel(id)).json).toMatchObject({ status: 'cancelled', error: null });
    await closed;
    expect((await server.allEvents(id)).at(-1)).toMatchObject({ type: 'run.finished', status: 'cancelled' });
    expect(service.paths()).toEqual(['/1']);
  });

  test('a spinning run, which holds up no other meanwhile', async () => {
    const id = await server.submit(SPINNING);
    await server.untilEvent(id, 'card.started', 'spin');
    expect((await server.run(ECHO, 'beside')).output).toBe('beside');
    expect((await cancel(id)).json.status).toBe('cancelled');
    expect(server.printed.err).not.toMatch(/"level":"(?:warn|error)"/);
  });

  test('a run that has ended changes nothing', async () => {
    const { id } = await server.run(ECHO, 1);
    expect((await cancel(id)).json.status).toBe('succeeded');
    expect((await server.allEvents(id)).filter(({ type }) => type === 'run.finished')).toHaveLength(1);
  });
});

test('a run fails at its own time limit', async () => {
  const { error } = await server.run({ ...SPINNING, timeoutSeconds: 0.1 });
  expect(error).toMatchObject({ card: 'spin', message: expect.stringContaining('time limit of 0.1 s') });
});

describe('pages of values', () => {
  const valuesOf = ({ json }) => json.entries.map(({ key, value }) => [key, value]);

  test('reach any part of a large value', async () => {
    const { id } = await server.run(flowOf(script('many', '(0..<50000).toList()'), script('last', '[n: 1]')));
    const page = await server.entries(id, { of: 'outputs', key: 'many', path: 'output', offset: '49999' });
    expect([page.json.size, valuesOf(page)]).toEqual([50_000, [['49999', 49_999]]]);
    const lines = await server.api('GET', `/runs/${id}/lines?of=result&offset=1&limit=1`);
    expect(lines.json).toEqual({ size: 3, lines: ['  "n": 1'] });
  });

  test('of any loop item come from the journal, and repeat no request', async () => {
    const service = await startService((response, { path }) => response.end(path));
    const { id } = await server.run(threeRequests(service.url), { given: true });
    const third = { key: 'replies/flo/post', item: '2' };
    expect((await server.entries(id, { ...third, of: 'outputs', path: 'body' })).json.scalar).toBe('/3');
    expect((await server.entries(id, { ...third, of: 'inputs', path: 'url' })).json.scalar).toBe(`${service.url}/3`);
    expect((await server.entries(id, { of: 'loop', key: 'replies/flo', item: '1', path: 'item' })).json.scalar).toBe(2);
    expect(valuesOf(await server.entries(id, { of: 'input' }))).toEqual([['given', true]]);
    expect((await server.entries(id, { ...third, of: 'outputs', item: '3' })).status).toBe(404);
    expect(service.requests).toHaveLength(3);
  });

  test('show the time and the random numbers that the run had', async () => {
    const { id, output } = await server.run(flowOf(script('draw', '[Math.random(), System.currentTimeMillis()]')));
    const page = await server.entries(id, { of: 'outputs', key: 'draw', path: 'output' });
    expect(valuesOf(page)).toEqual(Object.entries(output));
  });

  test('that a run never reached are refused without running into what stopped it', async () => {
    const id = await server.submit(flowOf(script('before', '7'), ...SPINNING.cards, script('after', '8')));
    await server.untilEvent(id, 'card.started', 'spin');
    await cancel(id);
    expect((await server.entries(id, { of: 'outputs', key: 'before', path: 'output' })).json.scalar).toBe(7);
    for (const query of [{ of: 'outputs', key: 'spin' }, { of: 'inputs', key: 'after' }, { of: 'result' }]) {
      expect((await server.entries(id, query)).status).toBe(404);
    }
  });

  test.each([
    { of: 'all' },
    { of: 'result', limit: '1001' },
    { of: 'result', path: 'a.[' },
    { of: 'loop', item: '-1' },
  ])('refuse the query %j', async (query) => {
    expect((await server.entries((await server.run(ECHO)).id, query)).status).toBe(400);
  });
});
