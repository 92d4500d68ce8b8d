// The record that is open beside the grid: a stored one, or a new one.

import { useQuery } from '@tanstack/react-query';
import { FileQuestion, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { type Form, type Forms, keyOfForm } from '#shared/records/form.ts';
import { ONCE_A_VISIT } from '../../api/once-a-visit.ts';
import { formPath, getRecord } from '../../api/records.ts';
import { isMissing } from '../../api/request.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { NEW_RECORD } from '../addresses.ts';
import { RecordForm } from './RecordForm.tsx';

interface RecordPanelProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly id: string;
}

export function RecordPanel({ form, forms, id }: RecordPanelProps): ReactElement {
  const isNew = id === NEW_RECORD;
  return (
    <aside aria-label="Record" className="flex w-105 shrink-0 flex-col border-l border-line bg-surface">
      <header className="flex h-13 shrink-0 items-center gap-2 border-b border-line pr-3 pl-5">
        <h2 className="truncate text-[15px] font-semibold">{isNew ? 'New record' : form.name}</h2>
        {!isNew && <code className="truncate text-xs text-muted">#{id}</code>}
        <IconButton icon={X} label="Close the record" className="ml-auto" onClick={() => navigate(formPath(form))} />
      </header>
      {isNew ? (
        <RecordForm form={form} forms={forms} labels={{}} />
      ) : (
        <StoredRecord form={form} forms={forms} id={id} />
      )}
    </aside>
  );
}

function StoredRecord({ form, forms, id }: RecordPanelProps): ReactElement {
  const { data, error, refetch } = useQuery({
    queryKey: ['record', keyOfForm(form), id],
    queryFn: () => getRecord(form, id),
    ...ONCE_A_VISIT,
  });
  if (data) return <RecordForm form={form} forms={forms} record={data.records[0]} labels={data.labels} />;
  if (isMissing(error)) return <Notice icon={FileQuestion} title={error.message} />;
  return <Pending what="the record" error={error} onRetry={refetch} />;
}
