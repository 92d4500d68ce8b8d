// The requests that a run sent, from its journal.
import type { FastifyInstance } from 'fastify';
import { type RequestsPage, requestsQuery } from '#shared/api/runs.ts';
import { placeOfCall } from '#shared/engine/call-name.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { type Exchange, showOutcome, showUrl } from '#shared/http/shown.ts';
import { parseStored } from '../store/stored-json.ts';
import { type OfRun, summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function requestRoutes(app: FastifyInstance, { store: { runs } }: Services): void {
  app.get<OfRun>('/api/runs/:id/requests', async (request): Promise<RequestsPage> => {
    const { id } = await summaryOf(runs, request.params.id);
    const { key, offset, limit } = parseWith(requestsQuery, request.query);
    const calls = (await runs.requestCalls(id)).filter((call) => key === undefined || placeOfCall(call).key === key);
    const requests: RequestsPage['requests'][number][] = [];
    for (const call of calls.slice(offset, offset + limit)) {
      const { method, url, headers, body, outcome, ms } = parseStored<Exchange>(await runs.journalEntry(id, call));
      requests.push({
        ...placeOfCall(call),
        method,
        url: showUrl(url),
        headers,
        body,
        outcome: showOutcome(outcome),
        ms,
      });
    }
    return { total: calls.length, requests };
  });
}
