import { z } from 'zod';
import {
  checkReply,
  type FlowSummary,
  flowList,
  flowRecord,
  savedReply,
  saveRequest,
  type TestInput,
  type TestInputRequest,
  testInputRequest,
  versionList,
  versionParams,
} from '#shared/api/flows.ts';
import { document } from '#shared/api/parts.ts';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import type { Value } from '#shared/values/value.ts';
import { loadChecker } from '../load-checker.ts';
import { noSuchUpload } from '../refusal.ts';
import type { StoredFlow } from '../store/flows.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export const flowRequest = z.object({ flow: document('A flow file.') });

export function flowRoutes(route: Route, { store, settings: { limits } }: Services): void {
  const flowIn = (body: { readonly flow: Value }, defaultName?: string): Flow =>
    readFlow(body.flow, { place: 'flow', defaultName, limits });

  async function summarise({ flow, updatedAt, published }: StoredFlow): Promise<FlowSummary> {
    const [lastRun = null] = await store.runs.list({ flow: flow.name, limit: 1 });
    const bricks = [...outlineOf(flow).cards.values()].map(({ card }) => card.brick);
    return { name: flow.name, description: flow.description ?? '', bricks, updatedAt, published, lastRun };
  }

  async function testInputIn(input: TestInputRequest): Promise<TestInput> {
    if (input.kind === 'text') return input;
    const file = await store.inputs.file(input.inputId);
    if (!file) throw noSuchUpload(input.inputId);
    return { kind: 'file', file };
  }

  route(
    'GET /api/flows',
    {
      who: 'viewer',
      summary: 'List the flows',
      gives: flowList,
    },
    async () => ({ flows: await Promise.all((await store.flows.list()).map(summarise)) }),
  );

  route(
    'POST /api/flows',
    { who: 'editor', summary: 'Make a flow', body: flowRequest, status: 201, gives: flowRecord },
    async ({ body }) => {
      const flow = flowIn(body);
      await store.flows.create(flow);
      return store.flows.record(flow.name);
    },
  );

  route('GET /api/flows/:name', { who: 'viewer', summary: 'Read a flow’s draft', gives: flowRecord }, ({ params }) =>
    store.flows.record(params.name),
  );

  route(
    'PUT /api/flows/:name',
    {
      who: 'editor',
      summary: 'Save or rename a draft, unless it has changed since that revision',
      body: saveRequest.extend(flowRequest.shape),
      gives: savedReply,
    },
    async ({ params, body }) => ({ revision: await store.flows.save(params.name, flowIn(body), body) }),
  );

  route('DELETE /api/flows/:name', { who: 'editor', summary: 'Delete a flow, and keep its runs' }, ({ params }) =>
    store.flows.delete(params.name),
  );

  route(
    'PUT /api/flows/:name/test-input',
    { who: 'editor', summary: 'Save a flow’s test input', body: testInputRequest },
    async ({ params, body }) => store.flows.setTestInput(params.name, await testInputIn(body)),
  );

  route(
    'GET /api/flows/:name/versions',
    {
      who: 'viewer',
      summary: 'List the earlier versions of a draft',
      gives: versionList,
    },
    async ({ params }) => ({ versions: await store.flows.versions(params.name) }),
  );

  route(
    'POST /api/flows/:name/versions',
    { who: 'editor', summary: 'Keep discarded edits as a version, and leave the draft', body: flowRequest },
    ({ params, body }) => store.flows.keepDiscarded(params.name, flowIn(body)),
  );

  route(
    'GET /api/flows/:name/versions/:number',
    { who: 'viewer', summary: 'Read an earlier version', params: versionParams, gives: '`{flow}`' },
    async ({ params: { name, number } }) => ({ flow: await store.flows.version(name, number) }),
  );

  route(
    'POST /api/check',
    {
      who: 'editor',
      summary: 'Find the problems of a flow',
      body: flowRequest,
      gives: checkReply,
    },
    async ({ body }) => {
      const { flow, stored, forms } = await loadFlow(flowIn(body, UNNAMED), store.drafts);
      const { checkFlow } = await loadChecker();
      return { problems: checkFlow(flow, { stored, forms, limits }) };
    },
  );
}
