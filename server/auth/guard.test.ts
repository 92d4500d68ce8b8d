import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { named } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';

const server = sharedServer();

/** Always to the test's server, whatever the headers say. `fetch` would not let them name another Host. */
async function ask(headers, { path = '/api/health', method = 'GET', body = '' } = {}) {
  const [response] = await once(request(server.url + path, { method, headers }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

test.each(['localhost', 'LOCALHOST:4380', '127.0.0.1:5173', '[::1]:4380'])('answers for the Host %s', async (host) => {
  expect((await ask({ host })).status).toBe(200);
  expect((await ask({ host, origin: `http://${host}` })).status).toBe(200);
});

test.each(['site.example', 'localhost.site.example', '127.0.0.1.site.example', 'site.example@localhost', '192.0.2.1'])(
  'refuses the Host %s',
  async (host) => {
    const { status, text } = await ask({ host, origin: `http://${host}` });
    expect(status).toBe(403);
    expect(JSON.parse(text).error.message).toContain(`Host "${host}"`);
  },
);

test.each(['http://site.example', 'null', 'http://localhost:4381', 'https://localhost:4380', ''])(
  'refuses the Origin "%s"',
  async (origin) => {
    const { status, text } = await ask({ host: 'localhost:4380', origin });
    expect(status).toBe(403);
    expect(JSON.parse(text).error.message).toContain(`Origin "${origin}"`);
  },
);

test.each(['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip', 'via'])(
  'refuses a request with %s',
  async (name) => {
    const { status, text } = await ask({ [name]: '127.0.0.1' });
    expect(status).toBe(403);
    expect(text).toContain(`proxy forwards (${name})`);
  },
);

test.each(['/', '/flows/Any', '/assets/any.js', '/api/export', '/nowhere'])('guards %s too', async (path) => {
  expect((await ask({ host: 'site.example' }, { path })).status).toBe(403);
});

test('a form that another site posts changes nothing', async () => {
  const headers = { origin: 'http://site.example', 'content-type': 'text/plain' };
  const posted = await ask(headers, { path: '/api/import', method: 'POST', body: JSON.stringify(named('Planted')) });
  expect(posted.status).toBe(403);
  expect((await server.api('GET', '/flows/Planted')).status).toBe(404);
});

test.each(['/', '/flows', '/flows/a%2Fb.json'])('serves the designer at %s, kept to its own origin', async (path) => {
  const { status, headers, text } = await ask({}, { path });
  expect(status).toBe(200);
  expect(headers['content-security-policy']).toMatch(/default-src 'self'.*frame-ancestors 'none'/);
  expect(headers['cache-control']).toContain('max-age=0');
  const asset = await ask({}, { path: /\/assets\/[^"]+\.js/.exec(text)[0] });
  expect(asset.headers['cache-control']).toContain('immutable');
  expect(asset.headers['content-security-policy']).toBe(headers['content-security-policy']);
});
