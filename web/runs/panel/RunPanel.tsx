import { Tabs } from 'radix-ui';
import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { durationLabel } from '../../ui/duration-label.ts';
import { Loading } from '../../ui/Notice.tsx';
import { When } from '../../ui/When.tsx';
import { type PanelTab, type RunState, TABS, useRun } from '../run-store.ts';
import { isUnderWay } from '../run-view.ts';
import { StatusLabel } from '../StatusLabel.tsx';
import { SaveTestButton } from '../tests/SaveTestButton.tsx';
import { HistoryTab } from './HistoryTab.tsx';
import { InputTab } from './InputTab.tsx';
import { ProblemCounts, ProblemsTab } from './ProblemsTab.tsx';
import { RunTab } from './RunTab.tsx';

const CONTENTS: Record<PanelTab, ComponentType> = {
  run: RunTab,
  input: InputTab,
  problems: ProblemsTab,
  tests: lazy(async () => ({ default: (await import('../tests/TestsTab.tsx')).TestsTab })),
  history: HistoryTab,
};

export function RunPanel(): ReactElement {
  const current = useRun(({ tab }) => tab);
  const Content = CONTENTS[current];
  const pick = (picked: string): void =>
    useRun.setState({ tab: TABS.find(({ tab }) => tab === picked)?.tab ?? current });
  return (
    <Tabs.Root asChild value={current} onValueChange={pick}>
      <section aria-label="Run panel" className="flex h-full flex-col overflow-hidden bg-surface">
        <div className="flex h-10 shrink-0 items-center gap-2 border-b border-line px-2">
          <Tabs.List className="mr-auto flex h-full">
            {TABS.map(({ tab, title }) => (
              <Tabs.Trigger
                key={tab}
                value={tab}
                className="relative my-1.5 flex items-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 after:absolute after:inset-x-0 after:-bottom-1.75 after:h-0.5 hover:text-ink aria-selected:text-ink aria-selected:after:bg-accent"
              >
                {title}
                {tab === 'problems' && <ProblemCounts />}
                {tab === 'tests' && <TestCount />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <RunStatus />
          <SaveTestButton />
        </div>
        {TABS.map(({ tab }) => (
          <Tabs.Content key={tab} value={tab} className="flex min-h-0 flex-1 flex-col outline-none">
            <Suspense fallback={<Loading what="the tests" />}>{tab === current && <Content />}</Suspense>
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}

function TestCount(): ReactElement | null {
  const count = useDesigner(({ flow }) => flow.tests?.length);
  return count ? <span className="rounded-full bg-sunken px-1.5 text-2xs text-ink-soft">{count}</span> : null;
}

/** How the run departs from a run of the published flow. */
function extentOf({ ranFlow, ranMode: { until, answersFrom, usePins } }: RunState): string {
  const id = until && ranFlow && findPlaced(ranFlow, until.key)?.card.id;
  if (id) return answersFrom ? `Only ${id}` : `Up to ${id}`;
  return usePins ? 'With pins' : '';
}

function RunStatus(): ReactElement {
  const extent = useRun(extentOf);
  const run = useRun((state) => state.run);
  const isCutOff = useRun((state) => state.isCutOff);
  return (
    <output aria-label="Run status" className="flex min-w-0 items-center gap-3 last:pr-2">
      {extent && <span className="truncate text-muted">{extent}</span>}
      {isCutOff && isUnderWay(run) && <span className="truncate text-warn">Waiting for the server…</span>}
      {run?.waitsUntil !== undefined && (
        <span className="truncate text-muted">
          Waits until <When at={run.waitsUntil} />
        </span>
      )}
      {run?.resumed && <span className="truncate text-muted">Resumed after an interruption</span>}
      {run && (
        <StatusLabel status={run.status}>
          {run.ms !== undefined && ` ${run.status === 'succeeded' ? 'in' : 'after'} ${durationLabel(run.ms)}`}
        </StatusLabel>
      )}
    </output>
  );
}
