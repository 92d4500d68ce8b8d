import { expect, test } from 'vitest';
import { card, jsonReply, prepare } from '../engine/engine.fixture.ts';

const status = (code, headers = {}) => ({ ...jsonReply(null, code), headers });

async function tried(retries, outcomes) {
  const waits = [];
  let tries = 0;
  const host = { http: () => outcomes[tries++] ?? status(200), sleep: (_call, ms) => waits.push(ms) && null };
  const end = await prepare([card('it', 'http.request', { url: 'http://shop.test', retries })], { host }).start();
  return { status: end.status, tries, waits };
}

test.each([
  [0, [status(503)], 'failed', 1],
  [2, [status(500), status(429)], 'succeeded', 3],
  [1, [status(502), status(502)], 'failed', 2],
  [3, [status(404)], 'failed', 1],
  [3, [{ failure: 'reset.', mayPass: true }], 'succeeded', 2],
  [3, [{ failure: 'too large.' }], 'failed', 1],
  [3, [status(429, { 'retry-after': '3600' })], 'failed', 1],
])('with %i retries, %j has %s after %i tries', async (retries, outcomes, ending, tries) => {
  expect(await tried(retries, outcomes)).toMatchObject({ status: ending, tries });
});

test('the wait grows, unless the service names one in seconds or as a date', async () => {
  const asked = ['7', 'Fri, 31 Jan 2025 09:30:12 GMT'].map((when) => status(429, { 'retry-after': when }));
  const { waits } = await tried(5, [status(500), status(500), status(500), ...asked]);
  expect(waits.slice(0, 3).map((ms) => Math.ceil(Math.log2(ms / 500)) + 0)).toEqual([0, 1, 2]);
  expect(waits.slice(3)).toEqual([7000, 12_000]);
});
