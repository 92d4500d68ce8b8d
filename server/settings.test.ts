import { expect, test } from 'vitest';
import { DEFAULT_LIMITS, MEGABYTE } from '#shared/runtime/limits.ts';
import { readSettings } from './settings.ts';

test('a setting that is absent or empty has its default', () => {
  expect(readSettings({ FLOWDECK_MAX_CARDS: '' })).toMatchObject({ limits: DEFAULT_LIMITS, allowedAddresses: [] });
});

test.each([
  ['FLOWDECK_MAX_BODY_MB', 'bodyBytes', 50 * MEGABYTE],
  ['FLOWDECK_MAX_NESTING', 'nesting', 50],
  ['FLOWDECK_MAX_CARDS', 'cards', 50],
  ['FLOWDECK_MAX_FLOW_DEPTH', 'childFlowDepth', 50],
  ['FLOWDECK_MAX_CALL_DEPTH', 'scriptCallDepth', 50],
  ['FLOWDECK_MAX_LIST_ITEMS', 'listItems', 50],
  ['FLOWDECK_MAX_MEMORY_MB', 'memoryBytes', 50 * MEGABYTE],
])('%s sets %s', (name, limit, value) => {
  expect(readSettings({ [name]: '50' }).limits).toEqual({ ...DEFAULT_LIMITS, [limit]: value });
});

test('allowed addresses are parted by commas or spaces', () => {
  const { allowedAddresses } = readSettings({ FLOWDECK_ALLOWED_ADDRESSES: '10.0.0.0/8, ::1 fe80::/10' });
  expect(allowedAddresses).toEqual(['10.0.0.0/8', '::1', 'fe80::/10']);
});

test.each([
  ['FLOWDECK_RUNNERS', '0'],
  ['FLOWDECK_MAX_BODY_MB', '1.5'],
  ['FLOWDECK_MAX_MEMORY_MB', '2GB'],
  ['FLOWDECK_MAX_MEMORY_MB', '1'],
  ['FLOWDECK_MAX_MEMORY_MB', '1073741824'],
  ['FLOWDECK_ALLOWED_ADDRESSES', 'host.example'],
])('%s=%s is refused by name', (name, text) => {
  expect(() => readSettings({ [name]: text })).toThrow(new RegExp(`^${name} .*"${text}"`));
});
