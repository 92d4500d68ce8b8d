// The ways to a service, with a real proxy and a real TLS server.
import { once } from 'node:events';
import { createServer } from 'node:https';
import { createProxy } from 'proxy';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import { card, flowOf } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const server = sharedServer();
const certificate = generate([{ name: 'commonName', value: 'localhost' }], { keyType: 'ec', algorithm: 'sha256' });

async function listening(listener) {
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void listener.close().closeAllConnections());
  return listener.address().port;
}

async function startTls() {
  const { cert, private: key } = await certificate;
  const answer = ({ url }, response) =>
    (url.startsWith('/to/') ? response.writeHead(302, { location: url.slice(4) }) : response).end('safe');
  return `https://127.0.0.1:${await listening(createServer({ cert, key }, answer))}`;
}

async function startProxy(credentials?: string) {
  const asked = [];
  const proxy = createProxy();
  proxy.authenticate = ({ method, url, headers }) => {
    asked.push(`${method} ${url}`);
    return !credentials || headers['proxy-authorization'] === `Basic ${btoa(credentials)}`;
  };
  return { asked, proxyHost: '127.0.0.1', proxyPort: await listening(proxy) };
}

async function got(inputs) {
  const { output, error } = await server.run(flowOf(card('get', 'http.request', inputs)));
  return output?.body ?? error.message;
}

test('a certificate of its own is refused, unless that is asked for, and then for that origin alone', async () => {
  const [url, other] = [await startTls(), await startTls()];
  expect(await got({ url })).toMatch(/certificate cannot be trusted.*ignoreSSL/);
  expect(await got({ url, ignoreSSL: true })).toBe('safe');
  expect(await got({ url })).toContain('cannot be trusted');
  expect(await got({ url: `${url}/to/${other}`, ignoreSSL: true })).toContain('cannot be trusted');
});

test('HTTP goes to a proxy as it is, and HTTPS through a tunnel', async () => {
  const { asked, ...proxy } = await startProxy();
  const [plain, url] = [await startService((response) => response.end('plain')), await startTls()];
  expect(await got({ url: `${plain.url}/a?b=1`, ...proxy })).toBe('plain');
  expect(await got({ url, ...proxy, ignoreSSL: true })).toBe('safe');
  expect(asked).toEqual([`GET ${plain.url}/a?b=1`, `CONNECT ${new URL(url).host}`]);
  expect(await got({ url, ...proxy })).toContain('cannot be trusted');
});

test("a proxy's password goes to the proxy alone, and its refusal is told", async () => {
  const { proxyPort } = await startProxy('me:p@ss');
  const service = await startService((response) => response.end('plain'));
  expect(await got({ url: service.url, proxyHost: `http://me:p%40ss@127.0.0.1:${proxyPort}` })).toBe('plain');
  expect(service.requests[0].headers['proxy-authorization']).toBeUndefined();
  expect(await got({ url: service.url, proxyHost: '127.0.0.1', proxyPort })).toContain('407');
  await service.close();
  expect(await got({ url: 'http://127.0.0.1:1', proxyHost: service.url })).toMatch(/through the proxy.*refused/);
});

test("a connector's sign-in and its actions take its proxy and its trust", async () => {
  const { asked, ...proxy } = await startProxy();
  const script = `def way = [proxyHost: inputs.proxyHost, proxyPort: inputs.proxyPort, ignoreSSL: true]
    def reply = connector.http { baseUrl inputs.url; proxyHost way.proxyHost; proxyPort way.proxyPort; ignoreSSL true }
    way + [baseUrl: inputs.other, first: reply.body]`;
  const actions = [{ name: 'go', script: '[connectorInstance.first, context.http { }.body]' }];
  const parameters = { ...proxy, url: await startTls(), other: await startTls() };
  await server.api('POST', '/import', {
    connectorTypes: [{ name: 'far', script, actions }],
    connectors: [{ name: 'far', type: 'far', parameters }],
  });
  const { output } = await server.run(flowOf({ ...card('go', 'connector.action'), connector: 'far', action: 'go' }));
  expect([output, asked.length]).toEqual([['safe', 'safe'], 2]);
});
