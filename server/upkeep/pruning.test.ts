import { expect, onTestFinished, test, vi } from 'vitest';
import { named } from '../flows.fixture.ts';
import { endingWithoutResult } from '../runner/ending.ts';
import { testStore } from '../store/database.fixture.ts';
import { runIdAt } from '../store/run-id.ts';
import { storedRun } from '../store/runs.fixture.ts';
import { prune } from './pruning.ts';

const DAY = 86_400_000;
const digest = (name: string) => name.padEnd(43, '_');
const file = (name: string) => ({ id: digest(name), name, contentType: 'text/plain', size: 1 });

test('old runs go with all that only they used, and nothing else does', async () => {
  const store = await testStore();
  const today = Date.now();
  const idsIn = async (table) =>
    (await store.db.selectFrom(table).select('id').execute()).map(({ id }) => id.replace(/_+$/, '')).sort();
  const run = async (name, more = {}, hasEnded = true) => {
    const id = await storedRun(store, { id: runIdAt(Date.now()) + name, ...more });
    if (hasEnded) await store.runWriter.finish(id, endingWithoutResult('cancelled', null, 0));
    return id;
  };
  onTestFinished(() => void vi.useRealTimers());

  vi.setSystemTime(today - 40 * DAY);
  for (const name of ['loose', 'attached', 'pinned']) await store.files.add(digest(name), Buffer.from('x'));
  for (const name of ['tested', 'spent']) await store.inputs.addFile({ id: digest(name) }, Buffer.from('1'));
  await store.flows.create({ ...named('Kept'), note: file('pinned') });
  await store.flows.setTestInput('Kept', { kind: 'file', file: { id: digest('tested') } });
  const form = { pbcToken: 'test', token: 'scan', name: 'Scan', fields: [{ token: 'scan', control: 'upload' }] };
  await store.forms.put(form);
  await store.writer.put(form, [{ id: 1, scan: file('attached') }]);
  const version = { id: 'old', flows: '[]', actions: null, mode: null };
  await Promise.all(Array.from({ length: 250 }, (_, index) => run(index, { version })));
  for (const name of ['tested', 'spent']) await run(name, { input: digest(name), version });

  vi.setSystemTime(today - 35 * DAY);
  const waiting = await run('waiting', {}, false);
  await store.files.add(digest('fetched'), Buffer.from('x'));
  vi.setSystemTime(today);
  const recent = await run('recent');

  expect(await prune(store, today - 30 * DAY)).toBe(252);
  expect(await idsIn('runs')).toEqual([waiting, recent]);
  expect(await idsIn('inputs')).toEqual([waiting, recent, 'tested']);
  expect(await idsIn('versions')).toEqual(['version']);
  expect(await idsIn('files')).toEqual(['attached', 'fetched', 'pinned']);
  expect(await store.db.selectFrom('run_events').select('run_id').execute()).toEqual([{ run_id: recent }]);
});
