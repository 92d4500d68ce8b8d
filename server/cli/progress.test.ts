import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from './progress.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function started(terminal = { isTTY: true, columns: 80 }) {
  let written = '';
  const progress = new Progress({ ...terminal, write: (text) => (written += text) });
  progress.start();
  /** What is left to see, once the erased lines are gone. */
  const screen = () => written.split('\n').map((line) => line.split('\r\x1b[2K').at(-1));
  return { progress, screen, written: () => written };
}

const cardStarted = (card, key = card, item = []) => ({ type: 'card.started', card, key, item, atMs: 0 });
const log = (line) => ({ type: 'log', card: 'talk', key: 'talk', item: [], number: 1, line });

test('a short run shows nothing', () => {
  const { progress, written } = started();
  vi.advanceTimersByTime(400);
  progress.stop();
  vi.advanceTimersByTime(1000);
  expect(written()).toBe('');
});

test('a long run shows its outermost card, the items of that card and the time, and then erases them', () => {
  const { progress, screen } = started();
  progress.take(cardStarted('rows'));
  progress.take(cardStarted('inner', 'rows/flo/inner', [0]));
  const frames = { 'rows/flo/inner/flo': { done: 1, total: 2 }, 'rows/flo': { done: 1500, total: 20_000 } };
  progress.take({ type: 'progress', cards: {}, frames });
  vi.advanceTimersByTime(1000);
  expect(screen()).toEqual(['⠋ rows · 1,500 of 20,000 items · 1.0 s']);
  progress.take(cardStarted('next'));
  vi.advanceTimersByTime(100);
  expect(screen()).toEqual(['⠙ next · 1.1 s']);
  progress.stop();
  expect(screen()).toEqual(['']);
});

test('the log stays above the line, and cannot steer the terminal', () => {
  const { progress, screen } = started();
  vi.advanceTimersByTime(900);
  progress.take(log('a\x1b[2Jb'));
  vi.advanceTimersByTime(100);
  expect(screen()).toEqual(['talk: a [2Jb', '⠋ Reading · 1.0 s']);
});

test('the line is cut to fit the terminal', () => {
  const { progress, screen } = started({ isTTY: true, columns: 10 });
  progress.take(cardStarted('a very long name'));
  vi.advanceTimersByTime(1000);
  expect(screen()).toEqual(['⠋ a very ']);
});

test('a pipe gets the log alone', () => {
  const { progress, written } = started({ isTTY: false });
  progress.take(log('Hello'));
  vi.advanceTimersByTime(5000);
  progress.stop();
  expect(written()).toBe('talk: Hello\n');
});
