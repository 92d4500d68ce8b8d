import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import { startService } from '../service.fixture.ts';
import { readSettings } from '../settings.ts';
import { OutboundClient } from './client.ts';

const client = new OutboundClient(readSettings({ FLOWDECK_MAX_BODY_MB: '1' }));
const GET = { method: 'GET', headers: {}, body: null, timeoutSeconds: null };
const POST = { method: 'POST', headers: { 'content-type': 'text/plain', 'x-key': 'secret' }, body: 'Zoë' };
const send = (url, parts = {}, signal = new AbortController().signal) => client.send({ ...GET, url, ...parts }, signal);
const failure = (words) => expect.objectContaining({ failure: expect.stringContaining(words) });

async function replyOf(headers, body, parts = {}) {
  const service = await startService((response) => response.writeHead(200, headers).end(body));
  return send(service.url, parts);
}

const redirecting = (status, location) =>
  startService((response, { path }) => (path === '/' ? response.writeHead(status, { location }) : response).end(path));

test('sends a request as it is given, and names the headers of the reply in lower case', async () => {
  const service = await startService((response) => response.writeHead(418, { 'X-Tag': ['a', 'b'] }).end('Tea'));
  expect(await send(`http://localhost:${service.port}/a%2Fb?q=1`, POST)).toMatchObject({
    status: 418,
    headers: { 'x-tag': 'a, b' },
    body: 'Tea',
  });
  expect(service.requests).toMatchObject([{ ...POST, path: '/a%2Fb?q=1' }]);
});

test.each([
  ['zo%C3%AB:a%40b', 'zoë:a@b'],
  ['user:100%', 'user:100%'],
  [':token', ':token'],
])('signs in with the %s of an address', async (written, sent) => {
  const service = await startService((response) => response.end());
  await send(service.url.replace('//', `//${written}@`));
  expect(service.requests[0].headers.authorization).toBe(`Basic ${Buffer.from(sent).toString('base64')}`);
});

describe('redirects', () => {
  test.each([
    [301, 'GET', ''],
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', 'Zoë'],
    [308, 'POST', 'Zoë'],
  ])('%i makes a POST a %s, and keeps its headers within the origin', async (status, method, body) => {
    const service = await redirecting(status, 'next');
    expect(await send(service.url, POST)).toMatchObject({ status: 200, body: '/next' });
    expect(service.requests[1]).toMatchObject({ method, body, headers: { 'x-key': 'secret' } });
    expect(service.requests[1].headers['content-type']).toBe(body ? 'text/plain' : undefined);
  });

  test.each([302, 307])("%i to another origin carries none of the request's headers", async (status) => {
    const other = await startService((response) => response.end());
    const service = await redirecting(status, other.url);
    await send(service.url.replace('//', '//user:secret@'), { ...POST, headers: { cookie: 'a', 'x-key': 'b' } });
    expect(Object.keys(other.requests[0].headers).filter((name) => /authorization|cookie|key/.test(name))).toEqual([]);
  });

  test.each([
    ['UTF-8', Buffer.from('/café').toString('latin1')],
    ['percent-encoding', '/caf%C3%A9'],
  ])('follow a location in %s', async (_what, location) => {
    expect((await send((await redirecting(302, location)).url)).body).toBe('/caf%C3%A9');
  });

  test('end after ten', async () => {
    const service = await redirecting(302, '/');
    expect(await send(service.url)).toEqual(failure('limit of 10 times'));
    expect(service.requests).toHaveLength(11);
  });

  test('lead only to HTTP', async () => {
    expect(await send((await redirecting(302, 'data:,text')).url)).toEqual(failure('no HTTP address'));
  });
});

describe('the body of a reply', () => {
  test.each([
    ['gzip', gzipSync],
    ['GZIP', gzipSync],
    ['br', brotliCompressSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
  ])('is unpacked from %s', async (encoding, pack) => {
    expect((await replyOf({ 'content-encoding': encoding }, pack('Zoë'))).body).toBe('Zoë');
  });

  test('is empty for HEAD, whatever its encoding', async () => {
    expect((await replyOf({ 'content-encoding': 'gzip' }, gzipSync('x'), { method: 'HEAD' })).body).toBe('');
  });

  test.each([
    ['gzip', 'not valid gzip'],
    ['squeeze', 'unknown content encoding "squeeze"'],
  ])('that is not the %s it claims to be is a failure', async (encoding, words) => {
    expect(await replyOf({ 'content-encoding': encoding }, 'plain')).toEqual(failure(words));
  });

  test.each([
    ['text/plain', Buffer.from('\ufeff€ë')],
    ['text/plain; charset=windows-1252', Buffer.of(0x80, 0xeb)],
    ['text/plain;Charset="UTF-16LE"', Buffer.from('€ë', 'utf16le')],
    ['text/plain; charset=unheard-of', Buffer.from('€ë')],
  ])('is decoded as %s', async (type, bytes) => {
    expect((await replyOf({ 'content-type': type }, bytes)).body).toBe('€ë');
  });

  test('may be as large as the limit and no larger, packed or not', async () => {
    const over = 'x'.repeat(MEGABYTE + 1);
    expect((await replyOf({}, over.slice(1))).body).toHaveLength(MEGABYTE);
    expect(await replyOf({}, over)).toEqual(failure('limit of 1 MB'));
    expect(await replyOf({ 'content-encoding': 'gzip' }, gzipSync(over))).toEqual(failure('limit of 1 MB'));
  });
});

describe('a failure names its cause', () => {
  test.each([
    ['never starts', () => undefined],
    ['never ends', (response) => response.write('Some')],
  ])('a reply that %s', async (_what, answer) => {
    expect(await send((await startService(answer)).url, { timeoutSeconds: 0.1 })).toEqual(failure('limit of 0.1 s'));
  });

  test('a closed port', async () => {
    const service = await startService(() => undefined);
    await service.close();
    expect(await send(service.url)).toEqual(failure('the connection was refused'));
  });

  test('a reply that breaks off', async () => {
    const service = await startService((response) => response.write('Some', () => response.socket.end()));
    expect(await send(service.url)).toEqual(failure('before its reply was whole'));
  });

  test('HTTPS to a port that speaks HTTP', async () => {
    const service = await startService(() => undefined);
    expect(await send(service.url.replace('http', 'https'))).toEqual(failure('does not speak HTTPS'));
  });
});

test('a run that is stopped gets its reason, and no outcome to write down', async () => {
  const run = new AbortController();
  const service = await startService(() => run.abort(new Error('Stopped.')));
  await expect(send(service.url, {}, run.signal)).rejects.toThrow('Stopped.');
});
