import fc from 'fast-check';
import { expect, test } from 'vitest';
import { card, jsonReply, resultOf } from '../engine/engine.fixture.ts';
import { RunError } from '../runtime/errors.ts';
import { cardOfCurl } from './from-curl.ts';

const URL = 'https://api.shop.test/a';
const POSTED = { url: URL, method: 'POST' };
const FORM = 'x-www-form-urlencoded';

test.each([
  ['bare', 'curl shop.test', { url: 'http://shop.test' }],
  ['a query', `curl -sSL '${URL}?t=1&t=2&q=a%20b' | jq .`, { url: URL, query: { t: ['1', '2'], q: 'a b' } }],
  ['a query that pairs cannot say', `curl '${URL}?flag&a=%FF'`, { url: `${URL}?flag&a=%FF` }],
  [
    'Chrome for bash',
    `curl '${URL}' \\\n  -H 'content-type: application/json' \\\n  -H 'sec-fetch-mode: cors' \\\n  --data-raw $'{"n":"it\\'s \\u00e9","id":9007199254740993}' \\\n  --compressed`,
    { ...POSTED, body: { n: "it's é", id: 9007199254740993n } },
  ],
  [
    'Chrome for cmd',
    `curl ^"${URL}?a=1^&b=2^" ^\r\n  -H ^"x-a: b^" ^\r\n  --data-raw ^"^{^\\^"n^\\^":1^}^"`,
    { ...POSTED, query: { a: '1', b: '2' }, headers: { 'x-a': 'b' }, body: { n: 1 } },
  ],
  ['a page of docs', `$ curl\u00a0-XPUT “${URL}” \\  \n -d ‘{}’ # replace it`, { url: URL, method: 'PUT', body: {} }],
  [
    'a form',
    `curl ${URL} -d a=1 --data-urlencode 'b=x&y'`,
    { ...POSTED, body: { a: '1', b: 'x&y' }, contentType: FORM },
  ],
  ['data as a query', `curl -G ${URL} -d a=1`, { url: URL, query: { a: '1' } }],
  [
    'Postman',
    `curl --location --request POST '${URL}' --form 'a="b"'`,
    { ...POSTED, body: { a: 'b' }, contentType: 'form-data' },
  ],
  ['XML', `curl ${URL} -H Content-Type:text/xml -d '<a/>'`, { ...POSTED, body: '<a/>', contentType: 'text/xml' }],
  [
    'the way there',
    `curl -k -m 5 --retry 2 -x proxy.test:3128 -o out.pdf --url ${URL}`,
    { url: URL, ignoreSSL: true, timeoutSeconds: 5, retries: 2, proxyHost: 'proxy.test:3128', returnType: 'file' },
  ],
])('reads %s', (_what, command, inputs) => {
  expect(cardOfCurl(command)).toEqual({ inputs, notes: [] });
});

test.each([
  ["-H 'Authorization: Bearer abc'", 'Bearer token', { token: 'abc' }],
  ["-u 'zoë:p:w'", 'Basic', { username: 'zoë', password: 'p:w' }],
  ['-u sk_1:', 'API key', { keyName: 'Authorization', key: 'Basic c2tfMTo=' }],
  ["-H 'X-Api-Key: abc'", 'API key', { place: 'header', keyName: 'X-Api-Key', key: 'abc' }],
  ['-G -d api_key=abc', 'API key', { place: 'query', keyName: 'api_key', key: 'abc' }],
  ['-b s=abc', 'API key', { keyName: 'Cookie', key: 's=abc' }],
])('%s can move to a connector', (options, type, parameters) => {
  const { connector, inputs } = cardOfCurl(`curl ${options} ${URL}`).moved;
  expect(connector).toMatchObject({
    name: 'shop.test',
    type,
    parameters: { baseUrl: 'https://api.shop.test', ...parameters },
  });
  expect(inputs).toEqual({ url: '/a' });
});

test('what cannot be carried over is told', () => {
  expect(cardOfCurl(`curl ${URL} -F f=@a.png --cert c.pem -H "X-A: $MY_TEAM"`).notes).toEqual([
    expect.stringContaining('the file a.png'),
    'The option --cert is left out.',
    'Put values in the place of $MY_TEAM.',
  ]);
  expect(() => cardOfCurl("curl \\\n 'a")).toThrow('The quote in line 2');
  expect(() => cardOfCurl('curl -v')).toThrow('has no address');
});

test('any text in a command is sent as that text', () => {
  const text = fc.string({ unit: fc.constantFrom('{{', '}}', '{', '\\', '$', '"', "'", ' ', '#', '|', '&', 'é', 'a') });
  return fc.assert(
    fc.asyncProperty(text, async (note) => {
      const { inputs } = cardOfCurl(
        `curl ${URL} --json '${JSON.stringify({ _value: note }).replaceAll("'", "'\\''")}'`,
      );
      const http = (_call, { body }) => jsonReply(JSON.parse(body));
      expect((await resultOf([card('it', 'http.request', inputs)], { host: { http } })).data).toEqual({ _value: note });
    }),
  );
});

test('any jumble is read, or refused in words', () => {
  const piece = fc.constantFrom(
    ...'-H -d -F -u -X -G -sX --url \' " $\' \\ ^ ^" \n # | a:b a=b @ % http://a ?'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      try {
        expect(cardOfCurl(`curl ${pieces.join('')}`).inputs).toHaveProperty('url');
      } catch (error) {
        expect(error).toBeInstanceOf(RunError);
      }
    }),
    { numRuns: 2000 },
  );
});
