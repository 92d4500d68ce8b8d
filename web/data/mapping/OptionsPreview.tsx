import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Form, Forms, Mapping } from '#shared/records/form.ts';
import { faultsOfForm } from '#shared/records/options.ts';
import { counted } from '#shared/values/text.ts';
import { Note } from '../../ui/Note.tsx';
import { Loading } from '../../ui/Notice.tsx';
import { PlainTable } from '../PlainTable.tsx';
import { optionsQuery } from '../queries.ts';

const MOST_OPTIONS = 5;

interface OptionsPreviewProps {
  readonly source: Form;
  readonly mapping: Mapping;
  readonly savedForms: Forms;
}

/** The first records of a source, through a mapping. */
export function OptionsPreview({ source, mapping, savedForms }: OptionsPreviewProps): ReactElement {
  const reference = { token: 'preview', name: 'Preview', control: 'select', source: source.token, mapping } as const;
  const fitsSaved = faultsOfForm(savedForms, { ...source, fields: [reference] }).length === 0;
  const { data, error } = useQuery({ ...optionsQuery(source, { mapping, limit: MOST_OPTIONS }), enabled: fitsSaved });
  if (!fitsSaved)
    return <Note>This mapping reads a field that is not saved yet. Save the form to see its options.</Note>;
  if (error) return <Note tone="error">{error.message}</Note>;
  if (!data) return <Loading what="the options" />;
  const [first] = data.options;
  if (!first) return <Note>{source.name} has no records yet, so there are no options.</Note>;
  const rows = data.options.map(({ id, option }) => ({ key: String(id), cells: Object.values(option) }));
  return (
    <>
      <PlainTable label="Options" columns={Object.keys(first.option)} rows={rows} />
      {data.total > rows.length && (
        <Note>
          The first {rows.length} of {counted(data.total, 'option')}.
        </Note>
      )}
    </>
  );
}
