import type { FastifyInstance } from 'fastify';
import { fileQuery } from '#shared/api/files.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { fileValueOf } from '../file-value.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, sendDownload } from './body.ts';
import type { Services } from './services.ts';

export function fileRoutes(app: FastifyInstance, { store: { files } }: Services): void {
  app.post('/api/files', async (request, reply) => {
    const { name, contentType } = parseWith(fileQuery, request.query);
    const file = fileValueOf(bytesOf(request), name, contentType);
    await files.add(file.id, bytesOf(request));
    return reply.code(201).send(file);
  });

  app.get<{ Params: { id: string } }>('/api/files/:id', async (request, reply) => {
    const bytes = await files.get(request.params.id);
    if (!bytes) throw new Refusal(404, `There is no file with the id "${request.params.id}".`);
    return sendDownload(reply, parseWith(fileQuery, request.query).name, bytes);
  });
}
