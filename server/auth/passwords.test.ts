import { expect, test } from 'vitest';
import { isPasswordOf } from './passwords.ts';

test('a hash is checked at its own cost, and a crowd is turned away', async () => {
  // The first test vector of RFC 7914, which is of the empty password.
  const key = Buffer.from('77d6576238657b203b19ca42c18a0497f16b4844e3074ae8dfdffa3fede21442', 'hex');
  const hash = `scrypt$16$1$1$$${key.toString('base64url')}`;
  const checks = await Promise.allSettled(Array.from({ length: 36 }, () => isPasswordOf(hash, '')));
  expect(checks.map(({ value, reason }) => value ?? reason.status)).toEqual([...new Array(34).fill(true), 503, 503]);
  expect(await isPasswordOf(hash, 'another')).toBe(false);
});
