// Webhooks. Anyone may call them, so a reply is only ever JSON, which no browser runs.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { isStorable } from '#shared/records/fit.ts';
import { HOOKS_PATH, TEST_PREFIX } from '#shared/triggers/trigger.ts';
import { Refusal } from '../refusal.ts';
import type { Ended } from '../runs/dispatcher.ts';
import { callOf, refuseStranger } from '../triggers/caller.ts';
import { Hooks } from '../triggers/hooks.ts';
import { hearTestCall } from '../triggers/test-call.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Services } from './services.ts';

type Called = { Params: { '*': string } };

export function hookRoutes(app: FastifyInstance, services: Services): void {
  const { store, dispatcher } = services;
  const hooks = new Hooks(store);

  async function handler(request: FastifyRequest<Called>, reply: FastifyReply): Promise<FastifyReply> {
    const path = request.params['*'].replace(/\/$/, '');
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

  // A link checker's HEAD must not start a run.
  app.route<Called>({
    method: ['POST', 'GET', 'PUT', 'PATCH', 'DELETE'],
    url: `${HOOKS_PATH}*`,
    exposeHeadRoute: false,
    handler,
  });
}

function noWebhook(path: string): Refusal {
  return new Refusal(404, `No published flow has a webhook at "${path}".`);
}

function sendFailure(reply: FastifyReply, id: string, { error }: Ended): FastifyReply {
  const { message, card, field } = error ?? { message: 'The run was cancelled.', card: null };
  return reply.code(card === null && field === 'input' ? 422 : 500).send({ id, error: { message, card } });
}
