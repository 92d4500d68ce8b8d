import { expect, test } from 'vitest';
import { endingWithoutResult } from '../runner/ending.ts';
import { testStore } from './database.fixture.ts';
import { storedRun } from './runs.fixture.ts';

const entry = (call: string, text: string) => ({ call, kind: 'http', entry: text });
const CANCELLED = endingWithoutResult('cancelled', null, 0);

test('only the latest attempt writes, and nothing does after the end', async () => {
  const store = await testStore();
  const { runWriter: writer, runs } = store;
  const id = await storedRun(store);
  const first = await writer.take(id, 0);
  const second = await writer.take(id, 1);
  const progress = (text) => ({ entries: [entry('a', text)], events: [text], eventCount: 1 });
  expect([await writer.advance(first, progress('old')), await writer.advance(second, progress('new'))]).toEqual([
    false,
    true,
  ]);
  expect([await writer.finish(id, CANCELLED), await writer.finish(id, CANCELLED)]).toEqual([true, false]);
  expect([await writer.advance(second, progress('late')), await writer.take(id, 0)]).toEqual([false, undefined]);
  expect(await runs.journal(id)).toEqual(['new']);
  expect((await runs.events(id)).map(({ event }) => event)).toEqual(['new', CANCELLED.event]);
});

test('progress that is written twice is there once, and events can be read from the middle of a batch', async () => {
  const store = await testStore();
  const id = await storedRun(store);
  const progress = { entries: [entry('a', '1')], events: ['one', 'two', 'three'], eventCount: 3 };
  for (const _try of [1, 2]) await store.runWriter.advance({ id, number: 0 }, progress);
  expect(await store.runs.journal(id)).toEqual(['1']);
  expect(await store.runs.events(id, 1)).toEqual([
    { number: 2, event: 'two' },
    { number: 3, event: 'three' },
  ]);
});

test('a record write that is asked for twice is made once, and not at all by an attempt that is over', async () => {
  const store = await testStore();
  await store.forms.put({ pbcToken: 'test', token: 'note', name: 'Note', fields: [] });
  const id = await storedRun(store);
  const create = (call) =>
    store.answers.answer(
      { kind: 'create', pbcToken: 'test', formEntityToken: 'note', data: {} },
      { attempt: { id, number: 0 }, call },
    );
  expect([await create('a'), await create('a')]).toEqual(Array(2).fill('{"records":[{"id":1}]}'));
  await store.runWriter.take(id, 0);
  await expect(create('b')).rejects.toThrow('goes on elsewhere');
  expect(await store.reader.records({ kind: 'list', form: 'test/note' })).toHaveLength(1);
});
