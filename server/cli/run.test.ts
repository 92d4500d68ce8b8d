import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { card, ECHO, FAULTY, flowOf, named, script, stuckAfter } from '../flows.fixture.ts';
import { childrenOf, isAlive } from '../processes.fixture.ts';
import { flowdeck, launch } from '../program.fixture.ts';
import { startService } from '../service.fixture.ts';
import { oneLine, sharedFolder } from './cli.fixture.ts';

const { file, path } = sharedFolder();
const echo = file('echo.json', ECHO);
const AGAIN = flowOf(card('again', 'list.map', { list: [1], flo: 'Test' }));
const ROWS = '[{"id":9007199254740993,"name":"Zoë"},{"id":2,"name":"a,b"}]';
const LINES = '{"id":9007199254740993,"name":"Zoë"}\r\n\r\n{"id":2,"name":"a,b"}\r\n';
const CSV = 'id,name\n9007199254740993,Zoë\n2,"a,b"\n';

test.concurrent.each([
  ['rows.json', ROWS],
  ['rows.jsonl', LINES],
  ['rows.csv', CSV],
  ['-', LINES],
  ['-', CSV],
])('reads its input from %s', async (name, text) => {
  const input = name === '-' ? name : file(name, text);
  const ended = await flowdeck(['run', echo, '--input', input], { stdin: text });
  expect(ended).toEqual({ code: 0, out: `${ROWS}\n`, err: '' });
});

test.concurrent('prints the log on standard error, and makes no data folder', async () => {
  const stdin = JSON.stringify(flowOf(script('talk', 'println "Hello"; $.input')));
  const ended = await flowdeck(['run', '-', '--data', path('unmade')], { stdin });
  expect(ended).toEqual({ code: 0, out: 'null\n', err: 'talk: Hello\n' });
  expect(existsSync(path('unmade'))).toBe(false);
});

test.concurrent('calls stored flows', async () => {
  const data = ['--data', path('stored')];
  await flowdeck(['import', file('double.json', named('Double', '$.item * 2')), ...data]);
  const parent = file('parent.json', flowOf(card('each', 'list.map', { list: [1, 2], flo: 'Double' })));
  expect((await flowdeck(['run', parent, ...data])).out).toBe('[2,4]\n');
});

test.concurrent.each([
  [
    'failing',
    flowOf(card('each', 'list.map', { list: [1, 0], flo: [script('divide', '1 / $.item')] })),
    /Card "divide", field "script": Division by zero \(line 1, column 3\)\. At item 1/,
  ],
  ['recursive', { ...AGAIN, flows: [AGAIN] }, /limit of 250 levels\. At item [0, ]{40}…, counted from 0/],
  ['faulty', FAULTY, /has 1 error\. Card "early", field "value"/],
  ['cut-off', '{"cards": [', /cut-off\.json: Not valid JSON.*line 1/],
  ['misshapen', { cards: [{ id: 'x' }] }, /misshapen\.json: "cards\[0\]\.brick" is missing/],
  ['later', { format: 99, cards: [] }, /later\.json: .*format 99/],
])('a %s flow gets one line and status 1', async (name, flow, pattern) => {
  expect(await flowdeck(['run', file(`${name}.json`, flow)])).toEqual(oneLine(1, pattern));
});

test.concurrent('a run that passes the memory limit gets one line too', async () => {
  const flow = file('hoard.json', named('Hoard', 'def all = []\nwhile (true) all << (1..50000).toList()'));
  const ended = await flowdeck(['run', flow], { env: { FLOWDECK_MAX_MEMORY_MB: '32' } });
  expect(ended).toEqual(oneLine(1, /The run passed the memory limit of 32 MB/));
});

test.concurrent('a reader that closes the pipe early is no failure', async () => {
  const { child, printed } = launch(['run', file('long.json', named('Long', '"x" * 5000000'))]);
  child.stdout.once('data', () => child.stdout.destroy());
  const [code] = await once(child, 'close');
  expect([code, printed.err]).toEqual([0, '']);
});

test('Ctrl+C ends the runner too, also one that does not answer', async () => {
  const service = await startService(() => undefined);
  const { child, printed } = launch(['run', file('stuck.json', stuckAfter(service.url))]);
  await service.received(1);
  const [runner] = childrenOf(child.pid);
  process.kill(runner, 'SIGSTOP');
  onTestFinished(() => void (isAlive(runner) && process.kill(runner, 'SIGKILL')));
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(printed).toEqual({ out: '', err: '' });
  await expect.poll(() => isAlive(runner), { timeout: 30_000 }).toBe(false);
});

test('gives what plain JavaScript gives for 200,000 flights', async () => {
  const flights = 'node_modules/vega-datasets/data/flights-200k.json';
  const bands = {};
  for (const { delay, distance } of JSON.parse(readFileSync(flights, 'utf8'))) {
    if (delay <= 0) continue;
    const band = Math.floor(distance / 500) * 500;
    bands[band] = { count: (bands[band]?.count ?? 0) + 1, delay: (bands[band]?.delay ?? 0) + delay };
  }
  const { code, out, err } = await flowdeck(['run', 'bench/flights.flow.json', '--input', flights]);
  expect([code, err, JSON.parse(out)]).toEqual([0, '', bands]);
});

test.concurrent('reads its input in the encoding that is named', async () => {
  const stdin = Buffer.from('city\nGy\xf5r', 'latin1');
  const named = (encoding) => flowdeck(['run', echo, '--input', '-', '--encoding', encoding], { stdin });
  expect(await named('windows-1252')).toEqual({ code: 0, out: '[{"city":"Gyõr"}]\n', err: '' });
  expect(await named('klingon')).toMatchObject({ code: 1, err: expect.stringContaining('no encoding "klingon"') });
});
