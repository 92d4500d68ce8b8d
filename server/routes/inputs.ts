import { type TestInput, testInput } from '#shared/api/flows.ts';
import { inputFile, uploadQuery } from '#shared/api/inputs.ts';
import { noSuchUpload } from '../refusal.ts';
import { asTestInput, keepInput } from '../test-input.ts';
import { bytesOf } from './body.ts';
import type { Route } from './route.ts';
import { summaryOf } from './runs.ts';
import type { Services } from './services.ts';

/** Reading a file is one step that cannot give way, and a large CSV file takes a while. */
const READING_SECONDS = 300;

export function inputRoutes(route: Route, { store, dispatcher: { pool } }: Services): void {
  route(
    'POST /api/inputs',
    {
      who: 'editor',
      summary: 'Store a data file, for runs to take as their input',
      query: uploadQuery,
      takes: 'A JSON, JSON Lines or CSV file.',
      status: 201,
      gives: inputFile,
    },
    async ({ query: { fileName, encoding }, request }) => {
      const bytes = bytesOf(request);
      const read = await pool.alone(
        (runner) => runner.ask((remote) => remote.readUpload({ name: fileName, bytes, encoding })),
        { runnerSilenceSeconds: READING_SECONDS },
      );
      return keepInput(store, fileName, bytes.length, read);
    },
  );

  route(
    'POST /api/runs/:id/input',
    {
      who: 'editor',
      summary: 'Turn a run’s input into a test input, which is a file for an upload or over 50 kB',
      gives: testInput,
    },
    async ({ params }): Promise<TestInput> => {
      const { id } = await summaryOf(store.runs, params.id);
      const { inputId } = await store.runs.origin(id);
      const uploaded = await store.inputs.file(inputId);
      if (uploaded) return { kind: 'file', file: uploaded };
      const read = await pool.leastBusy().ask((remote) => remote.readInput(inputId));
      return asTestInput(store, `input-${id}.json`, read);
    },
  );

  route(
    'GET /api/inputs/:id',
    { who: 'viewer', summary: 'Read an uploaded input', gives: 'The value that was read from the file.' },
    async ({ params: { id }, reply }) => {
      const stored = await store.inputs.get(id);
      if (stored?.form !== 'json') throw noSuchUpload(id);
      return reply.type('application/json').send(Buffer.from(stored.content));
    },
  );
}
