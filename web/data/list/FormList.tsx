import { useQuery } from '@tanstack/react-query';
import { Database, Plus, SearchX, Table2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { FormSummary } from '#shared/api/records.ts';
import { counted } from '#shared/values/text.ts';
import { Only } from '../../accounts/Only.tsx';
import { formPath } from '../../api/records.ts';
import { ImportButton } from '../../flows/ImportButton.tsx';
import { Button } from '../../ui/Button.tsx';
import { IconTile } from '../../ui/CardIcon.tsx';
import { ListPage, ListRow, RowLink } from '../../ui/ListPage.tsx';
import { matching } from '../../ui/matching.ts';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { FORMS_QUERY } from '../queries.ts';
import { Diagram } from './Diagram.tsx';
import { NewFormDialog } from './NewFormDialog.tsx';

export function FormList(): ReactElement {
  const { data: summaries, error, refetch } = useQuery(FORMS_QUERY);
  const [search, setSearch] = useState('');
  const [isAdding, setAdding] = useState(false);
  const shown = matching(summaries ?? [], search, ({ form }) => [form.name, form.token, form.pbcToken]);

  function notice(): ReactNode {
    if (error || !summaries) return <Pending what="the forms" error={error} onRetry={refetch} />;
    if (summaries.length > 0) return <Notice icon={SearchX} title={`No form matches "${search.trim()}"`} />;
    return (
      <Notice icon={Database} title="No forms yet">
        Press New form, and say which fields its records have. Flows can then read, write and walk them.
      </Notice>
    );
  }

  const tools = (
    <>
      <SearchBox label="Search forms" className="w-52" value={search} onChange={setSearch} />
      <Only to="editor">
        <ImportButton />
        <Button icon={Plus} variant="primary" disabled={!summaries} onClick={() => setAdding(true)}>
          New form
        </Button>
      </Only>
    </>
  );

  return (
    <ListPage
      area="Data"
      lead="A form says what its records hold, and which other records they refer to."
      tools={tools}
    >
      {error || shown.length === 0 ? (
        <div className="box">{notice()}</div>
      ) : (
        [...new Set(shown.map(({ form }) => form.pbcToken))].map((pbcToken) => (
          <Group
            key={pbcToken}
            pbcToken={pbcToken}
            summaries={shown.filter(({ form }) => form.pbcToken === pbcToken)}
          />
        ))
      )}
      {summaries && isAdding && (
        <NewFormDialog forms={summaries.map(({ form }) => form)} onClose={() => setAdding(false)} />
      )}
    </ListPage>
  );
}

interface GroupProps {
  readonly pbcToken: string;
  readonly summaries: readonly FormSummary[];
}

function Group({ pbcToken, summaries }: GroupProps): ReactElement {
  return (
    <section aria-label={pbcToken} className="box">
      <header className="flex items-baseline gap-2 px-5 py-3">
        <h2 className="truncate text-[15px] font-semibold">{pbcToken}</h2>
        <span className="shrink-0 text-xs text-muted">pbcToken · {counted(summaries.length, 'form')}</span>
      </header>
      <Diagram summaries={summaries} />
      <ul aria-label="Forms" className="divide-y divide-line">
        {summaries.map(({ form, recordCount }) => (
          <ListRow key={form.token} name={form.name}>
            <IconTile icon={Table2} colour="var(--color-family-record)" size={28} />
            <div className="-ml-2 flex min-w-0 flex-1 items-baseline gap-2.5">
              <RowLink href={formPath(form)}>{form.name}</RowLink>
              <code className="truncate text-xs text-muted">{form.token}</code>
            </div>
            <span className="text-muted">{counted(form.fields.length, 'field')}</span>
            <span className="min-w-28 text-right text-muted">{counted(recordCount, 'record')}</span>
          </ListRow>
        ))}
      </ul>
    </section>
  );
}
