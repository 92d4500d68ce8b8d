// Loads the flow that the address names, and opens it in the designer.

import { useQuery } from '@tanstack/react-query';
import { FileQuestion } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useState } from 'react';
import { toast } from 'sonner';
import { Redirect } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { Only } from '../accounts/Only.tsx';
import { flowNameIn, flowPath } from '../api/flows.ts';
import { ONCE_A_VISIT } from '../api/once-a-visit.ts';
import { runPath } from '../api/runs.ts';
import { createCopy } from '../flows/flow-actions.ts';
import { openRuns } from '../runs/shown-run.ts';
import { Button } from '../ui/Button.tsx';
import { Notice, Pending } from '../ui/Notice.tsx';
import { TopBar } from '../ui/TopBar.tsx';
import { useTitle } from '../ui/use-title.ts';
import { Designer } from './Designer.tsx';
import { Recovery } from './saving/Recovery.tsx';
import type { Autosave } from './state/autosave.ts';
import { openFlow } from './state/designer-store.ts';
import { loadFlow, type OpenedFlow } from './state/open-flows.ts';

export function DesignerPage({ name }: { readonly name: string }): ReactElement {
  useTitle(name);

  const { data, error, refetch } = useQuery({
    queryKey: ['open flow', name],
    queryFn: () => loadFlow(name),
    ...ONCE_A_VISIT,
  });
  if (data) return <Opened opened={data} />;
  const run = new URLSearchParams(location.search).get('run');
  if (data === null && run) return <Redirect to={runPath(run)} replace />;
  return (
    <div className="flex h-full flex-col bg-canvas">
      <TopBar />
      {data === null && (
        <Only to="editor">
          <Recovery name={name} onRecover={(edits) => createCopy(edits, name).then(() => void refetch())} />
        </Only>
      )}
      {(error || data === undefined) && <Pending what="the flow" error={error} onRetry={refetch} />}
      {!error && data === null && (
        <Notice
          icon={FileQuestion}
          title={`There is no flow named "${name}"`}
          action={<Button onClick={() => navigate('/')}>See all flows</Button>}
        >
          It may have been renamed or deleted.
        </Notice>
      )}
    </div>
  );
}

function Opened({ opened }: { readonly opened: OpenedFlow }): ReactElement | null {
  const [inStores, setInStores] = useState<OpenedFlow>();
  useLayoutEffect(() => {
    const { record, stored, autosave } = opened;
    openFlow(record.flow, stored);
    const closeRuns = openRuns(record);
    const detach = autosave.attach();
    setInStores(opened);
    return () => {
      detach();
      closeRuns();
      void saveOnLeaving(autosave);
    };
  }, [opened]);
  return inStores === opened ? <Designer opened={opened} /> : null;
}

async function saveOnLeaving(autosave: Autosave): Promise<void> {
  const { name } = autosave;
  await autosave.flush();
  if (autosave.isSaved || flowNameIn(location.pathname) === name) return;
  toast.warning(`Your changes to "${name}" are not saved yet.`, {
    duration: 12_000,
    action: { label: 'Open it', onClick: () => navigate(flowPath(name)) },
  });
}
