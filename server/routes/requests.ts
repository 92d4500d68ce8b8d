// The requests that a run sent, from its journal.

import { type RequestsPage, requestsQuery } from '#shared/api/runs.ts';
import { placeOfCall } from '#shared/engine/call-name.ts';
import { type Exchange, showOutcome, showUrl } from '#shared/http/shown.ts';
import { parseStored } from '../store/stored-json.ts';
import type { Route } from './route.ts';
import { summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function requestRoutes(route: Route, { store: { runs } }: Services): void {
  route(
    'GET /api/runs/:id/requests',
    {
      who: 'viewer',
      summary: 'List what a run sent, and what was answered',
      query: requestsQuery,
      gives: '`{total, requests}`',
    },
    async ({ params, query: { key, offset, limit } }): Promise<RequestsPage> => {
      const { id } = await summaryOf(runs, params.id);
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
    },
  );
}
