import { expect, onTestFinished, test, vi } from 'vitest';
import { card } from '../flows.fixture.ts';
import { testStore } from './database.fixture.ts';

const flowWith = (count) => ({
  format: 1,
  name: 'Edited',
  cards: Array.from({ length: count }, (_, index) => card(`c${index}`, 'object.construct')),
});

async function setUp() {
  const { flows } = await testStore();
  vi.setSystemTime('2026-03-02T09:00:00Z');
  onTestFinished(() => void vi.useRealTimers());
  await flows.create(flowWith(0));
  let revision = 1;
  return {
    async saveAt(time, count = 1, reason = 'edit') {
      vi.setSystemTime(`2026-${time}Z`);
      revision = await flows.save('Edited', flowWith(count), { revision, reason });
    },
    keptTimes: async () =>
      (await flows.versions('Edited')).map(({ savedAt }) => new Date(savedAt).toISOString().slice(5, 19)).reverse(),
  };
}

test('of quick saves, the first draft, the last of each minute and one that loses cards are kept', async () => {
  const { saveAt, keptTimes } = await setUp();
  for (const time of ['00:01', '00:02', '00:59', '01:00', '01:10']) await saveAt(`03-02T09:${time}`, 2);
  await saveAt('03-02T09:01:20', 1);
  await saveAt('03-02T09:01:30', 1);
  expect(await keptTimes()).toEqual(['03-02T09:00:00', '03-02T09:00:59', '03-02T09:01:10']);
});

test('with age, one stays of each hour and then of each day, and always what a restore replaced', async () => {
  const { saveAt, keptTimes } = await setUp();
  for (const time of ['09:10', '09:20', '09:30']) await saveAt(`03-02T${time}:00`);
  await saveAt('03-02T09:40:00', 1, 'restore');
  for (const time of ['10:10', '10:20', '15:00', '15:05']) await saveAt(`03-02T${time}:00`);
  const onMarch2 = (...times) => times.map((time) => `03-02T${time}:00`);
  expect(await keptTimes()).toEqual(onMarch2('09:00', '09:30', '09:40', '10:20', '15:00'));
  for (const time of ['08:00', '08:05']) await saveAt(`03-09T${time}:00`);
  expect(await keptTimes()).toEqual([...onMarch2('09:00', '09:30', '15:05'), '03-09T08:00:00']);
});
