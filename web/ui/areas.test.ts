import { expect, test } from 'vitest';
import { areaOf } from './areas.ts';

test.each([
  ['/', 'Flows'],
  ['/flows/data', 'Flows'],
  ['/connector-types/Shop', 'Connectors'],
  ['/oauth/callback', 'Connectors'],
  ['/data/shop/order', 'Data'],
  ['/runs/', 'Runs'],
  ['/accounts', 'Accounts'],
])('%s is in the area %s', (path, area) => {
  expect(areaOf(path)).toBe(area);
});
