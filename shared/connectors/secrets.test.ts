import { expect, test } from 'vitest';
import { Secrets } from './secrets.ts';

test('a long key with many lines is masked as it is and in JSON', () => {
  const key = `${Array.from({ length: 20_000 }, (_, n) => n.toString(36))
    .join('+')
    .replace(/.{64}/g, '$&\n')}END OF KEY`;
  const secrets = new Secrets([key]);
  expect(secrets.mask(key) + secrets.mask(JSON.stringify(key))).toMatch(/^\*+"\*+"$/);
});

test('a secret is masked also where a message cuts it short', () => {
  const secrets = new Secrets(['eyJhbGciOiJIUzI1NiJ9']);
  expect(secrets.mask('Refused eyJhbGciOi… and eyJhbGx…')).toBe('Refused ********… and eyJhbGx…');
});

test('ordinary data is left alone by a short secret, and its keys by a plain word', () => {
  const data = { id: '1234', new_password: 'none' };
  expect(new Secrets(['123', 'password']).maskIn(data)).toEqual(data);
});
