// Each form's console keeps its walk and its record while the app is open.
import { create } from 'zustand';
import { type Form, keyOfForm } from '#shared/records/form.ts';
import type { Named } from '../records/queries.ts';

interface Draft {
  readonly script?: string;
  readonly record?: Named;
}

const useDrafts = create<Readonly<Record<string, Draft>>>(() => ({}));

export function useDraft(form: Form): readonly [Draft, (change: Draft) => void] {
  const key = keyOfForm(form);
  const draft = useDrafts((drafts) => drafts[key]);
  return [draft ?? {}, (change) => useDrafts.setState((drafts) => ({ [key]: { ...drafts[key], ...change } }))];
}
