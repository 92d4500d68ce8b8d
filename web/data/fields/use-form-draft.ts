// The draft of a form, and its saving, which first asks what it would break.
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ChangeQuery, FormSummary, Impact } from '#shared/api/records.ts';
import type { Forms } from '#shared/records/form.ts';
import { sameContent } from '#shared/values/compare.ts';
import { createForm, saveForm } from '../../api/records.ts';
import { useAskBeforeLeaving } from '../../ui/unsaved.tsx';
import { useRefresh } from '../queries.ts';
import { type Draft, draftOf, type Judged, judge } from './draft.ts';
import { merge } from './merge.ts';

export interface FormDraft {
  readonly draft: Draft;
  readonly judged: Judged;
  readonly hasChanges: boolean;
  /** A save was tried while there were faults. */
  readonly isStrict: boolean;
  /** Another version has been saved since these changes began. */
  readonly isOutdated: boolean;
  readonly isSaving: boolean;
  readonly error: Error | null;
  /** Of a save that waits for the user's word. */
  readonly impact: Impact | undefined;
  edit(draft: Draft): void;
  discard(): void;
  merge(): void;
  save(): void;
  saveAnyway(): Promise<void>;
  cancelSave(): void;
}

export function useFormDraft(latest: FormSummary, forms: Forms, isDeleted: boolean): FormDraft {
  const refresh = useRefresh();
  // An edit holds on to the revision that it started from, so that it cannot overwrite a newer one.
  const [edited, setEdited] = useState<{ readonly base: FormSummary; readonly draft: Draft }>();
  const [isStrict, setStrict] = useState(false);
  const { base, draft } = edited ?? { base: latest, draft: draftOf(latest.form) };
  const judged = judge(draft, base.form, forms);
  const isFaulty = judged.faults.size > 0 || judged.form.name === '';
  const isSame = sameContent(judged.form, judge(draftOf(base.form), base.form, forms).form);
  const hasChanges = edited !== undefined && (!isSame || isFaulty || Object.keys(judged.renames).length > 0);
  const update = { form: judged.form, renames: judged.renames, revision: base.revision };
  useAskBeforeLeaving(hasChanges);

  async function store(query: Partial<ChangeQuery>): Promise<void> {
    await (isDeleted ? createForm(judged.form) : saveForm(update, query));
    await refresh();
    setEdited(undefined);
    setStrict(false);
  }

  async function storeIfHarmless(): Promise<Impact | undefined> {
    const impact = isDeleted ? undefined : await saveForm(update, { dryRun: true });
    if (impact && impact.blockers.length + impact.losses.length + impact.flows.length > 0) return impact;
    await store({});
    return undefined;
  }

  const saving = useMutation({ mutationFn: storeIfHarmless, onError: refresh });
  return {
    draft,
    judged,
    hasChanges,
    isStrict: isStrict && isFaulty,
    isOutdated: base.revision !== latest.revision,
    isSaving: saving.isPending,
    error: saving.error,
    impact: saving.data,
    edit: (next) => setEdited({ base, draft: next }),
    discard(): void {
      setEdited(undefined);
      setStrict(false);
      saving.reset();
    },
    merge(): void {
      setEdited({ base: latest, draft: merge(draft, base.form, latest.form, forms) });
      saving.reset();
    },
    save: () => (isFaulty ? setStrict(true) : saving.mutate()),
    saveAnyway: () => store({ force: true }),
    cancelSave: saving.reset,
  };
}
