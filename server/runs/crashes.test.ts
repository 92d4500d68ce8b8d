// Kills processes at random while runs call a counting service. CRASH_RUNS=1000 is the long form, and CRASH_SEED varies it.
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { randomFrom } from '#shared/engine/random.ts';
import { ownWorker } from '../cluster/worker.fixture.ts';
import { card, hooked, script } from '../flows.fixture.ts';
import { IS_POSTGRES } from '../place.fixture.ts';
import { childrenOf } from '../processes.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';
import { testStore } from '../store/database.fixture.ts';

const RUNS = Number(process.env.CRASH_RUNS ?? 90);
const RUNS_A_KILL = 30;
const STEPS = ['a', 'b', 'c'];
const VISIT = { pbcToken: 'test', token: 'visit', name: 'Visit', fields: [{ token: 'run', control: 'number' }] };

test('no accepted run is lost, and no journaled request or record write is repeated', {
  timeout: 60_000 + RUNS * 500,
}, async () => {
  let draws = 0;
  const random = () => randomFrom(`${process.env.CRASH_SEED ?? 1} ${draws++}`);
  // Each reply counts the requests to its path, so the run's result tells which of them it kept.
  const counts = new Map<string, number>();
  const service = await startService((response, { path }) => {
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    void setTimeout(randomFrom(path) * 150).then(() => response.end(String(count)));
  });
  const server = await ownServer().start();
  const processes = [
    server,
    ...(IS_POSTGRES ? await Promise.all([ownWorker(server).start(), ownWorker(server).start()]) : []),
  ];
  const flo = [
    card('ask', 'http.request', { url: `${service.url}/{{input}}/{{item}}`, method: 'POST' }),
    script('count', '$.ask.body as int'),
  ];
  const cards = [
    card('note', 'record.create', { pbcToken: 'test', formEntityToken: 'visit', data: { run: '{{input}}' } }),
    card('steps', 'list.map', { list: STEPS, flo }),
  ];
  await server.api('POST', '/import?publish=true', {
    forms: [VISIT],
    flows: [hooked('count', cards, { respond: 'accepted' })],
  });
  const store = await testStore(server.place);

  const ids: string[] = [];
  /** For each request that was in a journal at a kill, how often it had been sent. */
  const journaled = new Map<string, number>();
  for (let round = 0; ids.length < RUNS; round++) {
    const numbers = Array.from({ length: Math.min(RUNS_A_KILL, RUNS - ids.length) }, (_, at) => ids.length + at);
    const sentBefore = service.requests.length;
    const accepted = await Promise.all(
      numbers.map((n) => server.hook('count', { body: `${n}`, headers: { 'content-type': 'application/json' } })),
    );
    expect(accepted.map(({ status }) => status)).toEqual(numbers.map(() => 202));
    ids.push(...accepted.map(({ json }) => json.id));
    await service.received(sentBefore + Math.ceil(random() * numbers.length));

    for (const { entry } of await store.db.selectFrom('journal').select('entry').where('kind', '=', 'http').execute()) {
      const { url, outcome } = JSON.parse(entry);
      if (!journaled.has(new URL(url).pathname)) journaled.set(new URL(url).pathname, Number(outcome.body));
    }
    const victim = processes[Math.floor(random() * processes.length)];
    if (round % 2 === 0) for (const pid of childrenOf(victim.pid)) process.kill(pid, 'SIGKILL');
    else await victim.stop('SIGKILL').then(() => victim.start());
  }

  const ended = [];
  for (const id of ids) ended.push(await server.ended(id));
  expect(ended.filter(({ status }) => status !== 'succeeded')).toEqual([]);
  expect([...journaled].filter(([path, count]) => counts.get(path) !== count)).toEqual([]);
  // A request that was sent after the one whose answer was kept would be a repeat of a journaled one.
  expect(ended.map(({ output }) => output)).toEqual(
    ids.map((_, n) => STEPS.map((step) => counts.get(`/${n}/${step}`))),
  );
  const visits = await store.reader.records({ kind: 'list', form: 'test/visit' });
  expect(visits.map(({ run }) => run).sort((a, b) => a - b)).toEqual(ids.map((_, n) => n));
  expect(service.requests.length).toBeGreaterThan(RUNS * STEPS.length);
});
