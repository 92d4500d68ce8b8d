import { expect, test, vi } from 'vitest';
import { SAMPLE_API } from '#shared/cards/http/request.ts';
import { readSettings } from '../settings.ts';
import { createWorld } from './world.ts';

vi.mock('undici', () => {
  throw new Error('The sample shop must answer without loading the network client.');
});

const world = createWorld(readSettings({}));

async function ask(path, method = 'GET') {
  const request = { method, url: SAMPLE_API + path, headers: {}, body: null, timeoutSeconds: null };
  const { status, body } = await world.http('call', request, new AbortController().signal);
  return { status, data: JSON.parse(body) };
}

test('the sample shop lists, filters and finds', async () => {
  const { data: orders } = await ask('/orders');
  expect(orders).toHaveLength(1000);
  expect((await ask('/orders?status=open&address.country=FR&address.country=DE')).data).toEqual(
    orders.filter(({ status, address }) => status === 'open' && ['FR', 'DE'].includes(address.country)),
  );
  expect((await ask('/orders?page=2&limit=3')).data).toEqual(orders.slice(3, 6));
  expect((await ask('/orders/1003')).data).toEqual(orders[2]);
});

test.each([
  ['GET', '/', 404],
  ['GET', '/products/0', 404],
  ['POST', '/orders', 405],
])('the sample shop answers %s %s with %i', async (method, path, status) => {
  expect(await ask(path, method)).toEqual({ status, data: { error: expect.any(String) } });
});
