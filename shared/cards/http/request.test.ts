import { expect, test } from 'vitest';
import { card, failureOf, jsonReply, resultOf } from '../../engine/engine.fixture.ts';

const flow = (inputs) => [card('call', 'http.request', { url: 'http://shop.test/orders', ...inputs })];

async function sent(inputs, input = null) {
  const requests = [];
  const http = (_call, request) => {
    requests.push(request);
    return jsonReply(null);
  };
  await resultOf(flow(inputs), { input, host: { http } });
  return requests[0];
}

test('a value in an address stays one segment or one query value', async () => {
  const input = { base: 'http://shop.test/v1', id: '../a b?c#d', word: 'x&y=z' };
  const { url } = await sent({ url: '{{input.base}}/{{input.id}}?q={{input.word}}' }, input);
  expect(url).toBe('http://shop.test/v1/..%2Fa%20b%3Fc%23d?q=x%26y%3Dz');
  expect(await failureOf(flow({ url: 'http://shop.test/a/{{input}}/b' }), { input: '..' })).toMatchObject({
    field: 'url',
  });
});

test('a list in the query repeats its key, and null is left out', async () => {
  const { url } = await sent({ url: 'http://shop.test/?page=1', query: { tag: ['a', 'é'], none: null, n: 2 } });
  expect(url).toBe('http://shop.test/?page=1&tag=a&tag=%C3%A9&n=2');
});

test('an object goes as JSON with every digit, and a GET sends no body', async () => {
  expect(await sent({ method: 'post', body: { id: 2n ** 64n }, headers: { 'X-Try': 1 } })).toMatchObject({
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-try': '1' },
    body: '{"id":18446744073709551616}',
  });
  expect(await sent({ body: { id: 1 } })).toMatchObject({ method: 'GET', body: null });
});

test('a header with a line break is refused', async () => {
  expect(await failureOf(flow({ headers: { note: '{{input}}' } }), { input: 'a\r\nb: c' })).toMatchObject({
    field: 'headers',
    message: 'The header "note" has a line break in its value.',
  });
});

test('a status outside 2xx fails and is quoted, without the query, unless errors are allowed', async () => {
  const host = { http: () => ({ ...jsonReply({ error: 'sold out' }, 409), statusText: 'Conflict' }) };
  expect((await failureOf(flow({ query: { key: 'secret' } }), { host })).message).toBe(
    'GET http://shop.test/orders answered 409 Conflict: {"error":"sold out"}',
  );
  expect(await resultOf(flow({ allowErrors: true }), { host })).toMatchObject({
    statusCode: 409,
    success: false,
    data: { error: 'sold out' },
  });
});

test('a reply that claims to be JSON and is not says where it goes wrong', async () => {
  const host = { http: () => ({ ...jsonReply(null), body: '{"a":' }) };
  expect((await failureOf(flow({}), { host })).message).toMatch(/cannot be read as JSON.*line 1, column 6/);
});
