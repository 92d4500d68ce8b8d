import { expect, test } from 'vitest';
import type { EndStatus, RunEvent, RunFailure } from '#shared/engine/events.ts';
import { isUnderWay, queuedRun, withEvents } from './run-view.ts';

const whole = (value: number) => ({ value, sizes: {} });
const about = (key: string) => ({ card: key, key, item: [] });
const started = (key: string): RunEvent => ({ type: 'card.started', ...about(key), atMs: 0 });
const finished = (key: string): RunEvent => ({
  type: 'card.finished',
  ...about(key),
  ms: 3,
  inputs: 1,
  outputs: 2,
  inputSizes: {},
  outputSizes: {},
});
const ended = (status: EndStatus, error: RunFailure | null = null): RunEvent => ({
  type: 'run.finished',
  status,
  ms: 5,
  result: null,
  error,
});
const runOf = (...events: RunEvent[]) =>
  withEvents(queuedRun('r'), [{ type: 'run.started', input: whole(0) }, ...events]);

test('a card shows its values while the run goes on', () => {
  const run = runOf(started('a'), finished('a'), started('b'));
  expect(isUnderWay(run)).toBe(true);
  expect(run.cards.get('a')).toMatchObject({ status: 'succeeded', count: 1, inputs: whole(1), outputs: whole(2) });
  expect(run.cards.get('b')).toMatchObject({ status: 'running', count: 0 });
});

test('events change neither the view before them nor the entries of other cards', () => {
  const before = runOf(started('a'), finished('a'), started('b'));
  const after = withEvents(before, [finished('b')]);
  expect(after.cards.get('a')).toBe(before.cards.get('a'));
  expect(before.cards.get('b')?.status).toBe('running');
});

test('counts and first values of a loop are kept, whichever comes first', () => {
  const progress: RunEvent = { type: 'progress', cards: { a: 7 }, frames: { loop: { done: 7, total: 9 } } };
  const first: RunEvent[] = [{ type: 'frame.started', key: 'loop', item: [0], values: whole(4) }, finished('a')];
  for (const run of [runOf(started('a'), progress, ...first), runOf(started('a'), ...first, progress)]) {
    expect(run.frames.get('loop')).toEqual({ done: 7, total: 9, item: [0], values: whole(4) });
    expect(run.cards.get('a')?.count).toBe(7);
  }
});

test.each([
  ['failed', 'failed'],
  ['cancelled', 'succeeded'],
] as const)('when a run has %s at a later item, its loop is stopped and the card has %s', (status, ofCard) => {
  const error = { message: 'No', card: 'a', key: 'a', item: [3] };
  const run = runOf(started('loop'), started('a'), finished('a'), ended(status, error));
  expect(isUnderWay(run)).toBe(false);
  expect([...run.cards.values()].map((card) => card.status)).toEqual(['stopped', ofCard]);
});

test('a resumed run keeps what it had', () => {
  const run = runOf(started('a'), { type: 'log', ...about('a'), line: 'hi', number: 0 }, { type: 'run.resumed' });
  expect(run).toMatchObject({ status: 'running', resumed: true, log: [{ line: 'hi' }] });
  expect(run.cards.size).toBe(1);
});
