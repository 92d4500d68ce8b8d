import type { FastifyInstance } from 'fastify';
import { exportQuery, importQuery } from '#shared/api/flows.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { exportFile, importBundle, readBundleFile } from '../transfer.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Services } from './services.ts';

export function transferRoutes(app: FastifyInstance, { store, settings: { limits } }: Services): void {
  app.post('/api/import', (request) => {
    const options = parseWith(importQuery, request.query);
    return importBundle(store, readBundleFile(bytesOf(request), limits), { ...options, limits });
  });

  app.get('/api/export', async (request, reply) => {
    const { flow } = parseWith(exportQuery, request.query);
    return sendJsonText(reply, await exportFile(store, flow));
  });
}
