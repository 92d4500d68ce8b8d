import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { testStore } from '../store/database.fixture.ts';
import { Throttle } from './throttle.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

/** Fails as often as it may, sitting out each wait, and gives the waits. */
async function persist(throttle: Throttle, times: number, attemptOf: (index: number) => object) {
  const waits = [];
  for (let index = 0; index < times; index++) {
    const seconds = await throttle.begin(attemptOf(index));
    waits.push(seconds);
    vi.setSystemTime(Date.now() + seconds * 1000);
    if (seconds > 0) await throttle.begin(attemptOf(index));
  }
  return waits;
}

test('the wait of one caller doubles up to five minutes, and is forgotten after an hour', async () => {
  const throttle = new Throttle(await testStore());
  const guess = () => ({ name: 'ada', address: '192.0.2.1' });
  expect(await persist(throttle, 16, guess)).toEqual([0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
  vi.setSystemTime(Date.now() + 3_600_001);
  expect(await persist(throttle, 6, guess)).toEqual([0, 0, 0, 0, 0, 1]);
});

test('strangers hold a name up for half a minute at most, and not where its owner has signed in', async () => {
  const throttle = new Throttle(await testStore());
  const home = { name: 'ada', address: '198.51.100.1' };
  await throttle.begin(home);
  await throttle.succeed(home);
  const waits = await persist(throttle, 18, (index) => ({ name: 'ada', address: `192.0.2.${index}` }));
  expect(waits.slice(9)).toEqual([0, 1, 2, 4, 8, 16, 30, 30, 30]);
  expect([await throttle.begin(home), await throttle.begin({ ...home, address: '192.0.2.200' })]).toEqual([0, 30]);
});

test('an address that tries many names is slowed, and a sign-in of its own does not clear that', async () => {
  const throttle = new Throttle(await testStore());
  const guess = (index) => ({ name: `user${index}`, address: '192.0.2.1' });
  expect((await persist(throttle, 23, guess)).slice(19)).toEqual([0, 1, 2, 4]);
  await throttle.succeed(guess(22));
  expect(await persist(throttle, 2, guess)).toEqual([0, 8]);
});
