import type { FastifyInstance, FastifyRequest } from 'fastify';
import {
  type FlowSummary,
  type SavedReply,
  saveRequest,
  type TestInput,
  testInputRequest,
  versionParams,
} from '#shared/api/flows.ts';
import { checkFlow } from '#shared/check/check-flow.ts';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { isObject, type Value } from '#shared/values/value.ts';
import { Refusal } from '../refusal.ts';
import type { StoredFlow } from '../store/flows.ts';
import { jsonOf } from './body.ts';
import type { Named, Services } from './services.ts';

export function flowRoutes(app: FastifyInstance, { store, settings: { limits } }: Services): void {
  const flowIn = (body: Value, defaultName?: string): Flow =>
    readFlow(isObject(body) ? body.flow : undefined, { place: 'flow', defaultName, limits });

  async function summarise({ flow, updatedAt, published }: StoredFlow): Promise<FlowSummary> {
    const [lastRun = null] = await store.runs.list({ flow: flow.name, limit: 1 });
    const bricks = [...outlineOf(flow).cards.values()].map(({ card }) => card.brick);
    return { name: flow.name, description: flow.description ?? '', bricks, updatedAt, published, lastRun };
  }

  async function testInputIn(request: FastifyRequest): Promise<TestInput> {
    const input = parseWith(testInputRequest, jsonOf(request, limits));
    if (input.kind === 'text') return input;
    const file = await store.inputs.file(input.inputId);
    if (!file) throw new Refusal(404, `There is no uploaded input with the id "${input.inputId}".`);
    return { kind: 'file', file };
  }

  app.get('/api/flows', async () => ({ flows: await Promise.all((await store.flows.list()).map(summarise)) }));

  app.post('/api/flows', async (request, reply) => {
    const flow = flowIn(jsonOf(request, limits));
    await store.flows.create(flow);
    return reply.code(201).send(await store.flows.record(flow.name));
  });

  app.get<Named>('/api/flows/:name', (request) => store.flows.record(request.params.name));

  app.put<Named>('/api/flows/:name', async (request): Promise<SavedReply> => {
    const body = jsonOf(request, limits);
    const save = parseWith(saveRequest, body);
    return { revision: await store.flows.save(request.params.name, flowIn(body), save) };
  });

  app.delete<Named>('/api/flows/:name', async (request, reply) => {
    await store.flows.delete(request.params.name);
    return reply.code(204).send();
  });

  app.put<Named>('/api/flows/:name/test-input', async (request, reply) => {
    await store.flows.setTestInput(request.params.name, await testInputIn(request));
    return reply.code(204).send();
  });

  app.get<Named>('/api/flows/:name/versions', async ({ params }) => ({
    versions: await store.flows.versions(params.name),
  }));

  app.post<Named>('/api/flows/:name/versions', async (request, reply) => {
    await store.flows.keepDiscarded(request.params.name, flowIn(jsonOf(request, limits)));
    return reply.code(204).send();
  });

  app.get('/api/flows/:name/versions/:number', async (request) => {
    const { name, number } = parseWith(versionParams, request.params);
    return { flow: await store.flows.version(name, number) };
  });

  app.post('/api/check', async (request) => {
    const { flow, stored, forms } = await loadFlow(flowIn(jsonOf(request, limits), UNNAMED), store.drafts);
    return { problems: checkFlow(flow, { stored, forms, limits }) };
  });
}
