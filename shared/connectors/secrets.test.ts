import { expect, test } from 'vitest';
import { Secrets } from './secrets.ts';

test('a long key with many lines is masked as it is and in JSON', () => {
  const key = `-----BEGIN KEY-----\n${'aB+/cd0123456789'.repeat(4).concat('\n').repeat(100)}-----END KEY-----\n`;
  const secrets = new Secrets([key]);
  expect([key, JSON.stringify({ key })].map((text) => secrets.mask(text))).toEqual(['********', '{"key":"********"}']);
});

test('ordinary data is left alone by a short secret, and its keys by a plain word', () => {
  const data = { id: '1234', new_password: 'none' };
  expect(new Secrets(['123', 'password']).maskIn(data)).toEqual(data);
});
