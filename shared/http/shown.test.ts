import { expect, test } from 'vitest';
import { isSecretName, showOutcome, showRequest } from './shown.ts';

test('a secret is known by its name', () => {
  const secret = 'Authorization Set-Cookie X-API-Key apiKey key access_token client_secret password X-Auth sig';
  const harmless = 'author keyword monkey page_token nextPageToken token_type token_endpoint Idempotency-Key accept';
  expect(secret.split(' ').filter((name) => !isSecretName(name))).toEqual([]);
  expect(harmless.split(' ').filter(isSecretName)).toEqual([]);
});

test('a request is shown without its secrets', () => {
  const request = {
    method: 'POST',
    url: 'https://me:pw@shop.test/a?q=1&api_key=k',
    headers: { authorization: 'Bearer t', 'x-team': 'a' },
    body: 'user=me&password=pw',
  };
  expect(showRequest(request)).toEqual({
    method: 'POST',
    url: 'https://********@shop.test/a?q=1&api_key=********',
    headers: { authorization: 'Bearer ********', 'x-team': 'a' },
    body: 'user=me&password=********',
  });
});

test('so is a reply, also where it is cut in the middle of one', () => {
  const body = `{"n": "${'x'.repeat(9900)}", "token" : "a\\"${'b'.repeat(30_000)}"}`;
  const shown = showOutcome({ status: 200, statusText: 'OK', headers: { 'set-cookie': 's=1' }, body });
  expect(shown).toMatchObject({
    headers: { 'set-cookie': '********' },
    body: expect.stringMatching(/"token" : "\*{8}$/),
  });
});
