import type { FastifyInstance, FastifyReply } from 'fastify';
import { type RunFlow, type RunSummary, runListQuery, runQuery, snapshotQuery, stepsSchema } from '#shared/api/runs.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { readJsonText } from '#shared/formats/read-file.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { Refusal } from '../refusal.ts';
import type { Started } from '../runs/dispatcher.ts';
import type { RunStore } from '../store/runs.ts';
import { modeOf, readVersion } from '../store/stored-json.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Services } from './services.ts';

export type OfRun = { Params: { id: string } };

/** @throws Refusal if there is no such run. */
export async function summaryOf(runs: RunStore, id: string): Promise<RunSummary> {
  const summary = await runs.summary(id);
  if (!summary) throw new Refusal(404, `There is no run with the id "${id}".`);
  return summary;
}

export function runRoutes(app: FastifyInstance, { store: { runs }, dispatcher, settings: { limits } }: Services): void {
  /** The output may be large, and is put in as the text that it is stored as. */
  async function sendRun(reply: FastifyReply, summary: RunSummary): Promise<FastifyReply> {
    const output = summary.status === 'succeeded' ? await runs.output(summary.id) : null;
    return sendJsonText(reply, `${stringifyJson(summary).slice(0, -1)},"output":${output}}`);
  }

  async function sendStarted(reply: FastifyReply, started: Started, wait: boolean): Promise<FastifyReply> {
    const { id } = started;
    if (!wait) return reply.code(202).send({ id });
    if (!(await dispatcher.untilEnded(started, () => !reply.raw.closed)))
      throw new Refusal(503, `This server is stopping. Run ${id} goes on, so do not start it again.`);
    return sendRun(reply, await summaryOf(runs, id));
  }

  app.post('/api/runs', async (request, reply) => {
    const { wait } = parseWith(runQuery, request.query);
    return sendStarted(reply, await dispatcher.submit(bytesOf(request)), wait);
  });

  app.post<OfRun>('/api/runs/:id/again', async (request, reply) => {
    const { wait } = parseWith(runQuery, request.query);
    return sendStarted(reply, await dispatcher.repeat(await summaryOf(runs, request.params.id)), wait);
  });

  app.get('/api/runs', async (request) => ({ runs: await runs.list(parseWith(runListQuery, request.query)) }));

  app.get<OfRun>('/api/runs/:id', async (request, reply) => sendRun(reply, await summaryOf(runs, request.params.id)));

  app.get<OfRun>('/api/runs/:id/flow', async (request): Promise<RunFlow> => {
    const run = await summaryOf(runs, request.params.id);
    const { version } = await runs.origin(run.id);
    return { run, flow: readVersion(version).flow, mode: modeOf(version) };
  });

  app.post<OfRun>('/api/runs/:id/cancel', async (request) => {
    await dispatcher.cancel(request.params.id);
    return summaryOf(runs, request.params.id);
  });

  app.get<OfRun>('/api/runs/:id/snapshot', async (request, reply) => {
    const { id } = await summaryOf(runs, request.params.id);
    const given = readJsonText(parseWith(snapshotQuery, request.query).steps, limits);
    const steps = new Map(Object.entries(parseWith(stepsSchema, given, 'steps')));
    return sendJsonText(reply, await dispatcher.pool.steady().ask((remote) => remote.snapshot(id, steps)));
  });

  app.get<OfRun>('/api/runs/:id/answers', async (request, reply) => {
    const { id } = await summaryOf(runs, request.params.id);
    return sendJsonText(reply, `{"answers":[${(await runs.answers(id)).join()}]}`);
  });
}
