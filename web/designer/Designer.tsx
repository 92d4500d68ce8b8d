// The designer's screen: palette, canvas, run panel and inspector.

import type { ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useCommands } from '../commands/commands.ts';
import { LiveStatus } from '../live/LiveStatus.tsx';
import { RunPanel } from '../runs/panel/RunPanel.tsx';
import { useRunning } from '../runs/use-running.ts';
import { Banners } from './Banners.tsx';
import { Canvas } from './canvas/Canvas.tsx';
import { CanvasProvider } from './canvas/CanvasProvider.tsx';
import { DESIGNER_COMMANDS } from './commands.ts';
import { CredentialsPrompt } from './curl/CredentialsDialog.tsx';
import { Breadcrumb } from './helper-flows/Breadcrumb.tsx';
import { Inspector } from './inspector/Inspector.tsx';
import { Palette } from './palette/Palette.tsx';
import { useOtherTabs } from './saving/use-other-tabs.ts';
import type { OpenedFlow } from './state/open-flows.ts';
import { Toolbar } from './Toolbar.tsx';
import { useDependencies } from './use-dependencies.ts';

const DIVIDER = 'bg-line outline-none transition-colors hover:bg-accent focus-visible:bg-accent';

export function Designer({ opened }: { readonly opened: OpenedFlow }): ReactElement {
  useCommands(DESIGNER_COMMANDS);
  useDependencies();
  useRunning();
  useOtherTabs(opened.autosave);
  return (
    <CanvasProvider>
      <div className="flex h-full flex-col">
        <Toolbar opened={opened} />
        <Banners autosave={opened.autosave} />
        <main className="flex min-h-0 flex-1">
          <div className="w-50 shrink-0 border-r border-line">
            <Palette />
          </div>
          <Group className="min-w-0 flex-1">
            <Panel minSize={360}>
              <Group orientation="vertical">
                <Panel minSize={120}>
                  <div className="flex h-full flex-col">
                    <Breadcrumb />
                    <div className="relative min-h-0 flex-1">
                      <Canvas />
                      <LiveStatus />
                    </div>
                  </div>
                </Panel>
                <Separator aria-label="Height of the run panel" className={`h-px ${DIVIDER}`} />
                <Panel defaultSize="32%" minSize={40} groupResizeBehavior="preserve-pixel-size">
                  <RunPanel />
                </Panel>
              </Group>
            </Panel>
            <Separator aria-label="Width of the inspector" className={`w-px ${DIVIDER}`} />
            <Panel defaultSize={350} minSize={300} maxSize={760} groupResizeBehavior="preserve-pixel-size">
              <Inspector />
            </Panel>
          </Group>
        </main>
        <CredentialsPrompt />
      </div>
    </CanvasProvider>
  );
}
