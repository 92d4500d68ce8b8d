import { useQuery } from '@tanstack/react-query';
import { Download, Plus, SearchX, Workflow } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { FlowSummary } from '#shared/api/flows.ts';
import { emptyFlow } from '#shared/flow/flow.ts';
import { useMay } from '../accounts/identity.ts';
import { Only } from '../accounts/Only.tsx';
import { createFlow, flowPath } from '../api/flows.ts';
import { type Command, useCommands } from '../commands/commands.ts';
import { Button } from '../ui/Button.tsx';
import { ListPage } from '../ui/ListPage.tsx';
import { matching } from '../ui/matching.ts';
import { NameDialog } from '../ui/NameDialog.tsx';
import { Notice, Pending } from '../ui/Notice.tsx';
import { SearchBox } from '../ui/SearchBox.tsx';
import { unusedName } from '../ui/unused-name.ts';
import { FlowRow } from './FlowRow.tsx';
import { downloadExport } from './flow-actions.ts';
import { ImportButton } from './ImportButton.tsx';
import { LeftoverBanners } from './LeftoverBanners.tsx';
import { FLOWS_QUERY } from './queries.ts';

export function FlowList(): ReactElement {
  const { data: flows, error, refetch } = useQuery(FLOWS_QUERY);
  const [search, setSearch] = useState('');
  const [isCreating, setCreating] = useState(false);
  useCommands(
    useMemo(
      (): readonly Command[] => [
        { title: 'New flow', group: 'Flows', needs: 'editor', run: () => setCreating(true) },
        { title: 'Export all', group: 'Flows', run: () => downloadExport() },
      ],
      [],
    ),
  );
  const isEditor = useMay('editor');
  const names = flows?.map(({ name }) => name) ?? [];

  const tools = (
    <>
      <SearchBox label="Search flows" className="w-52" value={search} onChange={setSearch} />
      <Only to="editor">
        <ImportButton />
      </Only>
      <Button icon={Download} disabled={names.length === 0} onClick={() => downloadExport()}>
        Export all
      </Button>
      <Only to="editor">
        <Button icon={Plus} variant="primary" onClick={() => setCreating(true)}>
          New flow
        </Button>
      </Only>
    </>
  );

  return (
    <ListPage
      area="Flows"
      lead={isEditor ? 'Open one and press Test run, or draw your own.' : 'Open one to see its cards and its runs.'}
      tools={tools}
    >
      {isEditor && <LeftoverBanners />}
      <div className="box">
        {error || !flows ? (
          <Pending what="the flows" error={error} onRetry={refetch} />
        ) : (
          <Rows flows={flows} search={search.trim()} />
        )}
      </div>
      {isCreating && (
        <NameDialog
          title="New flow"
          description="Name it after what it does. You can change the name later."
          action="Create"
          suggestion={unusedName('My flow', names)}
          onName={(name) => createFlow(emptyFlow(name)).then(() => navigate(flowPath(name)))}
          onClose={() => setCreating(false)}
        />
      )}
    </ListPage>
  );
}

function Rows({ flows, search }: { readonly flows: readonly FlowSummary[]; readonly search: string }): ReactElement {
  const names = flows.map(({ name }) => name);
  const shown = matching(flows, search, ({ name, description }) => [name, description]).toSorted(
    (a, b) => b.updatedAt - a.updatedAt,
  );
  if (flows.length === 0) {
    return (
      <Notice icon={Workflow} title="No flows yet">
        Press New flow to draw one, or import a flow file.
      </Notice>
    );
  }
  if (shown.length === 0) return <Notice icon={SearchX} title={`No flow matches "${search}"`} />;
  return (
    <ul aria-label="Flows" className="divide-y divide-line">
      {shown.map((flow) => (
        <FlowRow key={flow.name} flow={flow} takenNames={names} />
      ))}
    </ul>
  );
}
