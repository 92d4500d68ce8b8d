import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ApiError } from '../../api/request.ts';
import { Saver } from './saver.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const write = vi.fn(async (_value: string) => {});
  const states: string[] = [];
  const saver = new Saver('start', write, ({ kind }) => states.at(-1) !== kind && states.push(kind));
  return { saver, write, states, written: () => write.mock.calls.flat() };
}

test('quick changes are saved as one', async () => {
  const { saver, states, written } = setUp();
  for (const text of ['a', 'ab', 'abc']) saver.change(text);
  await vi.runAllTimersAsync();
  expect(written()).toEqual(['abc']);
  expect(states).toEqual(['saving', 'saved']);
});

test('a change that is taken back in time is not written', async () => {
  const { saver, states, written } = setUp();
  saver.change('a');
  saver.change('start');
  await vi.runAllTimersAsync();
  expect(written()).toEqual([]);
  expect(states).toEqual(['saving', 'saved']);
});

test('a change during a save waits for it, even one back to the start', async () => {
  const { saver, write, written } = setUp();
  write.mockImplementationOnce(() => new Promise((resolve) => setTimeout(resolve, 5000)));
  saver.change('a');
  await vi.advanceTimersByTimeAsync(1000);
  saver.change('start');
  await vi.advanceTimersByTimeAsync(1000);
  expect(written()).toEqual(['a']);
  expect(saver.isSaved).toBe(false);
  await vi.runAllTimersAsync();
  expect(written()).toEqual(['a', 'start']);
  expect(saver.isSaved).toBe(true);
});

test.each([0, 503])('status %i is tried again by itself', async (status) => {
  const { saver, write, states } = setUp();
  write.mockRejectedValueOnce(new ApiError(status, 'Away'));
  saver.change('a');
  await vi.runAllTimersAsync();
  expect(states).toEqual(['saving', 'away', 'saved']);
});

test('a change that is taken back after a save without an answer is written, since that save may have arrived', async () => {
  const { saver, write, written } = setUp();
  write.mockRejectedValueOnce(new ApiError(0, 'Away'));
  saver.change('a');
  await saver.flush();
  saver.change('start');
  await vi.runAllTimersAsync();
  expect(written()).toEqual(['a', 'start']);
});

test.each([
  [409, 'conflict'],
  [404, 'conflict'],
  [413, 'refused'],
])('status %i is a %s, which stands through further changes until they are discarded', async (status, kind) => {
  const { saver, write, states, written } = setUp();
  write.mockRejectedValue(new ApiError(status, 'No'));
  for (const text of ['a', 'b']) {
    saver.change(text);
    await vi.runAllTimersAsync();
  }
  expect(written()).toEqual(['a', 'b']);
  expect(states).toEqual(['saving', kind]);
  saver.reset();
  expect(saver.isSaved).toBe(true);
});
