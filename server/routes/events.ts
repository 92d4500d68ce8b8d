// A run's events as a server-sent stream. They are read from the store, so a stream can start or resume anywhere.

import { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import type { Route } from './route.ts';
import { summaryOf } from './runs.ts';
import type { Services } from './services.ts';

const RECONNECT_MS = 1000;
const KEEP_ALIVE_MS = 5000;
const ADMITTED_FOR_MS = 1000;

export function eventRoutes(route: Route, services: Services): void {
  const { runs } = services.store;

  route(
    'GET /api/runs/:id/events',
    {
      who: 'viewer',
      summary: 'Follow a run, from its start or after Last-Event-ID',
      gives: 'Server-sent events, up to `run.finished`. Past that, 204.',
      type: 'text/event-stream',
    },
    async ({ params, request, reply }) => {
      const { id, finishedAt } = await summaryOf(runs, params.id);
      const after = Math.max(0, Math.trunc(Number(request.headers['last-event-id'])) || 0);
      // 204 tells an EventSource not to connect again.
      if (finishedAt !== null && (await runs.events(id, after)).length === 0) return reply.code(204).send();

      const gone = new AbortController();
      reply.raw.on('close', () => gone.abort());
      const stream = Readable.from(whileAdmitted(follow(id, after, gone.signal, services), request, services));
      return reply.type('text/event-stream; charset=utf-8').send(stream);
    },
  );
}

/** A session may end while its stream is open. The client then connects again, and is told why it may not. */
async function* whileAdmitted(
  chunks: AsyncIterable<string>,
  request: FastifyRequest,
  { gate }: Services,
): AsyncGenerator<string> {
  let admittedAt = Date.now();
  for await (const chunk of chunks) {
    if (Date.now() - admittedAt > ADMITTED_FOR_MS) {
      try {
        await gate.admit(request, 'viewer');
      } catch {
        return;
      }
      admittedAt = Date.now();
    }
    yield chunk;
  }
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
