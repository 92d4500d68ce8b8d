import type { FastifyInstance } from 'fastify';
import { changeQuery, formRequest, type Impact, type WalkReply, walkRequest } from '#shared/api/records.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { type Form, type Forms, formNamed, keyOfForm } from '#shared/records/form.ts';
import { readForm } from '#shared/records/read.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { readStep } from '#shared/values/path.ts';
import { changeForm, deleteForm } from '../records/form-changes.ts';
import { Refusal } from '../refusal.ts';
import { jsonOf } from './body.ts';
import type { Services } from './services.ts';

export const FORM = '/api/forms/:pbcToken/:token';
export type OfForm = { Params: { pbcToken: string; token: string } };

/** @throws Refusal if there is no such form. */
export function formAt(forms: Forms, { pbcToken, token }: OfForm['Params']): Form {
  try {
    return formNamed(forms, pbcToken, token);
  } catch (error) {
    throw new Refusal(404, messageOf(error));
  }
}

export function formRoutes(
  app: FastifyInstance,
  { store, dispatcher: { pool }, settings: { limits } }: Services,
): void {
  app.get('/api/forms', async () => ({ forms: await store.forms.summaries() }));

  app.post('/api/forms', async (request, reply) => {
    const form = readForm(jsonOf(request, limits), '');
    await store.change(async (stored) => {
      if (await stored.forms.revision(keyOfForm(form)))
        throw new Refusal(409, `There already is a form "${form.token}" in "${form.pbcToken}".`);
      await changeForm(stored, form, {}, { dryRun: false, force: false });
    });
    return reply.code(201).send({ revision: 1 });
  });

  app.put<OfForm>(FORM, (request) => {
    const body = jsonOf(request, limits);
    const { revision, renames } = parseWith(formRequest, body);
    const form = readForm(readStep(body, 'form'), 'form');
    const query = parseWith(changeQuery, request.query);
    return store.change(async (stored) => {
      const key = keyOfForm(formAt(await stored.forms.all(), request.params));
      if (keyOfForm(form) !== key)
        throw new Refusal(400, 'A form keeps its tokens, since flows and records go by them.');
      if ((await stored.forms.revision(key)) !== revision)
        throw new Refusal(409, `The form "${form.token}" has been changed elsewhere.`);
      return { ...(await changeForm(stored, form, renames, query)), revision: await stored.forms.revision(key) };
    });
  });

  app.delete<OfForm>(FORM, (request): Promise<Impact> => {
    const query = parseWith(changeQuery, request.query);
    return store.change(async (stored) => deleteForm(stored, formAt(await stored.forms.all(), request.params), query));
  });

  app.post('/api/walks', (request): Promise<WalkReply> => {
    const asked = parseWith(walkRequest, jsonOf(request, limits));
    return pool.leastBusy().call((remote) => remote.tryWalk(asked));
  });
}
