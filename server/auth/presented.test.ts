import { expect, test } from 'vitest';
import { refusalOfOtherSite } from './guard.ts';
import { addressOf } from './presented.ts';

test.each([
  ['192.0.2.1:5000', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['[2001:db8:1:2:3::4]:5000', '2001:db8:1:2::/64'],
  ['not an address', '127.0.0.1'],
])('a caller from %s counts as %s', (ip, address) => {
  expect(addressOf({ ip, socket: { remoteAddress: '127.0.0.1' } })).toBe(address);
});

test.each([
  ['https://flows.example.com', 'flows.example.com', true],
  ['https://flows.example.com', '127.0.0.1:4380', true],
  ['http://127.0.0.1:4380', '127.0.0.1:4380', true],
  ['http://flows.example.com', 'flows.example.com', false],
  ['https://wiki.example.com', 'flows.example.com', false],
])('behind a proxy, the Origin %s with the Host %s is our own: %s', (origin, host, isOwn) => {
  const refusal = refusalOfOtherSite({ method: 'POST', headers: { origin, host } }, 'https://flows.example.com');
  expect(refusal === undefined).toBe(isOwn);
});
