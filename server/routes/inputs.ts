import type { FastifyInstance } from 'fastify';
import type { TestInput } from '#shared/api/flows.ts';
import { uploadQuery } from '#shared/api/inputs.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { Refusal } from '../refusal.ts';
import { asTestInput, keepInput } from '../test-input.ts';
import { bytesOf } from './body.ts';
import { type OfRun, summaryOf } from './runs.ts';
import type { Services } from './services.ts';

/** Reading a file is one step that cannot give way, and a large CSV file takes a while. */
const READING_SECONDS = 300;

export function inputRoutes(app: FastifyInstance, { store, dispatcher: { pool } }: Services): void {
  app.post('/api/inputs', async (request, reply) => {
    const { fileName, encoding } = parseWith(uploadQuery, request.query);
    const bytes = bytesOf(request);
    const read = await pool.alone(
      (runner) => runner.ask((remote) => remote.readUpload({ name: fileName, bytes, encoding })),
      { runnerSilenceSeconds: READING_SECONDS },
    );
    return reply.code(201).send(await keepInput(store, fileName, bytes.length, read));
  });

  app.post<OfRun>('/api/runs/:id/input', async (request): Promise<TestInput> => {
    const { id } = await summaryOf(store.runs, request.params.id);
    const { inputId } = await store.runs.origin(id);
    const uploaded = await store.inputs.file(inputId);
    if (uploaded) return { kind: 'file', file: uploaded };
    const read = await pool.leastBusy().ask((remote) => remote.readInput(inputId));
    return asTestInput(store, `input-${id}.json`, read);
  });

  app.get<{ Params: { id: string } }>('/api/inputs/:id', async ({ params: { id } }, reply) => {
    const stored = await store.inputs.get(id);
    if (stored?.form !== 'json') throw new Refusal(404, `There is no uploaded input with the id "${id}".`);
    return reply.type('application/json').send(Buffer.from(stored.content));
  });
}
