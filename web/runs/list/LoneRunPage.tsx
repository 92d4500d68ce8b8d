// A run on the flow as it then was, by itself: that flow may have been deleted, or never stored.

import { useQuery } from '@tanstack/react-query';
import { CircleStop, RotateCw, Save } from 'lucide-react';
import { type ReactElement, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { navigate } from 'wouter/use-browser-location';
import { Only } from '../../accounts/Only.tsx';
import { flowPath } from '../../api/flows.ts';
import { ONCE_A_VISIT } from '../../api/once-a-visit.ts';
import { inputOfRun, repeatRun, runPath } from '../../api/runs.ts';
import { type Command, useCommands } from '../../commands/commands.ts';
import { Canvas } from '../../designer/canvas/Canvas.tsx';
import { CanvasProvider } from '../../designer/canvas/CanvasProvider.tsx';
import { Breadcrumb } from '../../designer/helper-flows/Breadcrumb.tsx';
import { openFlow } from '../../designer/state/designer-store.ts';
import { useSecondStage } from '../../designer/use-second-stage.ts';
import { createCopy } from '../../flows/flow-actions.ts';
import { keepShowing } from '../../live/showing.ts';
import { keepSnapshots } from '../../live/snapshots.ts';
import { AreaScreen } from '../../ui/AreaScreen.tsx';
import { Button } from '../../ui/Button.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { Loading, Pending } from '../../ui/Notice.tsx';
import { When } from '../../ui/When.tsx';
import { RunTab } from '../panel/RunTab.tsx';
import { cancel } from '../run-control.ts';
import { useRun } from '../run-store.ts';
import { isUnderWay } from '../run-view.ts';
import { StatusLabel } from '../StatusLabel.tsx';
import type { PastRun } from '../shown-run.ts';
import { complain, loadPastRun, openLoneRun } from '../shown-run.ts';

export function LoneRunPage({ id }: { readonly id: string }): ReactElement | null {
  const { data, error, refetch } = useQuery({
    queryKey: ['lone run', id],
    queryFn: () => loadPastRun(id),
    ...ONCE_A_VISIT,
  });
  const [inStores, setInStores] = useState<PastRun>();
  useLayoutEffect(() => {
    if (!data) return undefined;
    openFlow(data.flow, data.stored, true);
    setInStores(data);
    return openLoneRun(data);
  }, [data]);
  if (inStores) return <Shown ran={inStores} />;
  return (
    <AreaScreen area="Runs" title="A past run">
      <Pending what="the run" error={error} onRetry={refetch} />
    </AreaScreen>
  );
}

function Shown({ ran: { run, flow } }: { readonly ran: PastRun }): ReactElement {
  const later = useSecondStage();
  useEffect(keepShowing, []);
  useEffect(keepSnapshots, []);
  const status = useRun((state) => state.run?.status ?? run.status);
  const [isSaving, setSaving] = useState(false);
  const commands = useMemo(
    (): readonly Command[] => [
      { title: 'Run again', group: 'Run', needs: 'editor', run: () => runAgain(run.id) },
      { title: 'Save as a flow', group: 'Run', needs: 'editor', run: () => setSaving(true) },
    ],
    [run.id],
  );
  useCommands(commands);

  async function saveAs(name: string): Promise<void> {
    await createCopy({ flow, testInput: await inputOfRun(run.id) }, name);
    navigate(flowPath(name));
  }

  const facts = (
    <output aria-label="Run status" className="flex gap-3 text-muted">
      <When at={run.createdAt} />
      <StatusLabel status={status} />
    </output>
  );
  const tools = (
    <Only to="editor">
      <Button icon={Save} onClick={() => setSaving(true)}>
        Save as a flow
      </Button>
      {isUnderWay({ status }) ? (
        <Button icon={CircleStop} onClick={cancel}>
          Cancel
        </Button>
      ) : (
        <Button icon={RotateCw} variant="primary" onClick={() => runAgain(run.id)}>
          Run again
        </Button>
      )}
    </Only>
  );
  return (
    <CanvasProvider>
      <AreaScreen area="Runs" title={flow.name} tabs={facts} tools={tools}>
        <main className="flex min-h-0 flex-1 bg-surface">
          <Group orientation="vertical" className="min-w-0 flex-1">
            <Panel minSize={120} className="flex flex-col">
              <Breadcrumb />
              <div className="relative min-h-0 flex-1">
                <Canvas />
              </div>
            </Panel>
            <Separator aria-label="Height of the run panel" className="divider h-px" />
            <Panel defaultSize="40%" minSize={40}>
              <section aria-label="Run panel" className="flex h-full flex-col overflow-hidden">
                <RunTab />
              </section>
            </Panel>
          </Group>
          <div className="w-88 shrink-0 border-l border-line">
            {later ? <later.Inspector /> : <Loading what="the inspector" />}
          </div>
        </main>
        {isSaving && (
          <NameDialog
            title="Save as a flow"
            description="The flow of this run is stored, with the run's input as its test input."
            action="Save"
            suggestion={flow.name}
            onName={saveAs}
            onClose={() => setSaving(false)}
          />
        )}
      </AreaScreen>
    </CanvasProvider>
  );
}

function runAgain(id: string): Promise<void> {
  return repeatRun(id).then((started) => navigate(runPath(started)), complain);
}
