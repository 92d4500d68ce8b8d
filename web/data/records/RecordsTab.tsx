// A form's records: the grid, and beside it the one that the address names.
import { Download, Plus, SearchX, Table2, Upload } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { type Form, type Forms, keyOfForm } from '#shared/records/form.ts';
import { csvAddress, NEW_RECORD, recordPath } from '../../api/records.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { FileButton } from '../../ui/FileButton.tsx';
import { Failure, Loading, Notice } from '../../ui/Notice.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { useShownAddress } from '../../ui/unsaved.tsx';
import { ImportDialog } from './csv/ImportDialog.tsx';
import { RecordPanel } from './form/RecordPanel.tsx';
import { AddFilter } from './grid/AddFilter.tsx';
import { FilterChips } from './grid/FilterChips.tsx';
import { Grid } from './grid/Grid.tsx';
import { Pager } from './grid/Pager.tsx';
import { useView } from './grid/use-view.ts';
import { lastOffset, queryOf, sortedBy } from './grid/view.ts';
import { useRecordsPage } from './queries.ts';

interface RecordsTabProps {
  readonly form: Form;
  readonly forms: Forms;
}

export function RecordsTab({ form, forms }: RecordsTabProps): ReactElement {
  const openId = useShownAddress().searchParams.get('record');
  return (
    <div key={keyOfForm(form)} className="flex min-h-0 flex-1 bg-surface">
      <Records form={form} forms={forms} openId={openId} />
      {openId !== null && <RecordPanel key={openId} form={form} forms={forms} id={openId} />}
    </div>
  );
}

function Records({ form, forms, openId }: RecordsTabProps & { readonly openId: string | null }): ReactElement {
  const [view, change] = useView(form);
  const [file, setFile] = useState<File>();
  const { data: page, error, refetch, isPlaceholderData } = useRecordsPage(form, queryOf(view));
  const { search, filters } = view;
  const create = (): void => navigate(recordPath(form, NEW_RECORD));

  function content(): ReactElement {
    if (error) return <Failure title="The records could not be loaded" error={error} onRetry={refetch} />;
    if (!page) return <Loading what="the records" />;
    if (page.total > 0) {
      return (
        <>
          <Grid
            key={view.offset}
            form={form}
            page={page}
            view={view}
            openId={openId}
            isStale={isPlaceholderData}
            onSort={(token) => change(sortedBy(view, token))}
          />
          <Pager view={view} total={page.total} onChange={change} />
        </>
      );
    }
    if (search === '' && filters.length === 0) {
      return (
        <Notice icon={Table2} title="No records yet" action={<Button onClick={create}>Enter the first</Button>}>
          Enter them one by one, or import a CSV file whose columns are named after the fields.
        </Notice>
      );
    }
    const showAll = <Button onClick={() => change({ search: '', filters: [] })}>Show all records</Button>;
    return <Notice icon={SearchX} title="No record matches" action={showAll} />;
  }

  // The last record of the last page may have been deleted.
  const offset = page && !isPlaceholderData ? Math.min(view.offset, lastOffset(view, page.total)) : view.offset;
  useEffect(() => {
    if (offset !== view.offset) change({ offset });
  });

  return (
    <section aria-label="Records" className="flex min-w-0 flex-1 flex-col">
      <div className="flex shrink-0 flex-wrap items-center gap-2 border-b border-line px-4 py-2.5">
        <SearchBox
          label="Search records"
          className="max-w-64 flex-1 basis-28"
          value={search}
          onChange={(text) => change({ search: text })}
        />
        <AddFilter form={form} forms={forms} onAdd={(filter) => change({ filters: [...filters, filter] })} />
        <FileButton icon={Upload} className="ml-auto" accept=".csv,.tsv,.txt,text/csv" onFile={setFile}>
          Import CSV
        </FileButton>
        <Button icon={Download} title="All records" onClick={() => download(csvAddress(form), `${form.token}.csv`)}>
          Export CSV
        </Button>
        <Button variant={openId === null ? 'primary' : 'outline'} icon={Plus} onClick={create}>
          New record
        </Button>
      </div>
      <FilterChips filters={filters} onChange={(kept) => change({ filters: kept })} />
      {content()}
      {file && <ImportDialog form={form} file={file} onClose={() => setFile(undefined)} />}
    </section>
  );
}
