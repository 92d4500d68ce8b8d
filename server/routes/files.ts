import type { FastifyInstance } from 'fastify';
import { fileQuery } from '#shared/api/files.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { encode } from '#shared/http/url.ts';
import { fileValueOf } from '../file-value.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf } from './body.ts';
import type { Services } from './services.ts';

export function fileRoutes(app: FastifyInstance, { store: { files } }: Services): void {
  app.post('/api/files', async (request, reply) => {
    const { name, contentType } = parseWith(fileQuery, request.query);
    const file = fileValueOf(bytesOf(request), name, contentType);
    await files.add(file.id, bytesOf(request));
    return reply.code(201).send(file);
  });

  // Never by its own type: a page that some service sent must not run on the designer's origin.
  app.get<{ Params: { id: string } }>('/api/files/:id', async (request, reply) => {
    const bytes = await files.get(request.params.id);
    if (!bytes) throw new Refusal(404, `There is no file with the id "${request.params.id}".`);
    const name = encode(parseWith(fileQuery, request.query).name).replace(
      /['()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    return reply
      .type('application/octet-stream')
      .header('content-disposition', `attachment; filename*=UTF-8''${name}`)
      .send(Buffer.from(bytes));
  });
}
