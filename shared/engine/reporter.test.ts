import { expect, test } from 'vitest';
import { card, resultOf, script } from './engine.fixture.ts';
import { Reporter } from './reporter.ts';

async function eventsOf(flow, input = null) {
  const events = [];
  await resultOf(flow, { input, watcher: new Reporter((event) => events.push(structuredClone(event))) });
  return events;
}

const doubling = [card('all', 'list.map', { list: '{{input}}', flo: [script('twice', 'println $.item\n$.item * 2')] })];

test('cards report as they start and end, and those in a loop for the first item', async () => {
  expect((await eventsOf(doubling, [4, 5])).filter(({ type }) => type !== 'log')).toMatchObject([
    { type: 'card.started', card: 'all' },
    { type: 'frame.started', key: 'all/flo', values: { value: { item: 4, index: 0 } } },
    { type: 'card.started', card: 'twice', item: [0] },
    { type: 'card.finished', card: 'twice', outputs: { output: 8 } },
    { type: 'progress', cards: { 'all/flo/twice': 2 }, frames: { 'all/flo': { done: 2, total: 2 } } },
    { type: 'card.finished', card: 'all', inputs: { list: [4, 5] }, outputs: { 'new list': [8, 10] } },
  ]);
});

test('events are bounded by the flow, not by its data', async () => {
  const events = await eventsOf(doubling, [...Array(50_000).keys()]);
  const log = events.filter(({ type }) => type === 'log');
  expect(log).toHaveLength(1001);
  expect(log.at(-1).line).toBe('The log ends here, at 1000 lines.');
  expect(events.length - log.length).toBe(6);
  expect(events.at(-1).outputSizes).toEqual({ 'new list': 50_000 });
  expect(JSON.stringify(events.at(-1)).length).toBeLessThan(1000);
});
