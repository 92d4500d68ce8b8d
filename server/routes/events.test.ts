import { expect, test } from 'vitest';
import { card, ECHO, flowOf, script } from '../flows.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const server = sharedServer();
const told = (events) => events.map(({ eventId, type, card = '' }) => `${eventId} ${type} ${card}`.trim());
const waitingFor = ({ url }) =>
  flowOf(script('first', 'println "two\\n\\nlines"; 1'), card('ask', 'http.request', { url }));

const WHOLE = [
  '1 run.started',
  '2 card.started first',
  '3 log first',
  '4 card.finished first',
  '5 card.started ask',
  '6 card.finished ask',
  '7 run.finished',
];

test('events arrive while the run goes on, and are the same afterwards', async () => {
  const service = await startHoldingService('/');
  const id = await server.submit(waitingFor(service));
  const live = [];
  for await (const event of server.events(id)) {
    live.push(event);
    if (event.card === 'ask') service.release();
  }
  expect(told(live)).toEqual(WHOLE);
  expect(live[3].outputs).toEqual({ output: 1 });
  expect(await server.allEvents(id)).toEqual(live);
});

test('a stream that broke off resumes after Last-Event-ID', async () => {
  const service = await startHoldingService('/');
  const id = await server.submit(waitingFor(service));
  const { eventId } = await server.untilEvent(id, 'card.finished', 'first');
  const rest = [];
  for await (const event of server.events(id, { 'last-event-id': eventId })) {
    rest.push(event);
    service.release();
  }
  expect(told(rest)).toEqual(WHOLE.slice(4));
});

test('past the last event, 204 tells the client to stop', async () => {
  const { id } = await server.run(ECHO);
  const { eventId } = (await server.allEvents(id)).at(-1);
  expect((await server.api('GET', `/runs/${id}/events`, undefined, { 'last-event-id': eventId })).status).toBe(204);
});

test.each(['nonsense', '-3', ''])('the Last-Event-ID "%s" counts as none', async (last) => {
  const { id } = await server.run(ECHO);
  expect(await server.allEvents(id, { 'last-event-id': last })).toEqual(await server.allEvents(id));
});

test('a long loop sends counts and previews', async () => {
  const loop = card('each', 'list.map', { list: '{{input}}', flo: [script('double', '$.item * 2')] });
  const { id } = await server.run(flowOf(loop), new Array(50_000).fill(1));
  const events = await server.allEvents(id);
  const progress = events.findLast(({ type }) => type === 'progress');
  expect(progress.frames).toEqual({ 'each/flo': { done: 50_000, total: 50_000 } });
  expect(events.filter(({ card }) => card === 'double')).toHaveLength(2);
  expect(JSON.stringify(events).length).toBeLessThan(50_000);
});
