// Puts the flow as it was in a past run on the canvas, and the draft, with its undo history, aside meanwhile.
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { sameContent } from '#shared/values/compare.ts';
import { type DesignerState, openFlow, setDependencies, useDesigner } from './designer-store.ts';

let draft: DesignerState | undefined;

/** Stays on the draft if that would run the same. */
export function showVersion(flow: Flow, stored: StoredFlows): void {
  backToDraft();
  const current = useDesigner.getState();
  const parts = ['cards', 'input', 'output', 'flows'] as const;
  if (parts.every((part) => sameContent(flow[part], current.flow[part]))) return;
  draft = current;
  openFlow({ ...flow, name: current.flow.name }, stored, true);
}

export function backToDraft(): void {
  const { readOnly, links, forms } = useDesigner.getState();
  if (draft && readOnly) {
    useDesigner.setState(draft);
    if (links !== draft.links || forms !== draft.forms) setDependencies({ links, forms });
  }
  draft = undefined;
}
