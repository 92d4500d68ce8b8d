// Above the canvas while a helper flow is on it: where the user is, and the way back.

import { ArrowLeft, ChevronRight, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { LoopSteppers } from '../../live/LoopSteppers.tsx';
import { loopsOfHelper } from '../../live/stepping.ts';
import { Button } from '../../ui/Button.tsx';
import { openSheet, useDesigner } from '../state/designer-store.ts';

export function Breadcrumb(): ReactElement | null {
  const flow = useDesigner((state) => state.flow);
  const helper = useDesigner((state) => state.helper);
  if (helper === undefined) return null;
  return (
    <nav
      aria-label="Open helper flow"
      className="flex h-9 shrink-0 items-center gap-1.5 border-b border-accent-line/50 bg-accent-soft px-2"
    >
      <Button variant="link" small icon={ArrowLeft} className="max-w-1/2" onClick={() => openSheet(undefined)}>
        <span className="truncate">{flow.name}</span>
      </Button>
      <ChevronRight size={13} className="shrink-0 text-muted" aria-hidden />
      <Workflow size={14} className="shrink-0 text-accent" aria-hidden />
      <span aria-current="location" className="truncate font-semibold">
        {helper}
      </span>
      <span className="mr-auto shrink-0 text-xs text-muted">helper flow</span>
      <LoopSteppers loops={loopsOfHelper(flow, helper)} />
    </nav>
  );
}
