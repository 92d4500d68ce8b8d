import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { document } from '#shared/api/parts.ts';
import {
  type RunFlow,
  type RunSummary,
  runList,
  runListQuery,
  runQuery,
  runReply,
  runRequest,
  runSummary,
  snapshotQuery,
  startedReply,
  stepsSchema,
} from '#shared/api/runs.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { readJsonText } from '#shared/formats/read-file.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { Refusal } from '../refusal.ts';
import type { Started } from '../runs/dispatcher.ts';
import type { RunStore } from '../store/runs.ts';
import { modeOf, readVersion } from '../store/stored-json.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const STARTED = { query: runQuery, status: 202, gives: startedReply } as const;

const wholeRunRequest = runRequest.extend({
  flow: document('A flow file, in place of `flowName`.').optional(),
  input: z.unknown().optional(),
  trigger: z.unknown().optional(),
});

/** @throws Refusal if there is no such run. */
export async function summaryOf(runs: RunStore, id: string): Promise<RunSummary> {
  const summary = await runs.summary(id);
  if (!summary) throw new Refusal(404, `There is no run with the id "${id}".`);
  return summary;
}

export function runRoutes(route: Route, { store: { runs }, dispatcher, settings: { limits } }: Services): void {
  /** The output may be large, and is put in as the text that it is stored as. */
  async function sendRun(reply: FastifyReply, summary: RunSummary): Promise<FastifyReply> {
    const output = summary.status === 'succeeded' ? await runs.output(summary.id) : null;
    return sendJsonText(reply, `${stringifyJson(summary).slice(0, -1)},"output":${output}}`);
  }

  async function sendStarted(reply: FastifyReply, started: Started, wait: boolean): Promise<FastifyReply> {
    const { id } = started;
    if (!wait) return reply.send({ id });
    if (!(await dispatcher.untilEnded(started, () => !reply.raw.closed)))
      throw new Refusal(503, `This server is stopping. Run ${id} goes on, so do not start it again.`);
    return sendRun(reply.code(200), await summaryOf(runs, id));
  }

  route(
    'POST /api/runs',
    { who: 'editor', summary: 'Start a run', takes: wholeRunRequest, ...STARTED },
    async ({ query, request, reply }) => sendStarted(reply, await dispatcher.submit(bytesOf(request)), query.wait),
  );

  route(
    'POST /api/runs/:id/again',
    { who: 'editor', summary: 'Start a run with the version, input and mode of another', ...STARTED },
    async ({ params, query, reply }) =>
      sendStarted(reply, await dispatcher.repeat(await summaryOf(runs, params.id)), query.wait),
  );

  route(
    'GET /api/runs',
    {
      who: 'viewer',
      summary: 'Find runs',
      query: runListQuery,
      gives: runList,
    },
    async ({ query }) => ({ runs: await runs.list(query) }),
  );

  route('GET /api/runs/:id', { who: 'viewer', summary: 'Read a run', gives: runReply }, async ({ params, reply }) =>
    sendRun(reply, await summaryOf(runs, params.id)),
  );

  route(
    'GET /api/runs/:id/flow',
    { who: 'viewer', summary: 'Read a run’s flow, as it was at the start', gives: '`{run, flow, mode}`' },
    async ({ params }): Promise<RunFlow> => {
      const run = await summaryOf(runs, params.id);
      const { version } = await runs.origin(run.id);
      return { run, flow: readVersion(version).flow, mode: modeOf(version) };
    },
  );

  route(
    'POST /api/runs/:id/cancel',
    { who: 'editor', summary: 'Cancel a run, unless it has ended', gives: runSummary },
    async ({ params }) => {
      await dispatcher.cancel(params.id);
      return summaryOf(runs, params.id);
    },
  );

  route(
    'GET /api/runs/:id/snapshot',
    {
      who: 'viewer',
      summary: 'Read every card’s values at one item of each loop',
      query: snapshotQuery,
      gives: '`{cards, frames}`',
    },
    async ({ params, query, reply }) => {
      const { id } = await summaryOf(runs, params.id);
      const given = readJsonText(query.steps, limits);
      const steps = new Map(Object.entries(parseWith(stepsSchema, given, 'steps')));
      return sendJsonText(reply, await dispatcher.pool.steady().ask((remote) => remote.snapshot(id, steps)));
    },
  );

  route(
    'GET /api/runs/:id/answers',
    {
      who: 'viewer',
      summary: 'Read the replies, records and times in a run’s journal',
      gives: '`{answers}`, up to 20,000 or 50 million characters.',
    },
    async ({ params, reply }) => {
      const { id } = await summaryOf(runs, params.id);
      return sendJsonText(reply, `{"answers":[${(await runs.answers(id)).join()}]}`);
    },
  );
}
