import type { FastifyInstance } from 'fastify';
import { recordRequest } from '#shared/api/tests.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, jsonOf, sendJsonText } from './body.ts';
import { type OfRun, summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function testRoutes(app: FastifyInstance, { store, dispatcher: { pool }, settings }: Services): void {
  app.post<OfRun>('/api/runs/:id/test', async (request, reply) => {
    const { name } = parseWith(recordRequest, jsonOf(request, settings.limits));
    const { id, status, error } = await summaryOf(store.runs, request.params.id);
    if (status !== 'succeeded' && status !== 'failed')
      throw new Refusal(422, `A run that is ${status} cannot be a test.`);
    // To replay what killed a runner would kill another.
    if (error?.card === null && (await store.runs.hasCrashed(id)))
      throw new Refusal(422, `This run cannot be a test. ${error.message}`);
    return sendJsonText(reply, await pool.steady().ask((remote) => remote.recordTest(id, name)));
  });

  app.post('/api/tests', async (request, reply) => {
    const subject = { kind: 'request', body: bytesOf(request) } as const;
    return sendJsonText(reply, await pool.leastBusy().ask((remote) => remote.runTests(subject)));
  });
}
