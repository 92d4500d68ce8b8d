// Pages, matches, charts and downloads of the values of runs and of uploads.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { valueQuery } from '#shared/api/runs.ts';
import { VALUE_VIEWS, type ValueView, viewQuery } from '#shared/api/values.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import type { Viewed } from '../runner/protocol.ts';
import { sendDownload, sendJsonText } from './body.ts';
import { type OfRun, summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function valueRoutes(app: FastifyInstance, { store: { runs }, dispatcher }: Services): void {
  async function send(viewed: Viewed, view: ValueView, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const query = parseWith(viewQuery, Object.assign({}, request.query, { view }));
    const text = await dispatcher.pool.steady().ask((remote) => remote.view(viewed, query));
    if (query.view !== 'download') return sendJsonText(reply, text);
    return sendDownload(reply, `${'of' in viewed ? viewed.of : 'input'}.${query.format}`, Buffer.from(text));
  }

  for (const view of VALUE_VIEWS) {
    app.get<OfRun>(`/api/runs/:id/${view}`, async (request, reply) => {
      const { id } = await summaryOf(runs, request.params.id);
      return send({ runId: id, ...parseWith(valueQuery, request.query) }, view, request, reply);
    });
    app.get<{ Params: { id: string } }>(`/api/inputs/:id/${view}`, (request, reply) =>
      send({ inputId: request.params.id }, view, request, reply),
    );
  }
}
