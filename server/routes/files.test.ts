import { expect, test } from 'vitest';
import { card, flowOf } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const server = sharedServer();
const BYTES = Buffer.from([0x89, 0x50, 0, 0xff]);

const fetched = async (headers, body, inputs = {}) => {
  const service = await startService((response) => response.writeHead(200, headers).end(body));
  return (await server.run(flowOf(card('get', 'http.request', { url: `${service.url}/docs/a%20b.bin`, ...inputs }))))
    .output;
};

test.each([
  [{ 'content-type': 'image/png' }, 'a b.bin'],
  [{ 'content-disposition': 'attachment; filename="..\\\\..\\\\cv.pdf"' }, 'cv.pdf'],
  [{ 'content-disposition': "attachment; filename=a.pdf; filename*=UTF-8''%C3%A9t%C3%A9.pdf" }, 'été.pdf'],
])('a reply with %j is a file, which can be downloaded', async (headers, name) => {
  const { data, body } = await fetched(headers, BYTES);
  expect([data.name, data.size, body]).toEqual([name, 4, '']);
  const download = await fetch(`${server.url}/api/files/${data.id}?${new URLSearchParams({ name })}`);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(BYTES);
  expect(download.headers.get('content-disposition')).toBe(`attachment; filename*=UTF-8''${encodeURIComponent(name)}`);
});

test('a page that is kept as a file is never served as a page', async () => {
  const { data } = await fetched({ 'content-type': 'text/html' }, '<script></script>', { returnType: 'file' });
  expect(data.contentType).toBe('text/html');
  expect((await fetch(`${server.url}/api/files/${data.id}`)).headers.get('content-type')).toBe(
    'application/octet-stream',
  );
});

test.each([
  ['text/xml', Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1'), { a: 'é' }],
  ['text/html', Buffer.from('<meta charset=windows-1252>é', 'latin1'), '<meta charset=windows-1252>é'],
  ['application/json', Buffer.from('\ufeff["é"]', 'utf16le'), ['é']],
  ['application/octet-stream', Buffer.from('é'), 'é'],
])('a text in %s is read by what it says of itself', async (type, body, data) => {
  expect((await fetched({ 'content-type': type }, body)).data).toEqual(data);
});

test('an uploaded file goes as a body and as a part, and the run shows each request', async () => {
  const { json: file } = await server.api('POST', '/files?name=n.txt&contentType=text/plain', 'Zoë');
  const service = await startService((response) => response.setHeader('set-cookie', 's=1').end('fine'));
  const post = (id, more) => card(id, 'http.request', { url: service.url, method: 'POST', ...more });
  const whole = post('whole', { body: '{{item}}', headers: { Authorization: 'Bearer {{input.token}}' } });
  const flow = flowOf(
    card('each', 'list.map', { list: ['{{input.file}}'], flo: whole }),
    post('parts', { body: { a: 1, doc: '{{input.file}}' }, contentType: 'form-data' }),
  );
  const { id } = await server.run(flow, { file, token: 't' });

  const [first, { body, headers }] = service.requests;
  expect(first).toMatchObject({ body: 'Zoë', headers: { 'content-type': 'text/plain' } });
  const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
  expect([form.get('a'), form.get('doc').name, await form.get('doc').text()]).toEqual(['1', 'n.txt', 'Zoë']);
  expect((await server.api('GET', `/runs/${id}/requests`)).json.total).toBe(2);
  expect((await server.api('GET', `/runs/${id}/requests?key=each/flo/whole`)).json.requests).toMatchObject([
    {
      item: [0],
      headers: { authorization: 'Bearer ********' },
      body: '(the file n.txt, 4 bytes)',
      outcome: { body: 'fine', headers: { 'set-cookie': '********' } },
    },
  ]);
  expect((await server.untilEvent(id, 'card.finished', 'whole')).inputs.headers).toEqual({ Authorization: '********' });

  const { error } = await server.run(flow, { file: { ...file, id: 'x'.repeat(43) } });
  expect(error.message).toContain('the file "n.txt" is not stored here');
});
