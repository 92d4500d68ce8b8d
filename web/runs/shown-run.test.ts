import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { emptyFlow } from '#shared/flow/flow.ts';
import { openFlow } from '../designer/state/designer-store.ts';
import { canStart } from './run-control.ts';
import { NO_RUN, useRun } from './run-store.ts';
import { loadPastRun, openLoneRun, openPastRun, openRuns, showRun } from './shown-run.ts';

const FLOW = emptyFlow('Test');
const streams = new Map<string, Stream>();
let close: () => void;

/** Sends its events only when the test says. */
class Stream {
  onmessage = (_message: { data: string; lastEventId: string }) => {};

  constructor(address: string) {
    streams.set(address, this);
  }

  close() {}
}

/** Lets everything that waits for no stream happen. */
const settle = () => new Promise((resolve) => setImmediate(resolve));

async function streamOf(id: string) {
  return vi.waitUntil(() => streams.get(`/api/runs/${id}/events`), { interval: 1 });
}

async function sendEvents(id: string) {
  const stream = await streamOf(id);
  const events = [{ type: 'run.started' }, { type: 'run.finished', status: 'succeeded', ms: 1 }];
  for (const [index, event] of events.entries()) {
    stream.onmessage({ data: JSON.stringify(event), lastEventId: `${index + 1}` });
    await settle();
  }
}

/** Opens a flow with these runs, the newest first. Gives whether Test run could be pressed, at each change since. */
function open(statuses: Record<string, string>) {
  const runs = Object.entries(statuses).map(([id, status]) => ({ id, status }));
  vi.stubGlobal('fetch', async (address: string) => {
    const run = runs.find(({ id }) => address === `/api/runs/${id}/flow`);
    const reply = JSON.stringify(run ? { run, flow: FLOW, mode: {} } : { runs, forms: [] });
    return { ok: true, text: async () => reply };
  });
  openFlow(FLOW, new Map());
  const closeRuns = openRuns({ flow: FLOW, testInput: NO_RUN.testInput });
  const couldStart: boolean[] = [];
  const stop = useRun.subscribe((state) => couldStart.push(canStart(state)));
  close = () => {
    stop();
    closeRuns();
  };
  return couldStart;
}

beforeEach(() => {
  vi.stubGlobal('EventSource', Stream);
  vi.stubGlobal('location', { search: '' });
});

afterEach(() => {
  close();
  streams.clear();
  useRun.setState(NO_RUN);
  vi.unstubAllGlobals();
});

test('the latest run, if it has ended, never takes the place of Test run while its events come in', async () => {
  const couldStart = open({ old: 'succeeded' });
  await streamOf('old');
  expect(useRun.getState()).toMatchObject({ run: null, isOpening: true });
  await sendEvents('old');
  expect(useRun.getState()).toMatchObject({ run: { id: 'old', status: 'succeeded' }, isOpening: false });
  expect(couldStart).not.toContain(false);
});

test('a run that is under way is shown at once', async () => {
  open({ busy: 'running' });
  await streamOf('busy');
  expect(useRun.getState().run).toMatchObject({ id: 'busy', status: 'queued' });
});

test('a run by itself is shown as ended from the start', async () => {
  const couldStart = open({ latest: 'succeeded', lone: 'succeeded' });
  const [ran] = await Promise.all([loadPastRun('lone'), sendEvents('lone')]);
  openLoneRun(ran);
  expect(useRun.getState().run).toMatchObject({ id: 'lone', status: 'succeeded' });
  expect(couldStart).not.toContain(false);
});

test('a run that is started stays on show, whatever was still loading', async () => {
  open({ latest: 'succeeded', picked: 'succeeded' });
  void openPastRun('picked');
  showRun('started', { flow: FLOW, mode: {} }, null);
  await sendEvents('latest');
  await sendEvents('picked');
  expect(useRun.getState().run?.id).toBe('started');
});

test('of two past runs, the one that was picked last is shown, whichever comes first', async () => {
  open({ latest: 'succeeded', first: 'succeeded', second: 'succeeded' });
  void openPastRun('first');
  void openPastRun('second');
  for (const id of ['latest', 'second', 'first']) await sendEvents(id);
  expect(useRun.getState().run?.id).toBe('second');
});
