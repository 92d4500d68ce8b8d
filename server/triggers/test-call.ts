// A call for a designer that listens. It is judged by the draft's trigger, kept as a sample, and runs nothing.
import { withoutNamedSecrets } from '#shared/http/shown.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import type { Instance } from '../instance.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import { asTestInput } from '../test-input.ts';
import { callOf, type Incoming, refuseStranger } from './caller.ts';

/** @throws Refusal, which the designer is told too. */
export async function hearTestCall(
  path: string,
  incoming: Incoming,
  body: Uint8Array,
  instance: Instance,
): Promise<void> {
  const { store, dispatcher } = instance;
  const name = await store.listening.nameAtPath(path);
  const draft = name === undefined ? undefined : await store.flows.draft(name);
  if (!draft)
    throw new Refusal(404, `No designer is listening for a test call at "${path}". Press Listen, and call again.`);
  try {
    const webhook = triggerOf(draft);
    const auth = webhook?.type === 'webhook' ? webhook.auth : undefined;
    if (auth) refuseStranger(auth, await store.published.secretOf(draft.name), incoming, body);
    const { method, headers, query } = callOf(incoming, auth);
    const { files = [], ...read } = await dispatcher.pool.leastBusy().ask((remote) => remote.readCall(body, headers));
    for (const { id, content } of files) await store.files.add(id, content);
    // The sample goes into the flow file, which is shared more freely than a run.
    const trigger = { method, headers: withoutNamedSecrets(headers), query: withoutNamedSecrets(query) };
    await store.listening.tell(path, { heard: { input: await asTestInput(store, 'test-call.json', read), trigger } });
  } catch (error) {
    const refusal = refusalOf(error)?.message;
    if (refusal) await store.listening.tell(path, { refusal: refusal.replaceAll('\0', '') });
    throw error;
  }
}
