// A form's records: the grid with its tools, and the record that is open beside it.

import { useQuery } from '@tanstack/react-query';
import { Download, ListFilter, Plus, SearchX, Table2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { type Form, type Forms, ID_FIELD } from '#shared/records/form.ts';
import { Only } from '../../accounts/Only.tsx';
import { csvAddress } from '../../api/records.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { NEW_RECORD, recordPath } from '../addresses.ts';
import { CONTROL_LOOKS } from '../control-looks.ts';
import { CsvImportButton } from '../csv/CsvImportButton.tsx';
import { recordsQuery } from '../queries.ts';
import { FilterBar } from './FilterBar.tsx';
import { type Filter, readyFilters, withFilterOn } from './filters.ts';
import { Grid, type Sorting } from './Grid.tsx';
import { lastOffsetOf, PAGE_SIZE, Pager } from './Pager.tsx';
import { RecordPanel } from './RecordPanel.tsx';

interface RecordsTabProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly openId: string | null;
}

interface View extends Sorting {
  readonly search: string;
  readonly filters: readonly Filter[];
  readonly offset: number;
}

const FIRST_VIEW: View = { sort: ID_FIELD.token, order: 'asc', search: '', filters: [], offset: 0 };

export function RecordsTab({ form, forms, openId }: RecordsTabProps): ReactElement {
  const [view, setView] = useState(FIRST_VIEW);
  const change = (part: Partial<View>): void => setView({ ...view, offset: 0, ...part });
  const search = useSettled(view.search);
  const filters = readyFilters(useSettled(view.filters));
  const { data: page, error, refetch } = useQuery(recordsQuery(form, { ...view, search, filters, limit: PAGE_SIZE }));
  // The last page's records may have been deleted.
  if (page && view.offset > lastOffsetOf(page.total)) change({ offset: lastOffsetOf(page.total) });

  function content(): ReactElement {
    if (error || !page) return <Pending what="the records" error={error} onRetry={refetch} />;
    if (page.total > 0) {
      return (
        <>
          <Grid key={view.offset} form={form} page={page} openId={openId} sorting={view} onSort={change} />
          <Pager offset={view.offset} total={page.total} onTurn={(offset) => change({ offset })} />
        </>
      );
    }
    if (search !== '' || filters.length > 0) {
      const showAll = <Button onClick={() => change({ search: '', filters: [] })}>Show all records</Button>;
      return <Notice icon={SearchX} title="No record matches" action={showAll} />;
    }
    return (
      <Notice icon={Table2} title="No records yet">
        Press New record, or import a CSV file whose columns are named after the fields.
      </Notice>
    );
  }

  return (
    <div className="flex min-h-0 flex-1">
      <main className="flex min-w-0 flex-1 flex-col bg-surface">
        <div className="flex h-13 shrink-0 items-center gap-2 overflow-x-auto border-b border-line px-4">
          <SearchBox
            label="Search records"
            className="w-64"
            value={view.search}
            onChange={(typed) => change({ search: typed })}
          />
          <Menu trigger={<Button icon={ListFilter}>Filter</Button>}>
            <div className="max-h-96 overflow-y-auto">
              {[...form.fields, ID_FIELD].map((field) => (
                <MenuItem
                  key={field.token}
                  icon={CONTROL_LOOKS[field.control].icon}
                  onSelect={() => change({ filters: withFilterOn(view.filters, field) })}
                >
                  {field.name}
                </MenuItem>
              ))}
            </div>
          </Menu>
          <span className="flex-1" />
          <Only to="editor">
            <CsvImportButton form={form} />
          </Only>
          <Button icon={Download} onClick={() => download(csvAddress(form), `${form.token}.csv`)}>
            Export CSV
          </Button>
          <Only to="editor">
            <Button icon={Plus} variant="primary" onClick={() => navigate(recordPath(form, NEW_RECORD))}>
              New record
            </Button>
          </Only>
        </div>
        <FilterBar form={form} forms={forms} filters={view.filters} onChange={(next) => change({ filters: next })} />
        {content()}
      </main>
      {openId !== null && <RecordPanel key={openId} form={form} forms={forms} id={openId} />}
    </div>
  );
}
