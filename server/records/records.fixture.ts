// Runs scripts on a real database, in this process, and counts their queries.
import { readBundle } from '#shared/flow/bundle.ts';
import { DEFAULT_LIMITS } from '#shared/runtime/limits.ts';
import { tryWalk } from '../runner/console.ts';
import { testStore } from '../store/database.fixture.ts';
import { importForms } from './imports.ts';

export const field = (token, control = 'input', more = {}) => ({ token, control, ...more });
export const form = (token, ...fields) => ({ pbcToken: 'test', token, fields });
export const rows = (formEntityToken, list) =>
  list.map(({ id, ...data }) => ({ pbcToken: 'test', formEntityToken, id, data }));

export async function recordsWith(bundle) {
  const store = await testStore();
  const load = (more) => {
    const { forms, records } = readBundle(more);
    return store.change((stored) => importForms(stored, forms, records));
  };
  await load(bundle);
  const parent = { explainRecords: (request) => store.answers.explain(request) };

  /** `start` is the record 1 of the first form. */
  async function walk(script, variables = {}) {
    const data = { pbcToken: 'test', formEntityToken: bundle.forms[0].token, id: 1, ...variables };
    const { result, error, queries } = await tryWalk(
      { script: `def start = _(data); ${script}`, data },
      parent,
      DEFAULT_LIMITS,
    );
    return { value: result?.value, error: error?.message, queries };
  }
  return { store, load, walk };
}
