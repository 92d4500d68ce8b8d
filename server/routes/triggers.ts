// Publishing a flow, and setting up its webhook.
import type { FastifyInstance } from 'fastify';
import { type Listening, type Publication, publishRequest, secretRequest } from '#shared/api/triggers.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import { callersOf, lackingSecrets, publish } from '../publishing.ts';
import { quoted, Refusal } from '../refusal.ts';
import { bytesOf, jsonOf } from './body.ts';
import type { Named, Services } from './services.ts';

const LISTENING_MS = 10 * 60_000;

export function triggerRoutes(app: FastifyInstance, { store, settings, log }: Services): void {
  const { limits, publicUrl = null } = settings;

  async function publicationOf(name: string): Promise<Publication> {
    await store.flows.record(name);
    const { flow = null, publishedAt = null, nextTickAt = null } = (await store.published.get(name)) ?? {};
    return { flow, publishedAt, nextTickAt, hasSecret: Boolean(await store.published.secretOf(name)), publicUrl };
  }

  async function listeningOf(name: string): Promise<Listening> {
    const listening = await store.listening.get(name);
    if (!listening) throw new Refusal(404, `Nobody is listening for a test call to "${name}".`);
    return listening;
  }

  app.get<Named>('/api/flows/:name/publication', ({ params }) => publicationOf(params.name));

  app.put<Named>('/api/flows/:name/publication', async (request) => {
    const { name } = request.params;
    const seen = parseWith(publishRequest, bytesOf(request).length > 0 ? jsonOf(request, limits) : {});
    await store.change(async (stored) => {
      const { flow, revision } = await stored.flows.record(name);
      if (revision !== (seen.revision ?? revision))
        throw new Refusal(409, `The flow "${name}" has been changed elsewhere.`);
      if ((await lackingSecrets(stored, [flow])).length > 0)
        throw new Refusal(422, 'The webhook asks for a secret, and none has been set.');
      await publish(stored, [flow], limits);
    });
    log.info('A flow was published.', { flow: name });
    return publicationOf(name);
  });

  app.delete<Named>('/api/flows/:name/publication', async ({ params: { name } }, reply) => {
    await store.change(async (stored) => {
      const callers = await callersOf(stored, name);
      if (callers.length > 0)
        throw new Refusal(409, `It is called by ${quoted(callers)}, which would then fail. Unpublish that first.`);
      await stored.published.withdraw(name);
    });
    log.info('A flow was unpublished.', { flow: name });
    return reply.code(204).send();
  });

  app.put<Named>('/api/flows/:name/webhook-secret', async (request, reply) => {
    const { secret } = parseWith(secretRequest, jsonOf(request, limits));
    await store.change(({ published }) => published.setSecret(request.params.name, secret));
    return reply.code(204).send();
  });

  app.post<Named>('/api/flows/:name/listening', async ({ params: { name } }) => {
    const webhook = triggerOf((await store.flows.record(name)).flow);
    if (webhook?.type !== 'webhook') throw new Refusal(409, `The draft of "${name}" has no webhook.`);
    await store.listening.start(name, webhook.path, Date.now() + LISTENING_MS);
    return listeningOf(name);
  });

  app.get<Named>('/api/flows/:name/listening', ({ params }) => listeningOf(params.name));

  app.delete<Named>('/api/flows/:name/listening', async ({ params }, reply) => {
    await store.listening.stop(params.name);
    return reply.code(204).send();
  });
}
