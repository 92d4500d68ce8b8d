import type { ReactElement } from 'react';
import { keyOfForm } from '#shared/records/form.ts';
import { counted } from '#shared/values/text.ts';
import { formPath } from '../api/records.ts';
import { useFormSummaries } from '../api/use-forms.ts';
import { ImportButton } from '../flows/ImportButton.tsx';
import { ListPage, ListRow, RowLink } from '../ui/ListPage.tsx';

export function FormList(): ReactElement {
  const { data = [] } = useFormSummaries();
  return (
    <ListPage area="Data" lead="A form says what its records hold." tools={<ImportButton />}>
      <ul aria-label="Forms" className="divide-y divide-line rounded-xl border border-line bg-surface shadow-xs">
        {data.map(({ form, recordCount }) => (
          <ListRow key={keyOfForm(form)} name={form.name}>
            <RowLink href={formPath(form)}>{form.name}</RowLink>
            {counted(recordCount, 'record')}
          </ListRow>
        ))}
      </ul>
    </ListPage>
  );
}
