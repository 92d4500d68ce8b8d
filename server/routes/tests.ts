import { recordRequest } from '#shared/api/tests.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, sendJsonText } from './body.ts';
import { flowRequest } from './flows.ts';
import type { Route } from './route.ts';
import { summaryOf } from './runs.ts';
import type { Services } from './services.ts';

export function testRoutes(route: Route, { store, dispatcher: { pool } }: Services): void {
  route(
    'POST /api/runs/:id/test',
    {
      who: 'editor',
      summary: 'Make a test of a run, for the caller to add to its flow',
      body: recordRequest,
      gives: '`{test, secretNames}`',
    },
    async ({ params, body: { name }, reply }) => {
      const { id, status, error } = await summaryOf(store.runs, params.id);
      if (status !== 'succeeded' && status !== 'failed')
        throw new Refusal(422, `A run that is ${status} cannot be a test.`);
      // To replay what killed a runner would kill another.
      if (error?.card === null && (await store.runs.hasCrashed(id)))
        throw new Refusal(422, `This run cannot be a test. ${error.message}`);
      return sendJsonText(reply, await pool.steady().ask((remote) => remote.recordTest(id, name)));
    },
  );

  route(
    'POST /api/tests',
    {
      who: 'editor',
      summary: 'Replay the tests of a flow',
      takes: flowRequest,
      gives: '`{outcomes}`, each `{name, fault, key, differences, ending}`. `fault` is null if it passes.',
    },
    async ({ request, reply }) => {
      const subject = { kind: 'request', body: bytesOf(request) } as const;
      return sendJsonText(reply, await pool.leastBusy().ask((remote) => remote.runTests(subject)));
    },
  );
}
