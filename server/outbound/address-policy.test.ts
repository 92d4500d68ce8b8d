// The policy is judged as a function. Nothing here makes a connection.
import { expect, test } from 'vitest';
import { isAddressRange, isLoopback, refusalOfAddress } from './address-policy.ts';

const OWN = { isExposed: false, allowedAddresses: [] };

test.each(['127.0.0.1', '::1', '10.0.0.5', '192.168.1.1', 'fd00::1', '203.0.113.7', '169.253.255.255', '169.255.0.0'])(
  'allows %s',
  (address) => expect(refusalOfAddress(address, OWN)).toBeUndefined(),
);

test.each(['169.254.0.1', '169.254.255.255', '::ffff:169.254.0.1', '::ffff:a9fe:1', 'fe80::1', 'fe80::1%eth0'])(
  'refuses %s, and names the setting',
  (address) => expect(refusalOfAddress(address, OWN)).toMatch(/link-local.*FLOWDECK_ALLOWED_ADDRESSES/),
);

test.each([
  ['169.254.0.1', '169.254.0.1', true],
  ['169.254.0.2', '169.254.0.1', false],
  ['::ffff:169.254.0.1', '169.254.0.0/24', true],
  ['169.254.1.1', '169.254.0.0/24', false],
  ['fe80::1', 'FE80:0::1', true],
  ['fe80::1', 'fe80::/10', true],
  ['fe80::1', '0.0.0.0/0', false],
])('%s is let through by %s: %s', (address, range, isAllowed) => {
  expect(refusalOfAddress(address, { ...OWN, allowedAddresses: [range] }) === undefined).toBe(isAllowed);
});

test('knows loopback hosts', () => {
  const loopback = ['localhost', 'LocalHost', '127.0.0.1', '127.8.9.10', '::1', '[::1]', '::ffff:127.0.0.1'];
  const others = ['', '0.0.0.0', '::', '10.0.0.1', 'localhost.example', '127.0.0.1.example'];
  expect([...loopback, ...others].filter(isLoopback)).toEqual(loopback);
});

test('knows addresses and ranges', () => {
  expect(['10.0.0.0/8', '::1', '10.0.0.0/33', 'host.example'].filter(isAddressRange)).toEqual(['10.0.0.0/8', '::1']);
});

test('an exposed server calls only public addresses, and those that it is allowed', () => {
  const policy = { isExposed: true, allowedAddresses: ['10.1.0.0/16'] };
  const allowed = ['93.184.215.14', '2606:4700::1', '10.1.2.3'];
  const refused = [
    '127.0.0.1',
    '::1',
    '0.0.0.0',
    '::',
    '10.0.0.5',
    '::ffff:192.168.1.1',
    '100.64.0.1',
    'fd00::1',
    '64:ff9b::a00:1',
  ];
  expect([...allowed, ...refused].filter((address) => !refusalOfAddress(address, policy))).toEqual(allowed);
});
