import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { durationLabel } from '../../ui/value-label.ts';
import { type PanelTab, useRun } from '../run-store.ts';
import { isUnderWay } from '../run-view.ts';
import { StatusLabel } from '../StatusLabel.tsx';
import { HistoryTab } from './HistoryTab.tsx';
import { InputTab } from './InputTab.tsx';
import { ProblemCounts, ProblemsTab } from './ProblemsTab.tsx';
import { RunTab } from './RunTab.tsx';

const TABS: readonly { readonly tab: PanelTab; readonly title: string; readonly Content: () => ReactElement }[] = [
  { tab: 'run', title: 'Run', Content: RunTab },
  { tab: 'input', title: 'Test input', Content: InputTab },
  { tab: 'problems', title: 'Problems', Content: ProblemsTab },
  { tab: 'history', title: 'History', Content: HistoryTab },
];

export function RunPanel(): ReactElement {
  const current = useRun(({ tab }) => tab);
  const pick = (picked: string): void =>
    useRun.setState({ tab: TABS.find(({ tab }) => tab === picked)?.tab ?? current });
  return (
    <Tabs.Root asChild value={current} onValueChange={pick}>
      <section aria-label="Run panel" className="flex h-full flex-col overflow-hidden bg-surface">
        <div className="flex h-10 shrink-0 items-center justify-between gap-4 border-b border-line pr-4 pl-2">
          <Tabs.List className="flex h-full">
            {TABS.map(({ tab, title }) => (
              <Tabs.Trigger
                key={tab}
                value={tab}
                className="relative my-1.5 flex items-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 after:absolute after:inset-x-0 after:-bottom-1.75 after:h-0.5 hover:text-ink aria-selected:text-ink aria-selected:after:bg-accent"
              >
                {title}
                {tab === 'problems' && <ProblemCounts />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <RunStatus />
        </div>
        {TABS.map(({ tab, Content }) => (
          <Tabs.Content key={tab} value={tab} className="flex min-h-0 flex-1 flex-col outline-none">
            <Content />
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}

function RunStatus(): ReactElement {
  const run = useRun((state) => state.run);
  const isCutOff = useRun((state) => state.isCutOff);
  return (
    <output aria-label="Run status" className="flex min-w-0 items-center gap-3">
      {isCutOff && isUnderWay(run) && <span className="truncate text-warn">Waiting for the server…</span>}
      {run?.resumed && <span className="truncate text-muted">Resumed after an interruption</span>}
      {run && (
        <StatusLabel status={run.status}>
          {run.ms !== undefined && ` ${run.status === 'succeeded' ? 'in' : 'after'} ${durationLabel(run.ms)}`}
        </StatusLabel>
      )}
    </output>
  );
}
