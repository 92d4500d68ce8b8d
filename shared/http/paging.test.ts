import fc from 'fast-check';
import { expect, test } from 'vitest';
import { card, failureOf, jsonReply, problemsOf, resultOf } from '../engine/engine.fixture.ts';

const flow = (inputs) => [card('all', 'http.request', { url: 'http://shop.test/a?size=2', ...inputs })];

async function fetched(inputs, answer) {
  const requests = [];
  const http = (_call, request) => {
    requests.push(request);
    const [data, headers, status] = answer(new URL(request.url).searchParams, request);
    const reply = jsonReply(data, status);
    return { ...reply, headers: { ...reply.headers, ...headers } };
  };
  return { requests, ...(await resultOf(flow(inputs), { host: { http } })) };
}

const STYLES = {
  page: [{}, (query, all) => [{ rows: all.slice(2 * query.get('page') - 2, 2 * query.get('page')) }]],
  offset: [{ pageParameter: 'skip' }, (query, all) => [all.slice(+query.get('skip'), +query.get('skip') + 2)]],
  cursor: [
    { cursorPath: 'meta.next', itemsPath: 'data.rows' },
    (query, all, at = +query.get('cursor')) => [
      { data: { rows: all.slice(at, at + 2) }, meta: { next: at + 2 < all.length ? at + 2 : null } },
    ],
  ],
  link: [
    {},
    (query, all, at = +query.get('at')) => [
      all.slice(at, at + 2),
      { link: `</a?at=0>; rel="first"${at + 2 < all.length ? `, </a?at=${at + 2}>; rel="next"` : ''}` },
    ],
  ],
};

test.each(Object.entries(STYLES))('paging by %s gives every item once, in order', (paging, [inputs, answer]) =>
  fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(), { maxLength: 9 }), async (all) => {
      const result = await fetched({ paging, ...inputs }, (query) => answer(query, all));
      expect(result).toMatchObject({ data: all, hasMore: false });
    }),
    { numRuns: 20 },
  ),
);

test('the cap stops it, and the card says that there is more', async () => {
  const result = await fetched({ paging: 'page', maxPages: 3, start: 0 }, (query) => [[query.get('page')]]);
  expect(result).toMatchObject({ data: ['0', '1', '2'], pages: 3, hasMore: true });
});

test('a cursor that comes round again stops it', async () => {
  const next = { null: 'a', a: 'b', b: 'a' };
  const answer = (query) => [{ items: [query.get('cursor')], next: next[query.get('cursor')] }];
  expect(await fetched({ paging: 'cursor', cursorPath: 'next' }, answer)).toMatchObject({ data: [null, 'a', 'b'] });
});

test('a service that ignores the parameter gives its page once', async () => {
  expect((await fetched({ paging: 'page' }, () => [[1, 2]])).data).toEqual([1, 2]);
});

test('the parameter takes the place of one in the address, or goes in the body', async () => {
  const inAddress = await fetched({ paging: 'page', url: 'http://shop.test/?page=9&q=a%20b' }, () => [[]]);
  expect(inAddress.requests[0].url).toBe('http://shop.test/?q=a%20b&page=1');
  const inBody = await fetched({ paging: 'offset', pageIn: 'body', method: 'POST', body: { q: 1 } }, () => [[]]);
  expect(inBody.requests[0].body).toBe('{"q":1,"offset":0}');
});

test("a next page at another origin gets none of the request's headers", async () => {
  const answer = (_query, { url }) => [{ value: [url], next: url.includes('shop') ? 'http://other.test/2' : '' }];
  const { requests } = await fetched({ paging: 'cursor', cursorPath: 'next', headers: { key: 'k' } }, answer);
  expect(requests.map(({ url, headers }) => [url, headers])).toEqual([
    ['http://shop.test/a?size=2', { key: 'k' }],
    ['http://other.test/2', {}],
  ]);
});

test('an allowed error keeps the items before it', async () => {
  const answer = (query) => (query.get('page') === '1' ? [[7]] : [{}, {}, 503]);
  const result = await fetched({ paging: 'page', allowErrors: true }, answer);
  expect(result).toMatchObject({ data: [7], success: false, hasMore: true });
});

test('a wrong path to the items names the list that there is', async () => {
  const host = { http: () => jsonReply({ results: [1], count: 1 }) };
  expect(await failureOf(flow({ paging: 'page', itemsPath: 'result' }), { host })).toMatchObject({
    field: 'itemsPath',
    message: expect.stringContaining('It has a list at "results"'),
  });
});

test('each style has its own inputs', () => {
  expect(problemsOf(flow({ paging: 'cursor' }))).toMatchObject([{ field: 'cursorPath' }]);
  expect(problemsOf(flow({ maxPages: 2 }))).toMatchObject([{ field: 'maxPages' }]);
  expect(problemsOf(flow({ paging: '{{input}}' }))).toMatchObject([{ field: 'paging' }]);
});
