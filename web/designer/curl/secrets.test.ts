import { expect, test } from 'vitest';
import { siftSecrets } from './secrets.ts';

test('secrets are found by their name, wherever a command can put them', () => {
  const { inputs, names } = siftSecrets({
    url: '/login',
    headers: { Accept: 'text/plain', Cookie: 'a=1' },
    query: { api_key: 'k', pageToken: '2' },
    body: { users: [{ name: 'Ada', password: 'p' }] },
    proxyHost: 'http://me:p@proxy',
  });
  expect(names).toEqual(['Cookie', 'api_key', 'password', "the proxy's address"]);
  expect(inputs).toEqual({
    url: '/login',
    headers: { Accept: 'text/plain' },
    query: { pageToken: '2' },
    body: { users: [{ name: 'Ada' }] },
    proxyHost: 'http://proxy',
  });
});
