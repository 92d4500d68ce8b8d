// Pages, matches, charts and downloads of the values of runs and of uploads.
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { valueQuery } from '#shared/api/runs.ts';
import { VIEW_QUERIES, type ViewQuery } from '#shared/api/values.ts';
import type { Viewed } from '../runner/protocol.ts';
import { DOWNLOAD, sendDownload, sendJsonText } from './body.ts';
import type { Route } from './route.ts';
import { summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function valueRoutes(route: Route, { store: { runs }, dispatcher }: Services): void {
  async function send(viewed: Viewed, query: ViewQuery, reply: FastifyReply): Promise<FastifyReply> {
    const text = await dispatcher.pool.steady().ask((remote) => remote.view(viewed, query));
    if (query.view !== 'download') return sendJsonText(reply, text);
    return sendDownload(reply, `${'of' in viewed ? viewed.of : 'input'}.${query.format}`, Buffer.from(text));
  }

  function addView<Query extends object>(
    step: string,
    { query: schema, summary, ...gives }: { query: z.ZodType<Query>; summary: string; gives: string; type?: string },
    viewOf: (query: Query) => ViewQuery,
  ): void {
    route(
      `GET /api/runs/:id/${step}`,
      { who: 'viewer', summary: `${summary} a value of a run`, query: valueQuery.and(schema), ...gives },
      async ({ params, query, reply }) => {
        const { id } = await summaryOf(runs, params.id);
        return send({ runId: id, of: query.of, key: query.key, item: query.item }, viewOf(query), reply);
      },
    );
    route(
      `GET /api/inputs/:id/${step}`,
      { who: 'viewer', summary: `${summary} an uploaded input`, query: schema, ...gives },
      ({ params, query, reply }) => send({ inputId: params.id }, viewOf(query), reply),
    );
  }

  const { entries, lines, matches, chart, download } = VIEW_QUERIES;
  addView(
    'entries',
    { summary: 'Page through', query: entries, gives: '`{kind, size, entries, scalar}`' },
    (query) => ({ ...query, view: 'entries' }),
  );
  addView('lines', { summary: 'Read the JSON of', query: lines, gives: '`{size, lines}`' }, (query) => ({
    ...query,
    view: 'lines',
  }));
  addView('matches', { summary: 'Search', query: matches, gives: '`{size, matches}`' }, (query) => ({
    ...query,
    view: 'matches',
  }));
  addView('chart', { summary: 'Chart', query: chart, gives: 'The choices, `fields` and `points`.' }, (query) => ({
    ...query,
    view: 'chart',
  }));
  addView('download', { summary: 'Download', query: download, ...DOWNLOAD }, (query) => ({
    ...query,
    view: 'download',
  }));
}
