import { useIsMutating, useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { RecordsPage } from '#shared/api/records.ts';
import type { Form, FormRecord, Forms, RecordId } from '#shared/records/form.ts';
import { getKey, type Value, type ValueObject } from '#shared/values/value.ts';
import { createRecord, deleteRecord, formPath, updateRecord } from '../../../api/records.ts';
import { ApiError } from '../../../api/request.ts';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { Banner } from '../../../ui/Banner.tsx';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { releasePage, useAskBeforeLeaving } from '../../../ui/unsaved.tsx';
import { ImpactDialog } from '../../ImpactDialog.tsx';
import { useRefresh } from '../queries.ts';
import { changesIn, type Faults, faultsIn } from './draft.ts';
import { FieldRow } from './FieldRow.tsx';
import { PanelFrame } from './PanelFrame.tsx';
import { UPLOAD_KEY } from './UploadControl.tsx';

const CONTROLS = ':is(input, textarea, [role=combobox], [role=switch]):not([hidden])';

interface RecordFormProps {
  readonly form: Form;
  readonly forms: Forms;
  /** Without one, it makes a new record. */
  readonly record: FormRecord | undefined;
  readonly labels: RecordsPage['labels'];
}

export function RecordForm({ form, forms, record, labels }: RecordFormProps): ReactElement {
  const formId = useId();
  const fields = useRef<HTMLFormElement>(null);
  const refresh = useRefresh();
  const [entered, setEntered] = useState<ValueObject>({});
  const [faults, setFaults] = useState<Faults>(new Map());
  const [failure, setFailure] = useState('');
  const [isDeleting, setDeleting] = useState(false);
  const isUploading = useIsMutating({ mutationKey: UPLOAD_KEY }) > 0;
  const values = { ...record, ...entered };
  const changes = changesIn(entered, record ?? {});
  const hasChanges = Object.keys(changes).length > 0;
  useAskBeforeLeaving(hasChanges);
  useEffect(() => fields.current?.querySelector<HTMLElement>(CONTROLS)?.focus({ preventScroll: true }), []);

  const { mutate: save, isPending } = useMutation({
    mutationFn: () => (record ? updateRecord(form, record.id, changes) : createRecord(form, changes)),
    onSuccess: refresh,
  });

  function close(news: string): void {
    toast.success(news);
    releasePage();
    navigate(formPath(form));
  }

  function show(found: Faults): void {
    flushSync(() => setFaults(found));
    fields.current?.querySelector<HTMLElement>(`[data-faulty=true] ${CONTROLS}`)?.focus();
  }

  function refuse(error: Error): void {
    const field = form.fields.find(({ token }) => error instanceof ApiError && token === error.field);
    if (field) show(new Map([[field.token, error.message]]));
    else setFailure(error.message);
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const found = faultsIn(form, changes);
    setFailure('');
    show(found);
    if (found.size > 0) return;
    save(undefined, { onSuccess: ({ id }) => close(`Saved ${form.name} ${id}`), onError: refuse });
  }

  function enter(token: string, value: Value): void {
    setEntered((before) => ({ ...before, [token]: value }));
    setFaults((before) => new Map([...before].filter(([faulty]) => faulty !== token)));
  }

  async function remove(id: RecordId): Promise<void> {
    await deleteRecord(form, id, { force: true });
    await refresh();
    close(`Deleted ${form.name} ${id}`);
  }

  const canSave = (hasChanges || !record) && !isPending && !isUploading;
  const tools = (
    <>
      {record && <IconButton icon={Trash2} label="Delete the record" onClick={() => setDeleting(true)} />}
      <Button type="submit" form={formId} variant="primary" disabled={!canSave}>
        Save
      </Button>
    </>
  );

  return (
    <PanelFrame form={form} title={record ? `${form.name} ${record.id}` : `New ${form.name}`} tools={tools}>
      {failure && <Banner tone="bad">{failure}</Banner>}
      <form
        id={formId}
        ref={fields}
        className="relative min-h-0 flex-1 space-y-4 overflow-y-auto p-4"
        onSubmit={submit}
      >
        {form.fields.length === 0 && <Note>This form has no fields yet, so a record holds only its id.</Note>}
        {form.fields.map((field) => (
          <FieldRow
            key={field.token}
            form={form}
            forms={forms}
            field={field}
            value={getKey<Value>(values, field.token) ?? null}
            labels={getKey(labels, field.token) ?? {}}
            fault={faults.get(field.token)}
            onChange={(value) => enter(field.token, value)}
          />
        ))}
      </form>
      {record && isDeleting && (
        <ImpactDialog
          title={`Delete ${form.name} ${record.id}?`}
          confirmLabel="Delete"
          load={() => deleteRecord(form, record.id, { dryRun: true })}
          onConfirm={() => remove(record.id)}
          onClose={() => setDeleting(false)}
        />
      )}
    </PanelFrame>
  );
}
