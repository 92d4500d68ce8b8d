// Edits a form's name and fields.
import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FormSummary } from '#shared/api/records.ts';
import { type Forms, keyOfForm } from '#shared/records/form.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { DATA_PATH, deleteForm } from '../../api/records.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { OrderButtons } from '../../ui/OrderButtons.tsx';
import { DeleteButton } from '../DeleteButton.tsx';
import { ImpactDialog } from '../ImpactDialog.tsx';
import { ConflictBanner } from './ConflictBanner.tsx';
import { type DraftField, withNewField } from './draft.ts';
import { FIELD_COLUMNS, FieldRow } from './FieldRow.tsx';
import { useFormDraft } from './use-form-draft.ts';

interface FieldsTabProps {
  readonly summary: FormSummary;
  readonly forms: Forms;
}

export function FieldsTab({ summary, forms }: FieldsTabProps): ReactElement {
  const { form } = summary;
  const isEditor = useMay('editor');
  const isDeleted = !forms.has(keyOfForm(form));
  const editing = useFormDraft(summary, forms, isDeleted);
  const { draft, judged, hasChanges, isStrict, isOutdated, isSaving, error, impact, edit } = editing;
  const setFields = (fields: readonly DraftField[]): void => edit({ ...draft, fields });
  return (
    <>
      <Only to="editor">
        <div className="flex h-13 shrink-0 items-center gap-2 border-b border-line bg-surface px-4">
          <DeleteButton noun="form" name={form.name} remove={(query) => deleteForm(form, query)} nextPath={DATA_PATH} />
          <output aria-label="Save status" className="mr-2 ml-auto text-muted">
            {hasChanges ? 'Unsaved changes' : 'Saved'}
          </output>
          <Button disabled={!hasChanges || isSaving} onClick={editing.discard}>
            Discard
          </Button>
          <Button variant="primary" disabled={!hasChanges || isSaving} onClick={editing.save}>
            Save
          </Button>
        </div>
      </Only>
      {(isDeleted || (isOutdated && !isSaving && !impact)) && (
        <ConflictBanner editing={editing} isDeleted={isDeleted} />
      )}
      {error && !isOutdated && <Banner tone="bad">The form was not saved. {error.message}</Banner>}
      {isStrict && <Banner tone="bad">The form cannot be saved until what is marked below is mended.</Banner>}
      <main className="flex-1 overflow-y-auto">
        <fieldset disabled={isSaving || !isEditor} className="mx-auto max-w-5xl min-w-0 space-y-5 p-6">
          <Labelled label="Form name">
            <input
              aria-label="Form name"
              aria-invalid={judged.form.name === ''}
              className="text-box block w-96 max-w-full"
              maxLength={200}
              value={draft.name}
              onChange={({ target }) => edit({ ...draft, name: target.value })}
            />
            {judged.form.name === '' && <Note tone="error">The form needs a name.</Note>}
          </Labelled>
          <div className="box divide-y divide-line">
            <div className={`${FIELD_COLUMNS} eyebrow px-5 py-2.5`} aria-hidden>
              <span className="col-start-2">Field</span>
              <span>Token</span>
              <span>Control</span>
            </div>
            <ul aria-label="Fields" className="divide-y divide-line empty:hidden">
              {draft.fields.map((entry, index) => (
                <FieldRow
                  key={entry.key}
                  entry={entry}
                  judged={judged}
                  savedForms={forms}
                  isStrict={isStrict}
                  onChange={(changed) => setFields(draft.fields.with(index, changed))}
                >
                  <OrderButtons
                    name={entry.field.name || 'the field'}
                    items={draft.fields}
                    index={index}
                    onChange={setFields}
                  />
                </FieldRow>
              ))}
            </ul>
            <div className="flex items-center justify-between gap-4 py-2.5 pr-5 pl-2.5">
              <Only to="editor">
                <Button variant="link" icon={Plus} onClick={() => edit(withNewField(draft))}>
                  Add field
                </Button>
              </Only>
              <Note>Every record also has an id.</Note>
            </div>
          </div>
        </fieldset>
      </main>
      {impact && (
        <ImpactDialog
          title={`Save the form "${judged.form.name}"?`}
          description="This change reaches beyond the form, and cannot be undone."
          action="Save anyway"
          impact={impact}
          onConfirm={editing.saveAnyway}
          onClose={editing.cancelSave}
        />
      )}
    </>
  );
}
