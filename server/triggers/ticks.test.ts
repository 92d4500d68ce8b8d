import { expect, test } from 'vitest';
import { card } from '../flows.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';
import { ticksOwed } from './ticks.ts';

const at = (time: string) => Date.parse(`2026-05-04T${time}Z`);

test.each([
  ['on time', 'once', '09:00:00', ['09:00'], '09:10'],
  ['late by under a minute', 'skip', '09:00:59', ['09:00'], '09:10'],
  ['missed ticks fire as one', 'once', '11:35:00', ['09:00 missed'], '11:40'],
  ['or not at all', 'skip', '11:35:00', [], '11:40'],
  ['beside one that is only late', 'once', '11:30:20', ['09:00 missed', '11:30'], '11:40'],
])('%s', (_name, missed, now, fired, next) => {
  const owed = ticksOwed({ cron: '*/10 * * * *', timezone: 'UTC', missed }, at('09:00:00'), at(now));
  expect(owed.ticks.map((tick) => tick.time.slice(11, 16) + (tick.missed ? ' missed' : ''))).toEqual(fired);
  expect(owed.next).toBe(at(`${next}:00`));
});

test('each tick fires once across a kill and a new version, and none after the flow is unpublished', async () => {
  const [server, service] = await Promise.all([ownServer().start(), startService((response) => response.end())]);
  const cards = [
    card('tell', 'http.request', { url: service.url }),
    card('when', 'control.return', { time: '{{trigger.time}}' }),
  ];
  const flow = { name: 'Tick', trigger: { type: 'schedule', cron: '* * * * * *' }, cards };
  await server.publish(flow);
  await service.received(1);
  await server.stop('SIGKILL');
  await server.start();
  await server.publish(flow);
  await service.received(4);
  await server.api('DELETE', '/flows/Tick/publication');
  expect((await server.api('GET', '/flows/Tick/publication')).json).toMatchObject({ flow: null, nextTickAt: null });

  const { runs } = (await server.api('GET', '/runs?flow=Tick')).json;
  const ended = await Promise.all(runs.reverse().map(({ id }) => server.ended(id)));
  const times = ended.map(({ output }) => Date.parse(output.time));
  expect(times).toEqual(times.map((_, index) => times[0] + index * 1000));
  expect(ended[0].startedBy).toBe('schedule');
});
