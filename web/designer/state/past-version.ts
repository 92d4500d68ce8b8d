// Puts the flow as it once was on the canvas, and the draft, with its undo history, aside meanwhile.
import { create } from 'zustand';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { sameContent } from '#shared/values/compare.ts';
import { type DesignerState, isReadOnly, openFlow, setDependencies, useDesigner } from './designer-store.ts';

/** When the version on show was saved. `undefined` for that of a past run. */
export const usePastVersion = create<{ readonly savedAt: number | undefined }>(() => ({ savedAt: undefined }));

let draft: DesignerState | undefined;

/** That of a past run. Stays on the draft if that would run the same. */
export function showVersion(flow: Flow, stored: StoredFlows): void {
  backToDraft();
  const current = useDesigner.getState();
  const parts = ['cards', 'input', 'output', 'flows'] as const;
  if (!parts.every((part) => sameContent(flow[part], current.flow[part]))) showEarlierDraft(flow, stored, undefined);
}

export function showEarlierDraft(flow: Flow, stored: StoredFlows, savedAt: number | undefined): void {
  backToDraft();
  draft = useDesigner.getState();
  usePastVersion.setState({ savedAt });
  openFlow({ ...flow, name: draft.flow.name }, stored, true);
}

export function backToDraft(): void {
  const { isPast, links, forms } = useDesigner.getState();
  if (draft && isPast) {
    useDesigner.setState({ ...draft, readOnly: isReadOnly(false) });
    if (links !== draft.links || forms !== draft.forms) setDependencies({ links, forms });
  }
  draft = undefined;
}
