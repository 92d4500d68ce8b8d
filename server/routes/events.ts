// A run's events as a server-sent stream. They are read from the store, so a stream can start or resume anywhere.
import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { type OfRun, summaryOf } from './runs.ts';
import type { Services } from './services.ts';

const RECONNECT_MS = 1000;
const KEEP_ALIVE_MS = 5000;

export function eventRoutes(app: FastifyInstance, services: Services): void {
  const { runs } = services.store;

  app.get<OfRun>('/api/runs/:id/events', async (request, reply) => {
    const { id, finishedAt } = await summaryOf(runs, request.params.id);
    const after = Math.max(0, Math.trunc(Number(request.headers['last-event-id'])) || 0);
    // 204 tells an EventSource not to connect again.
    if (finishedAt !== null && (await runs.events(id, after)).length === 0) return reply.code(204).send();

    const gone = new AbortController();
    reply.raw.on('close', () => gone.abort());
    const stream = Readable.from(follow(id, after, gone.signal, services));
    return reply.type('text/event-stream; charset=utf-8').header('cache-control', 'no-store').send(stream);
  });
}

async function* follow(
  id: string,
  after: number,
  gone: AbortSignal,
  { store, news }: Services,
): AsyncGenerator<string> {
  yield `retry: ${RECONNECT_MS}\n\n`;
  let last = after;
  while (!gone.aborted) {
    // Listen first and read the status before the events, so that nothing falls between.
    const more = news.next(id, KEEP_ALIVE_MS);
    const { finishedAt } = await summaryOf(store.runs, id);
    const events = await store.runs.events(id, last);
    last = events.at(-1)?.number ?? last;
    yield events.map(({ number, event }) => `id: ${number}\ndata: ${event}\n\n`).join('') || ': waiting\n\n';
    if (finishedAt !== null) return;
    await more;
  }
}
