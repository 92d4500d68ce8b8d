// Publishing a flow, and setting up its webhook.

import { type Listening, type Publication, publication, publishRequest, secretRequest } from '#shared/api/triggers.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import { callersOf, lackingSecrets, publish } from '../publishing.ts';
import { quoted, Refusal } from '../refusal.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const LISTENING_MS = 10 * 60_000;
const LISTENING = '`{path, until, heard, refusal}`, where `heard` is the test call’s `{input, trigger}`.';

export function triggerRoutes(route: Route, { store, settings, log }: Services): void {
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

  route(
    'GET /api/flows/:name/publication',
    { who: 'viewer', summary: 'Read what is published of a flow', gives: publication },
    ({ params }) => publicationOf(params.name),
  );

  route(
    'PUT /api/flows/:name/publication',
    { who: 'editor', summary: 'Publish the draft', body: publishRequest, gives: publication },
    async ({ params: { name }, body: seen, caller }) => {
      await store.change(async (stored) => {
        const { flow, revision } = await stored.flows.record(name);
        if (revision !== (seen.revision ?? revision))
          throw new Refusal(409, `The flow "${name}" has been changed elsewhere.`);
        if ((await lackingSecrets(stored, [flow])).length > 0)
          throw new Refusal(422, 'The webhook asks for a secret, and none has been set.');
        await publish(stored, [flow], limits);
      });
      log.info('A flow was published.', { flow: name, by: caller?.name });
      return publicationOf(name);
    },
  );

  route(
    'DELETE /api/flows/:name/publication',
    { who: 'editor', summary: 'Unpublish a flow that no published flow calls' },
    async ({ params: { name }, caller }) => {
      await store.change(async (stored) => {
        const callers = await callersOf(stored, name);
        if (callers.length > 0)
          throw new Refusal(409, `It is called by ${quoted(callers)}, which would then fail. Unpublish that first.`);
        await stored.published.withdraw(name);
      });
      log.info('A flow was unpublished.', { flow: name, by: caller?.name });
    },
  );

  route(
    'PUT /api/flows/:name/webhook-secret',
    { who: 'editor', summary: 'Set the secret of a flow’s webhook', body: secretRequest },
    async ({ params, body: { secret } }) => {
      await store.change(({ published }) => published.setSecret(params.name, secret));
    },
  );

  route(
    'POST /api/flows/:name/listening',
    { who: 'editor', summary: 'Listen for a test call', gives: LISTENING },
    async ({ params: { name } }) => {
      const webhook = triggerOf((await store.flows.record(name)).flow);
      if (webhook?.type !== 'webhook') throw new Refusal(409, `The draft of "${name}" has no webhook.`);
      await store.listening.start(name, webhook.path, Date.now() + LISTENING_MS);
      return listeningOf(name);
    },
  );

  route(
    'GET /api/flows/:name/listening',
    { who: 'viewer', summary: 'Read what has been heard', gives: LISTENING },
    ({ params }) => listeningOf(params.name),
  );

  route('DELETE /api/flows/:name/listening', { who: 'editor', summary: 'Stop listening' }, async ({ params }) => {
    await store.listening.stop(params.name);
  });
}
