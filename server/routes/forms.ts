import { savedReply } from '#shared/api/flows.ts';
import { document } from '#shared/api/parts.ts';
import {
  changedForm,
  changeQuery,
  formList,
  formRequest,
  impact,
  type WalkReply,
  walkRequest,
} from '#shared/api/records.ts';
import { type Form, type Forms, formNamed, keyOfForm } from '#shared/records/form.ts';
import { readForm } from '#shared/records/read.ts';
import { changeForm, deleteForm } from '../records/form-changes.ts';
import { asNotFound, Refusal } from '../refusal.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export const FORM = '/api/forms/:pbcToken/:token';
export type FormTokens = Pick<Form, 'pbcToken' | 'token'>;

const A_FORM = document('`{pbcToken, token, name, fields}`');

/** @throws Refusal if there is no such form. */
export function formAt(forms: Forms, { pbcToken, token }: FormTokens): Form {
  try {
    return formNamed(forms, pbcToken, token);
  } catch (error) {
    throw asNotFound(error);
  }
}

export function formRoutes(route: Route, { store, dispatcher: { pool } }: Services): void {
  route('GET /api/forms', { who: 'viewer', summary: 'List the forms', gives: formList }, async () => ({
    forms: await store.forms.summaries(),
  }));

  route(
    'POST /api/forms',
    { who: 'editor', summary: 'Make a form', body: A_FORM, status: 201, gives: savedReply },
    async ({ body }) => {
      const form = readForm(body, '');
      await store.change(async (stored) => {
        if (await stored.forms.revision(keyOfForm(form)))
          throw new Refusal(409, `There already is a form "${form.token}" in "${form.pbcToken}".`);
        await changeForm(stored, form, {}, { dryRun: false, force: false });
      });
      return { revision: 1 };
    },
  );

  route(
    `PUT ${FORM}`,
    {
      who: 'editor',
      summary: 'Change a form, and its records with it',
      query: changeQuery,
      body: formRequest.extend({ form: A_FORM }),
      gives: changedForm,
    },
    ({ params, query, body: { revision, renames, form: given } }) => {
      const form = readForm(given, 'form');
      return store.change(async (stored) => {
        const key = keyOfForm(formAt(await stored.forms.all(), params));
        if (keyOfForm(form) !== key)
          throw new Refusal(400, 'A form keeps its tokens, since flows and records go by them.');
        if ((await stored.forms.revision(key)) !== revision)
          throw new Refusal(409, `The form "${form.token}" has been changed elsewhere.`);
        return { ...(await changeForm(stored, form, renames, query)), revision: await stored.forms.revision(key) };
      });
    },
  );

  route(
    `DELETE ${FORM}`,
    { who: 'editor', summary: 'Delete a form and its records', query: changeQuery, gives: impact },
    ({ params, query }) =>
      store.change(async (stored) => deleteForm(stored, formAt(await stored.forms.all(), params), query)),
  );

  route(
    'POST /api/walks',
    {
      who: 'editor',
      summary: 'Try a script that reads records',
      body: walkRequest,
      gives: '`{result, error, queries, log}`',
    },
    ({ body }): Promise<WalkReply> => pool.leastBusy().call((remote) => remote.tryWalk(body)),
  );
}
