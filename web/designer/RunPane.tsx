// The run panel's place under the canvas. It folds down to its tabs, and unfolds when it has something to show.
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { Panel, usePanelRef } from 'react-resizable-panels';
import { useRun } from '../runs/run-store.ts';
import { usePanes } from './panes.ts';

const TABS_HEIGHT = 40;
const LEAST_HEIGHT = 120;

export function RunPane({ children }: { readonly children: ReactNode }): ReactElement {
  const panel = usePanelRef();
  const isFolded = usePanes(({ hasRunPanel }) => !hasRunPanel);
  useEffect(() => {
    const stopPanes = usePanes.subscribe(({ hasRunPanel }) =>
      hasRunPanel ? panel.current?.expand() : panel.current?.collapse(),
    );
    const stopRun = useRun.subscribe(({ tab, isStarting }, before) => {
      if (tab !== before.tab || (isStarting && !before.isStarting)) unfold();
    });
    return () => {
      stopPanes();
      stopRun();
    };
  }, [panel]);
  return (
    <Panel
      panelRef={panel}
      className={isFolded ? '**:[[role=tabpanel]]:hidden' : undefined}
      collapsible
      collapsedSize={TABS_HEIGHT}
      minSize={LEAST_HEIGHT}
      defaultSize="32%"
      groupResizeBehavior="preserve-pixel-size"
      onResize={({ inPixels }) => usePanes.setState({ hasRunPanel: inPixels > (TABS_HEIGHT + LEAST_HEIGHT) / 2 })}
      onClick={({ target }) => target instanceof Element && target.closest('[role="tab"]') && unfold()}
    >
      {children}
    </Panel>
  );
}

function unfold(): void {
  usePanes.setState({ hasRunPanel: true });
}
