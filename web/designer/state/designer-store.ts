// The open flow: its edits, their history, and what is selected.
import { toast } from 'sonner';
import { create } from 'zustand';
import type { Analysis } from '#shared/check/analysis.ts';
import { analyseFlow } from '#shared/check/check-flow.ts';
import type { Problem } from '#shared/check/problem.ts';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import { emptyFlow, type Flow } from '#shared/flow/flow.ts';
import { type Outline, outlineOf } from '#shared/flow/outline.ts';
import { NOTHING_SEEN, type Seen, samplesFor } from './seen.ts';

export type Selection =
  /** Nothing on the canvas: the flow's own settings. */
  | { readonly kind: 'flow' }
  /** The node of the flow's input or result, with its header schema. */
  | { readonly kind: 'input' | 'output' }
  | { readonly kind: 'card' | 'frame'; readonly key: string };

/** A place to take the user to. The canvas brings the card into view, and the inspector focuses the field. */
export interface Spotlight {
  readonly key: string;
  readonly field?: string | null;
  readonly line?: number;
  readonly column?: number;
}

interface Snapshot {
  readonly flow: Flow;
  readonly selection: Selection;
}

export interface DesignerState extends Snapshot {
  readonly outline: Outline;
  readonly analysis: Analysis;
  /** Those of the analysis. */
  readonly problems: readonly Problem[];
  readonly seen: Seen;
  /** The stored flows that this one calls. */
  readonly stored: StoredFlows;
  /** A new object for each request, also for the same place. Selecting anything ends it. */
  readonly spotlight: Spotlight | null;
  /** A past version is on show, and every edit is refused. */
  readonly readOnly: boolean;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  readonly lastEdit: { readonly group: string; readonly at: number } | null;
}

export interface EditOptions {
  /** Edits of one group that follow each other quickly, such as keystrokes in a field, undo as one. */
  readonly group?: string;
  readonly select?: Selection;
}

const NO_SELECTION: Selection = { kind: 'flow' };
const CHECKED_PARTS = ['cards', 'input', 'output', 'flows'] as const;
const GROUP_MS = 1000;
const MOST_UNDO_STEPS = 500;

function checked({
  flow,
  stored,
  seen,
  readOnly,
}: Pick<DesignerState, 'flow' | 'stored' | 'seen' | 'readOnly'>): Pick<DesignerState, 'analysis' | 'problems'> {
  const analysis = analyseFlow(flow, { stored, samples: samplesFor(flow, seen, readOnly) });
  return { analysis, problems: analysis.problems };
}

function opened(flow: Flow, readOnly: boolean, stored: StoredFlows): DesignerState {
  return {
    flow,
    outline: outlineOf(flow),
    ...checked({ flow, stored, seen: NOTHING_SEEN, readOnly }),
    seen: NOTHING_SEEN,
    stored,
    selection: NO_SELECTION,
    spotlight: null,
    readOnly,
    past: [],
    future: [],
    lastEdit: null,
  };
}

export const useDesigner = create<DesignerState>(() => opened(emptyFlow(''), true, new Map()));

export function openFlow(flow: Flow, readOnly = false): void {
  useDesigner.setState(opened(flow, readOnly, useDesigner.getState().stored));
}

export function setStoredFlows(stored: StoredFlows): void {
  useDesigner.setState((state) => ({ stored, ...checked({ ...state, stored }) }));
}

export function setSeen(seen: Seen): void {
  useDesigner.setState((state) => ({ seen, ...checked({ ...state, seen }) }));
}

/** Applies an edit from shared/flow/edits. If it is refused, the user is told why, and the answer is false. */
export function edit(change: (flow: Flow) => Flow, { group, select }: EditOptions = {}): boolean {
  const { flow, selection, past, lastEdit, readOnly } = useDesigner.getState();
  let edited: Flow;
  try {
    if (readOnly) throw new EditRefused('This is the flow as it was in a past run. Go back to the draft to edit it.');
    edited = change(flow);
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    toast.error(error.message, { id: 'edit-refused' });
    return false;
  }
  if (edited === flow) return true;
  const at = Date.now();
  const continues = lastEdit !== null && lastEdit.group === group && at - lastEdit.at < GROUP_MS;
  show(
    { flow: edited, selection: select ?? selection },
    {
      past: continues ? past : [...past.slice(1 - MOST_UNDO_STEPS), { flow, selection }],
      future: [],
      lastEdit: group === undefined ? null : { group, at },
    },
  );
  return true;
}

export function undo(): void {
  const { flow, selection, past, future, readOnly } = useDesigner.getState();
  const previous = past.at(-1);
  if (!previous || readOnly) return;
  show(previous, { past: past.slice(0, -1), future: [...future, { flow, selection }], lastEdit: null });
}

export function redo(): void {
  const { flow, selection, past, future, readOnly } = useDesigner.getState();
  const next = future.at(-1);
  if (!next || readOnly) return;
  show(next, { past: [...past, { flow, selection }], future: future.slice(0, -1), lastEdit: null });
}

export function select(selection: Selection): void {
  useDesigner.setState({ selection, spotlight: null });
}

export function goTo(spotlight: Spotlight): void {
  if (!useDesigner.getState().outline.cards.has(spotlight.key)) {
    toast.info('That card is not on this canvas: it is in a called flow, or it has been renamed or deleted.');
    return;
  }
  useDesigner.setState({ selection: { kind: 'card', key: spotlight.key }, spotlight: { ...spotlight } });
}

function show({ flow, selection }: Snapshot, history: Pick<DesignerState, 'past' | 'future' | 'lastEdit'>): void {
  const before = useDesigner.getState();
  const outline = outlineOf(flow);
  const isSameToChecker = CHECKED_PARTS.every((part) => flow[part] === before.flow[part]);
  useDesigner.setState({
    ...history,
    flow,
    outline,
    ...(!isSameToChecker && checked({ ...before, flow })),
    selection: stillExists(selection, outline) ? selection : NO_SELECTION,
    spotlight: null,
  });
}

function stillExists(selection: Selection, outline: Outline): boolean {
  if (selection.kind === 'card') return outline.cards.has(selection.key);
  return selection.kind !== 'frame' || outline.frames.has(selection.key);
}
