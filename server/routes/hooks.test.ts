import { createHmac } from 'node:crypto';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { card, hooked, named, script } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const server = sharedServer({ FLOWDECK_MAX_BODY_MB: '1' });
const ECHO = [card('back', 'control.return', { input: '{{input}}', trigger: '{{trigger}}' })];
const typed = (type: string, body, more = {}) => ({ body, headers: { 'content-type': type, ...more } });
const FORM = 'application/x-www-form-urlencoded';
const publication = (name: string) => `/flows/${name}/publication`;

beforeAll(() => server.publish(hooked('echo', ECHO)));

test.each([
  ['JSON', typed('application/json', '{"id": 9007199254740993}'), { id: 9007199254740993n }],
  ['gzipped JSON', typed('application/vnd.api+json', gzipSync('[1]'), { 'content-encoding': 'gzip' }), [1]],
  ['JSON in Latin-1', typed('application/json; charset=iso-8859-1', Buffer.from('"Zoë"', 'latin1')), 'Zoë'],
  ['JSON that curl calls a form', typed(FORM, '{"a": "b=c"}'), { a: 'b=c' }],
  ['JSON Lines with CR line ends', typed('application/x-ndjson', '{"a":1}\r{"a":2}'), [{ a: 1 }, { a: 2 }]],
  ['one line of JSON Lines', typed('application/x-ndjson', '[1]'), [[1]]],
  ['JSON Lines', typed('application/x-ndjson', '{"a":1}\n{"a":2}\n'), [{ a: 1 }, { a: 2 }]],
  [
    'a form',
    typed(FORM, 'name=Zo%C3%AB+K&tag=a&tag=b&empty&rate=5%'),
    { name: 'Zoë K', tag: ['a', 'b'], empty: '', rate: '5%' },
  ],
  ['a form in Latin-1', typed(`${FORM}; charset=windows-1252`, 'name=Zo%EB'), { name: 'Zoë' }],
  [
    'XML',
    typed('text/xml', '<order id="7"><line>a</line><line>b</line></order>'),
    { order: { '@id': '7', line: ['a', 'b'] } },
  ],
  ['text', typed('text/plain', '{{input}} as it is'), '{{input}} as it is'],
  ['a CSV file as Excel saves it', typed('text/csv', Buffer.from('city\r\nKöln', 'latin1')), 'city\r\nKöln'],
  ['a form that does not name its Latin-1', typed(FORM, 'name=Zo%EB'), { name: 'Zoë' }],
  ['nothing', {}, null],
])('takes %s as the input, and stores it so', async (_name, init, expected) => {
  const { json, headers } = await server.hook('echo', init);
  expect(json.input).toEqual(expected);
  const id = headers.get('x-flowdeck-run');
  expect((await server.api('POST', `/runs/${id}/again?wait=true`)).json.output).toEqual(json);
});

test('takes the fields and files of a multipart form, and other bytes as a file', async () => {
  const form = new FormData();
  form.append('note', 'Zoë');
  form.append('scan', new Blob([Buffer.from([0, 255])], { type: 'image/png' }), 'reçu.png');
  const { input } = (await server.hook('echo', { body: form })).json;
  expect(input).toMatchObject({ note: 'Zoë', scan: { name: 'reçu.png', contentType: 'image/png', size: 2 } });
  const stored = await fetch(`${server.url}/api/files/${input.scan.id}`);
  expect([...new Uint8Array(await stored.arrayBuffer())]).toEqual([0, 255]);
  expect((await server.hook('echo', typed('application/pdf', '%PDF'))).json.input).toMatchObject({ size: 4 });
});

test.each([
  [typed('application/json', '{"a":\n1,}'), 400, /line 2/],
  [typed('application/xml', '<a><b></a>'), 400, /line 1/],
  [typed('text/csv', Buffer.from('a\n\x81\xa7\xff\x90\xb6', 'latin1')), 400, /Line 2 is not valid UTF-8/],
  [
    typed('multipart/form-data; boundary=x', '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut'),
    400,
    /multipart/,
  ],
  [typed('multipart/form-data', 'a'), 400, /multipart/],
  [typed('text/plain', 'plain', { 'content-encoding': 'gzip' }), 400, /not valid gzip/],
  [typed('text/plain', gzipSync(Buffer.alloc(2e6)), { 'content-encoding': 'gzip' }), 413, /limit of 1 MB/],
  [typed('text/plain', Buffer.alloc(2e6)), 413, /limit of 1 MB/],
])('refuses body %#, and says why', async (init, status, message) => {
  expect(await server.hook('echo', init)).toMatchObject({
    status,
    json: { error: { message: expect.stringMatching(message) } },
  });
});

test('a flow sees the method, query and headers, but no credential', async () => {
  const headers = { authorization: 'Bearer hush-hush', cookie: 'a=hush-hush', 'x-shop': 'north' };
  const { json } = await server.hook('echo/?tag=a&tag=b&q=%C3%AB', { method: 'GET', headers });
  expect(json.trigger).toMatchObject({
    method: 'GET',
    query: { tag: ['a', 'b'], q: 'ë' },
    headers: { 'x-shop': 'north' },
  });
  expect(JSON.stringify(json)).not.toContain('hush');
});

test('any site and any proxy may call a webhook, whose reply is never a page', async () => {
  await server.publish(hooked('page', [script('html', '"<script>alert(1)</script>"')]));
  const headers = { host: 'flows.example', origin: 'https://shop.example', 'x-forwarded-for': '203.0.113.7' };
  const reply = await new Promise((resolve) => request(`${server.url}/hooks/page`, { headers }, resolve).end());
  expect(reply).toMatchObject({
    statusCode: 200,
    headers: { 'content-type': expect.stringContaining('json'), 'x-content-type-options': 'nosniff' },
  });
  expect((await server.hook('page', { method: 'HEAD' })).status).toBe(404);
});

test('tells a caller whether the input or the flow is at fault', async () => {
  const input = { attributes: [{ name: 'n', type: 'number', required: true }] };
  await server.publish({ ...hooked('ratio', [script('divide', '1 / $.input.n')]), input });
  const call = (body) => server.hook('ratio', typed('application/json', body));
  expect(await call('{}')).toMatchObject({ status: 422, json: { error: { message: expect.stringContaining('"n"') } } });
  const { status, json } = await call('{"n": 0}');
  expect([status, json.error.card]).toEqual([500, 'divide']);
  expect((await server.api('GET', `/runs/${json.id}`)).json).toMatchObject({ status: 'failed', startedBy: 'webhook' });
});

test('a run that makes a request is stored before it does, and has all its events', async () => {
  let stored = [];
  const service = await startService(async (response) => {
    stored = (await server.api('GET', '/runs?flow=ask')).json.runs;
    response.end('done');
  });
  await server.publish(
    hooked('ask', [card('get', 'http.request', { url: service.url }), script('reply', '$.get.body')]),
  );
  expect((await server.hook('ask')).json).toBe('done');
  expect(stored).toHaveLength(1);
  expect(service.requests).toHaveLength(1);
  const events = await server.allEvents(stored[0].id);
  expect(events.map(({ eventId, type }) => `${eventId} ${type}`)).toEqual(
    ['run.started', 'card.started', 'card.finished', 'card.started', 'card.finished', 'run.finished'].map(
      (type, at) => `${at + 1} ${type}`,
    ),
  );
});

test('only publishing changes what is live, also when another process does it', async () => {
  const caller = hooked('live', [card('call', 'control.call', { flo: 'Child' })]);
  await server.publish(caller, named('Child', '"first"'));
  await server.load(named('Child', '"second"'));
  expect((await server.hook('live')).json).toBe('first');
  expect((await server.api('PUT', publication('Child'), { revision: 1 })).status).toBe(409);
  await server.api('PUT', publication('Child'));
  expect((await server.hook('live')).json).toBe('second');
  const stdin = JSON.stringify(named('Child', '"third"'));
  await flowdeck(['import', '-', '--publish', '--data', server.data], { stdin, env: server.env });
  expect((await server.hook('live')).json).toBe('third');

  expect((await server.api('DELETE', publication('Child'))).text).toContain('called by \\"live\\"');
  await server.api('DELETE', '/flows/Child');
  const orphaned = await server.hook('live');
  expect([orphaned.status, orphaned.json.error.message]).toEqual([500, 'There is no flow named "Child".']);
  await server.api('DELETE', publication('live'));
  expect((await server.hook('live')).status).toBe(404);
});

test.each([
  [{ type: 'webhook', path: 'echo' }, 409, /"echo" has it/],
  [{ type: 'webhook', path: 'a b' }, 400, /"trigger.path" may hold only/],
  [{ type: 'schedule', cron: '0 25 * * *' }, 400, /"trigger.cron"/],
  [{ type: 'email' }, 400, /"trigger.type"/],
])('%j is saved in a draft, but not published', async (trigger, status, message) => {
  await server.load({ ...named('Faulty'), trigger });
  expect(await server.api('PUT', publication('Faulty'))).toMatchObject({
    status,
    json: { error: { message: expect.stringMatching(message) } },
  });
});

test('a webhook with a secret or a signature refuses all others, and shows the secret nowhere', async () => {
  const secret = 'correct-horse-battery';
  const flows = [
    hooked('secret', ECHO, { auth: { type: 'secret' } }),
    hooked('signed', ECHO, { auth: { type: 'hmac', header: 'X-Hub' } }),
  ];
  expect((await server.api('POST', '/import?publish=true', { flows })).json.withoutSecrets).toEqual([
    'secret',
    'signed',
  ]);
  expect((await server.hook('secret', { headers: { 'x-webhook-secret': '' } })).status).toBe(503);
  for (const name of ['secret', 'signed']) await server.api('PUT', `/flows/${name}/webhook-secret`, { secret });

  const statusOf = async (path, headers, body = 'paid') => (await server.hook(path, { headers, body })).status;
  const signature = (encoding) => createHmac('sha256', secret).update('paid').digest(encoding);
  expect([
    await statusOf('secret', { 'x-webhook-secret': secret }),
    await statusOf('signed', { 'x-hub': `sha256=${signature('hex')}` }),
    await statusOf('signed', { 'x-hub': signature('base64') }),
    await statusOf('secret', {}),
    await statusOf('secret', { 'x-webhook-secret': `${secret}!` }),
    await statusOf('signed', { 'x-hub': signature('hex') }, 'unpaid'),
    await statusOf('signed', { 'x-hub': secret }),
  ]).toEqual([200, 200, 200, 401, 401, 401, 401]);

  const [run] = (await server.api('GET', '/runs?flow=secret')).json.runs;
  const shown = await Promise.all(
    ['/export', publication('secret'), `/runs/${run.id}`].map((path) => server.api('GET', path)),
  );
  expect(JSON.stringify([shown, await server.allEvents(run.id), server.printed])).not.toContain(secret);
});

test('a test call reaches the designer that listens, runs nothing, and becomes a sample', async () => {
  const draft = hooked('draft', ECHO);
  await server.load(draft);
  const call = (body) => server.hook('_test/draft?api_key=hush&lang=fr', typed('application/json', body));
  const listening = async () => (await server.api('GET', '/flows/draft/listening')).json;
  expect((await call('{}')).status).toBe(404);
  await server.api('POST', '/flows/draft/listening');
  await call('{');
  expect(await listening()).toMatchObject({ heard: null, refusal: expect.stringContaining('JSON') });
  expect([(await call('[1]')).status, (await call('[2]')).status]).toEqual([202, 404]);
  const { input, trigger: sample } = (await listening()).heard;
  expect([JSON.parse(input.text), sample.query]).toEqual([[1], { api_key: '********', lang: 'fr' }]);
  expect((await server.api('GET', '/runs?flow=draft')).json.runs).toEqual([]);

  const { id, output } = await server.run({ ...draft, trigger: { ...draft.trigger, sample } });
  expect(output.trigger).toEqual(sample);
  expect((await server.api('POST', `/runs/${id}/test`, { name: 'Call' })).json.test.trigger.query.lang).toBe('fr');
});
