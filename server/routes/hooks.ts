// Webhooks. Anyone may call them, so a reply is only ever JSON, which no browser runs.

import type { FastifyReply, FastifyRequest } from 'fastify';
import { isStorable } from '#shared/records/fit.ts';
import { HOOKS_PATH, TEST_PREFIX } from '#shared/triggers/trigger.ts';
import { Refusal } from '../refusal.ts';
import type { Ended } from '../runs/dispatcher.ts';
import { callOf, refuseStranger } from '../triggers/caller.ts';
import { Hooks } from '../triggers/hooks.ts';
import { hearTestCall } from '../triggers/test-call.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export function hookRoutes(route: Route, services: Services): void {
  const { store, dispatcher } = services;
  const hooks = new Hooks(store);

  async function answer(called: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const path = called.replace(/\/$/, '');
    const body = bytesOf(request);
    if (!isStorable(path)) throw noWebhook(path);
    if (path.startsWith(TEST_PREFIX)) {
      await hearTestCall(path.slice(TEST_PREFIX.length), request, body, services);
      return reply.code(202).send({ heard: true });
    }
    const hook = await hooks.at(path);
    if (!hook) throw noWebhook(path);
    const { auth, respond } = hook.webhook;
    if (auth) refuseStranger(auth, hook.secret, request, body);
    const started = await dispatcher.call(hook, callOf(request, auth), body, respond === 'result');
    const { id } = started;
    reply.header('x-flowdeck-run', id);
    const ended = respond === 'result' ? await dispatcher.untilEnded(started, () => !reply.raw.closed) : undefined;
    // Also if the server stops before the run has ended. An error would have the caller send it all again.
    if (!ended) return reply.code(202).send({ id });
    return ended.output === null ? sendFailure(reply, id, ended) : sendJsonText(reply, ended.output);
  }

  for (const method of ['POST', 'GET', 'PUT', 'PATCH', 'DELETE'] as const) {
    route(
      `${method} ${HOOKS_PATH}*`,
      {
        who: 'public',
        isWebhook: true,
        summary: 'Call the webhook of a published flow',
        takes: method === 'GET' ? undefined : 'The flow’s input, in any format.',
        gives: 'The flow’s result, or 202 `{id}`.',
      },
      ({ params, request, reply }) => answer(params['*'], request, reply),
    );
  }
}

function noWebhook(path: string): Refusal {
  return new Refusal(404, `No published flow has a webhook at "${path}".`);
}

function sendFailure(reply: FastifyReply, id: string, { error }: Ended): FastifyReply {
  const { message, card, field } = error ?? { message: 'The run was cancelled.', card: null };
  return reply.code(card === null && field === 'input' ? 422 : 500).send({ id, error: { message, card } });
}
