import { expect, test } from 'vitest';
import { card, jsonReply, prepare, problemsOf } from '../engine/engine.fixture.ts';
import { CARDS } from './catalogue.ts';

// Those of the record cards need the example records, and so are run by the server's tests.
const SELF_CONTAINED = CARDS.filter(({ brick }) => !brick.startsWith('record.'));

test.each(SELF_CONTAINED)('the example of $brick is sound, and gives what it says', async ({ brick, example }) => {
  const { inputs, outputs = {} } = example;
  const flow = [card('example', brick, inputs, { outputs })];
  expect(problemsOf(flow)).toEqual([]);
  const end = await prepare(flow, { host: { http: () => jsonReply({ open: true }) } }).start();
  const ending = end.status === 'failed' ? { fails: end.error.message } : { gives: end.output };
  expect({ inputs, outputs: example.outputs, ...ending }).toEqual(example);
});

test('no two cards share a brick or a title', () => {
  expect(new Set(CARDS.map(({ brick }) => brick)).size).toBe(CARDS.length);
  expect(new Set(CARDS.map(({ title }) => title)).size).toBe(CARDS.length);
});
