// The designer's screen: palette, canvas, JSON view, run panel and inspector.

import { lazy, type ReactElement, Suspense } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useCommands, useKeyNotes } from '../commands/commands.ts';
import { EDITOR_KEYS } from '../editor/key-notes.ts';
import { LiveStatus } from '../live/LiveStatus.tsx';
import { useRunning } from '../runs/use-running.ts';
import { Loading } from '../ui/Notice.tsx';
import { Banners } from './Banners.tsx';
import { Canvas } from './canvas/Canvas.tsx';
import { CanvasProvider } from './canvas/CanvasProvider.tsx';
import { DESIGNER_COMMANDS } from './commands.ts';
import { Breadcrumb } from './helper-flows/Breadcrumb.tsx';
import { PalettePane } from './PalettePane.tsx';
import { PANE_COMMANDS, usePanes } from './panes.ts';
import { RunPane } from './RunPane.tsx';
import { useOtherTabs } from './saving/use-other-tabs.ts';
import type { OpenedFlow } from './state/open-flows.ts';
import { Toolbar } from './Toolbar.tsx';
import { useCardFinder } from './use-card-finder.tsx';
import { useDependencies } from './use-dependencies.ts';
import { useSecondStage } from './use-second-stage.ts';

const FlowJson = lazy(async () => ({ default: (await import('./json/FlowJson.tsx')).FlowJson }));

export function Designer({ opened }: { readonly opened: OpenedFlow }): ReactElement {
  useCommands(DESIGNER_COMMANDS);
  useCommands(PANE_COMMANDS);
  useKeyNotes(EDITOR_KEYS);
  useCardFinder();
  useDependencies();
  const later = useSecondStage();
  useRunning();
  useOtherTabs(opened.autosave);
  return (
    <CanvasProvider>
      <div className="flex h-full flex-col">
        <Toolbar opened={opened} />
        <Banners autosave={opened.autosave} />
        <main className="flex min-h-0 flex-1">
          <PalettePane />
          <Group className="min-w-0 flex-1">
            <Panel minSize={360}>
              <Group orientation="vertical">
                <Panel minSize={120}>
                  <Stage />
                </Panel>
                <Separator aria-label="Height of the run panel" className="divider h-px" />
                <RunPane>{later ? <later.RunPanel /> : <Loading what="the run panel" />}</RunPane>
              </Group>
            </Panel>
            <Separator aria-label="Width of the inspector" className="divider w-px" />
            <Panel defaultSize={350} minSize={300} maxSize={760} groupResizeBehavior="preserve-pixel-size">
              {later ? <later.Inspector /> : <Loading what="the inspector" />}
            </Panel>
          </Group>
        </main>
      </div>
    </CanvasProvider>
  );
}

/** The canvas stays under JSON that has its place, so that it keeps its view. */
function Stage(): ReactElement {
  const place = usePanes(({ json }) => json);
  const json = (
    <Suspense fallback={<Loading what="the JSON view" />}>
      <FlowJson />
    </Suspense>
  );
  return (
    <div className="relative h-full">
      <Group inert={place === 'alone'} className="isolate">
        <Panel id="canvas" minSize={160}>
          <div className="flex h-full flex-col">
            <Breadcrumb />
            <div className="relative min-h-0 flex-1">
              <Canvas />
              <div className="pointer-events-none absolute inset-0 @container *:pointer-events-auto">
                <LiveStatus />
              </div>
            </div>
          </div>
        </Panel>
        {place === 'beside' && (
          <>
            <Separator aria-label="Width of the JSON view" className="divider w-px" />
            <Panel id="json" defaultSize="50%" minSize={200}>
              {json}
            </Panel>
          </>
        )}
      </Group>
      {place === 'alone' && <div className="absolute inset-0 bg-surface">{json}</div>}
    </div>
  );
}
