// Finding past runs, running them again, and taking their values out.
import { expect, test } from 'vitest';
import { ECHO, named, script } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';

const server = sharedServer();
const get = (path: string, query = {}) => server.api('GET', `${path}?${new URLSearchParams(query)}`);
const ROWS = Array.from({ length: 5000 }, (_, n) => ({ n, note: n === 4321 ? '=needle()' : 'hay' }));

test('runs are found by flow, status, time and the text of their error', async () => {
  const failing = (message: string) => ({ name: 'Find', cards: [script('boom', `throw new Exception('${message}')`)] });
  const good = await server.run(named('Find'));
  const percent = await server.run(failing('100% wrong'));
  const plain = await server.run(failing('1000 wrong'));
  const found = async (query) => (await get('/runs', { flow: 'Find', ...query })).json.runs.map(({ id }) => id);

  expect(await found({ status: 'succeeded,cancelled' })).toEqual([good.id]);
  expect(await found({ error: '0% WRONG' })).toEqual([percent.id]);
  expect(await found({ error: 'boom' })).toEqual([plain.id, percent.id]);
  expect(await found({ error: 'message' })).toEqual([]);
  expect(await found({ status: 'failed', before: plain.id })).toEqual([percent.id]);
  expect(await found({ from: good.createdAt, to: plain.createdAt + 1 })).toHaveLength(3);
  expect([await found({ to: good.createdAt }), await found({ from: plain.createdAt + 1 })]).toEqual([[], []]);
  expect(await get('/runs', { status: 'lost' })).toMatchObject({
    status: 400,
    text: expect.stringContaining('status'),
  });
});

test('a run is repeated with its version and input, whatever has become of its flow', async () => {
  await server.load(named('Again', '$.input * 2'));
  const first = (await server.api('POST', '/runs?wait=true', { flowName: 'Again', input: 21 })).json;
  await server.load(named('Again', '0'));
  const again = (await server.api('POST', `/runs/${first.id}/again?wait=true`)).json;
  expect(again).toMatchObject({ flowName: 'Again', output: 42 });
  expect(again.id).not.toBe(first.id);

  await server.api('DELETE', '/flows/Again');
  const { status, json } = await server.api('POST', `/runs/${again.id}/again`);
  expect([status, (await server.ended(json.id)).output]).toEqual([202, 42]);
  expect((await server.api('POST', '/runs/none/again')).status).toBe(404);
});

test("a run's input becomes a test input: a text if it is small, else a file", async () => {
  const inputOf = async ({ id }) => (await server.api('POST', `/runs/${id}/input`)).json;
  expect(await inputOf(await server.run(ECHO))).toEqual({ kind: 'text', text: '' });
  expect(await inputOf(await server.run(ECHO, [9007199254740993n]))).toEqual({
    kind: 'text',
    text: '[\n  9007199254740993\n]',
  });

  const { file } = await inputOf(await server.run(ECHO, ROWS));
  const run = (await server.api('POST', '/runs?wait=true', { flow: ECHO, inputId: file.id })).json;
  expect(run.output).toEqual(ROWS);
  expect(await inputOf(run)).toEqual({ kind: 'file', file });
  expect((await get(`/inputs/${file.id}/entries`, { offset: 4999 })).json.entries[0].value.n).toBe(4999);
  expect((await get('/inputs/none/entries')).status).toBe(404);
});

test('the whole of a value is searched, drawn and downloaded', async () => {
  const { id } = await server.run(ECHO, ROWS);
  const view = (name: string, query) =>
    get(`/runs/${id}/${name}`, { of: 'outputs', key: 'echo', path: 'output', ...query });
  expect((await view('matches', { search: 'NEEDLE' })).json).toMatchObject({
    size: 1,
    matches: [{ path: ['4321', 'note'] }],
  });
  expect((await view('chart', { y: '' })).json.points.map(({ y }) => y)).toEqual([4999, 1]);
  expect(JSON.parse((await view('download', {})).text)).toEqual(ROWS);
  const lines = (await view('download', { format: 'csv' })).text.split('\r\n');
  expect([lines.length, lines[4322]]).toEqual([5002, "4321,'=needle()"]);
  expect([(await view('matches', {})).status, (await view('download', { format: 'xls' })).status]).toEqual([400, 400]);
});
