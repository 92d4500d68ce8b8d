// Carries the changes of a draft over to a version of its form that was saved elsewhere meanwhile.
import { type Form, type Forms, findField } from '#shared/records/form.ts';
import { sameContent } from '#shared/values/compare.ts';
import { type Draft, type DraftField, draftOf, judge } from './draft.ts';

/** Where both changed a field, the draft's wins. */
export function merge(draft: Draft, base: Form, latest: Form, forms: Forms): Draft {
  const before = judge(draftOf(base), base, forms).form;
  const after = judge(draft, base, forms);

  const mine = draft.fields.flatMap((entry, index): readonly DraftField[] => {
    const { key, savedToken, field } = entry;
    const theirs = latest.fields.find(({ token }) => token === (savedToken ?? field.token));
    if (savedToken === undefined) {
      // A new field that takes a token which the draft has freed does not stand for the stored one.
      return [findField(base, field.token) ? entry : { ...entry, savedToken: theirs?.token }];
    }
    const isChanged = after.faults.has(key) || !sameContent(after.form.fields[index], findField(before, savedToken));
    if (isChanged) return [{ ...entry, savedToken: theirs?.token }];
    return theirs ? [{ key, savedToken, field: theirs }] : [];
  });

  const firstKey = Math.max(-1, ...draft.fields.map(({ key }) => key)) + 1;
  const added = latest.fields
    .filter(({ token }) => !findField(base, token) && !mine.some(({ savedToken }) => savedToken === token))
    .map((field, index) => ({ key: firstKey + index, savedToken: field.token, field }));
  return { name: draft.name === base.name ? latest.name : draft.name, fields: [...mine, ...added] };
}
