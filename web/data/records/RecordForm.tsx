import { useIsMutating, useMutation } from '@tanstack/react-query';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { RecordsPage } from '#shared/api/records.ts';
import { type Form, type FormField, type FormRecord, type Forms, isReference, sourceOf } from '#shared/records/form.ts';
import { labelFieldOf } from '#shared/records/options.ts';
import { getKey, type Value, type ValueObject } from '#shared/values/value.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { createRecord, deleteRecord, formPath, updateRecord } from '../../api/records.ts';
import { ApiError } from '../../api/request.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { releasePage, useAskBeforeLeaving } from '../../ui/unsaved.tsx';
import { BasicControl } from '../controls/BasicControl.tsx';
import { labelOf } from '../controls/control.ts';
import { ReferenceControl } from '../controls/ReferenceControl.tsx';
import { DeleteButton } from '../DeleteButton.tsx';
import { useRefresh } from '../queries.ts';
import { byName, changesOf } from './changes.ts';

interface RecordFormProps {
  readonly form: Form;
  readonly forms: Forms;
  /** Without one, it makes a new record. */
  readonly record?: FormRecord;
  readonly labels: RecordsPage['labels'];
}

export function RecordForm({ form, forms, record, labels }: RecordFormProps): ReactElement {
  const isEditor = useMay('editor');
  const refresh = useRefresh();
  const fieldsBox = useRef<HTMLDivElement>(null);
  const [entered, setEntered] = useState<ValueObject>({});
  const changes = changesOf(form, record ?? {}, entered);
  const hasChanges = Object.keys(changes).length > 0;
  useAskBeforeLeaving(hasChanges);

  async function save(): Promise<void> {
    const { id } = await (record ? updateRecord(form, record.id, changes) : createRecord(form, changes));
    await refresh();
    releasePage();
    navigate(formPath(form));
    // A new record may be on another page, or filtered out.
    if (!record) toast.success(`Created record #${id}.`);
  }

  const { mutate, reset, error } = useMutation({ mutationFn: save });
  // The save itself, or the upload of a file that it must wait for.
  const isPending = useIsMutating() > 0;
  const refused = form.fields.find(({ token }) => error instanceof ApiError && error.field === token);

  useEffect(() => {
    if (!record) fieldsBox.current?.querySelector<HTMLElement>('input, textarea, button')?.focus();
  }, [record]);
  useEffect(() => {
    if (refused) fieldsBox.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [refused]);

  function controlOf(field: FormField): ReactElement {
    const { token } = field;
    const control = {
      field,
      value: getKey({ ...record, ...entered }, token) ?? null,
      isInvalid: field === refused,
      onChange(value: Value): void {
        setEntered((others) => ({ ...others, [token]: value }));
        if (field === refused) reset();
      },
    };
    if (!isReference(field)) return <BasicControl {...control} />;
    return (
      <ReferenceControl {...control} source={sourceOf(forms, form, field)} storedLabels={getKey(labels, token) ?? {}} />
    );
  }

  return (
    <form
      className="flex min-h-0 flex-1 flex-col"
      onSubmit={(event) => {
        event.preventDefault();
        mutate();
      }}
    >
      {error && !refused && <Banner tone="bad">{error.message}</Banner>}
      <div ref={fieldsBox} className="relative flex-1 overflow-y-auto p-5">
        <fieldset role="presentation" disabled={!isEditor} className="min-w-0 space-y-4">
          {form.fields.map((field) => (
            <Labelled
              key={field.token}
              label={field.name}
              beside={<code className="text-2xs text-muted">{field.token}</code>}
            >
              {controlOf(field)}
              {error && field === refused && <Note tone="error">{byName(error.message, field)}</Note>}
            </Labelled>
          ))}
          {form.fields.length === 0 && <Note>This form has no fields, so its records hold only an id.</Note>}
        </fieldset>
      </div>
      <Only to="editor">
        <footer className="flex h-13 shrink-0 items-center gap-2 border-t border-line px-3">
          <Button type="submit" variant="primary" className="ml-2" disabled={isPending || (record && !hasChanges)}>
            {record ? 'Save' : 'Create'}
          </Button>
          <Button className="mr-auto" onClick={() => navigate(formPath(form))}>
            Cancel
          </Button>
          {record && (
            <DeleteButton
              noun="record"
              name={labelOf(record.id, getKey(record, labelFieldOf(form)))}
              remove={(query) => deleteRecord(form, record.id, query)}
              nextPath={formPath(form)}
            />
          )}
        </footer>
      </Only>
    </form>
  );
}
