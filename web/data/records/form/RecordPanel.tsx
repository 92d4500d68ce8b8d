// Loads the record that the address names, for its form.
import { FileQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Form, Forms } from '#shared/records/form.ts';
import { NEW_RECORD } from '../../../api/records.ts';
import { ApiError } from '../../../api/request.ts';
import { Failure, Loading, Notice } from '../../../ui/Notice.tsx';
import { useRecord } from '../queries.ts';
import { PanelFrame } from './PanelFrame.tsx';
import { RecordForm } from './RecordForm.tsx';

interface RecordPanelProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly id: string;
}

export function RecordPanel({ id, ...place }: RecordPanelProps): ReactElement {
  return id === NEW_RECORD ? <RecordForm {...place} record={undefined} labels={{}} /> : <Stored {...place} id={id} />;
}

function Stored({ form, forms, id }: RecordPanelProps): ReactElement {
  const { data, error, refetch } = useRecord(form, id);
  if (data) return <RecordForm form={form} forms={forms} record={data.records[0]} labels={data.labels} />;
  const isMissing = error instanceof ApiError && [404, 422].includes(error.status);
  return (
    <PanelFrame form={form} title={`${form.name} ${id}`}>
      {!error && <Loading what="the record" />}
      {isMissing && <Notice icon={FileQuestion} title={error.message} />}
      {error && !isMissing && <Failure title="The record could not be loaded" error={error} onRetry={refetch} />}
    </PanelFrame>
  );
}
