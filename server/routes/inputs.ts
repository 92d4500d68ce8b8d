import { createHash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type InputFile, uploadQuery } from '#shared/api/inputs.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf } from './body.ts';
import type { Services } from './services.ts';

/** Reading a file is one step that cannot give way, and a large CSV file takes a while. */
const READING_SECONDS = 300;

export function inputRoutes(app: FastifyInstance, { store, dispatcher }: Services): void {
  app.post('/api/inputs', async (request, reply) => {
    const { fileName, encoding } = parseWith(uploadQuery, request.query);
    const bytes = bytesOf(request);
    const { json, preview, notes } = await dispatcher.pool.alone(
      (runner) => runner.ask((remote) => remote.readUpload({ name: fileName, bytes, encoding })),
      { runnerSilenceSeconds: READING_SECONDS },
    );
    const id = createHash('sha256')
      .update(JSON.stringify([fileName, bytes.length]))
      .update(json)
      .digest('base64url');
    const file: InputFile = { id, fileName, bytes: bytes.length, preview, notes };
    await store.inputs.addFile(file, json);
    return reply.code(201).send(file);
  });

  app.get<{ Params: { id: string } }>('/api/inputs/:id', async ({ params: { id } }, reply) => {
    const stored = await store.inputs.get(id);
    if (stored?.form !== 'json') throw new Refusal(404, `There is no uploaded input with the id "${id}".`);
    return reply.type('application/json').send(Buffer.from(stored.content));
  });
}
