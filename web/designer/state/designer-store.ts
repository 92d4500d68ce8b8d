// The open flow: its edits, their history, and what is selected.

import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import { create } from 'zustand';
import type { Analysis } from '#shared/check/analysis.ts';
import type { Problem } from '#shared/check/problem.ts';
import { surveyFlow } from '#shared/check/survey.ts';
import type { ActionLinks } from '#shared/connectors/link.ts';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import { linkActions, linkAll } from '#shared/flow/dependencies.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import { emptyFlow, type Flow } from '#shared/flow/flow.ts';
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { isNoteKey, readNotes } from '#shared/flow/notes.ts';
import { findPlaced, helperOfKey, inHelper, openHelper } from '#shared/flow/open-helper.ts';
import { keyOfCalled, type Outline, outlineOf } from '#shared/flow/outline.ts';
import type { Forms } from '#shared/records/form.ts';
import type { ScriptReader } from '#shared/script/script.ts';
import { skimScript } from '#shared/script/skim.ts';
import { may, useIdentity } from '../../accounts/identity.ts';
import { flowPath } from '../../api/flows.ts';
import { NOTHING_SEEN, type Seen, samplesFor } from './seen.ts';

export type Selection =
  /** Nothing on the canvas: the flow's own settings. */
  | { readonly kind: 'flow' }
  /** The node of the flow's input or result, with its header schema. */
  | { readonly kind: 'input' | 'output' }
  | { readonly kind: 'card' | 'frame' | 'note'; readonly key: string }
  /** Two nodes of the canvas or more, by their keys. None of them is a frame. */
  | { readonly kind: 'several'; readonly keys: readonly string[] };

/** A place to take the user to. The canvas brings the card into view, and the inspector focuses the field. */
export interface Spotlight {
  readonly key: string;
  readonly field?: string | null;
  readonly line?: number;
  readonly column?: number;
}

interface Snapshot {
  /** The whole file as the last edit left it, which is what is saved. A link that arrives does not change it. */
  readonly file: Flow;
  /** The name of the helper flow that is on the canvas, if one is. */
  readonly helper: string | undefined;
  readonly selection: Selection;
}

export interface DesignerState extends Snapshot {
  /** The file, with the links that are known now. */
  readonly flow: Flow;
  /** What is on the canvas: the flow, or that helper. */
  readonly sheet: Flow;
  /** That of the sheet. */
  readonly outline: Outline;
  readonly analysis: Analysis;
  /** Those of the analysis. */
  readonly problems: readonly Problem[];
  readonly seen: Seen;
  /** The stored flows that this one calls. */
  readonly stored: StoredFlows;
  readonly links: ActionLinks;
  /** `undefined` until they have been fetched. */
  readonly forms: Forms | undefined;
  /** A new object for each request, also for the same place. Selecting anything ends it. */
  readonly spotlight: Spotlight | null;
  /** A past version is on show. */
  readonly isPast: boolean;
  /** Every edit is refused: it is a past version, or the user is a viewer. */
  readonly readOnly: boolean;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  readonly lastEdit: { readonly group: string; readonly at: number } | null;
}

export interface EditOptions {
  /** Edits of one group that follow each other quickly, such as keystrokes in a field, undo as one. */
  readonly group?: string;
  readonly select?: Selection;
  /** The helper to show afterwards. */
  readonly open?: string;
}

export function isReadOnly(isPast: boolean): boolean {
  return isPast || !may('editor');
}

export function whyReadOnly(): string {
  return may('editor')
    ? 'This is an earlier version of the flow. Go back to the draft to edit it.'
    : 'A viewer cannot edit a flow.';
}

const NO_SELECTION: Selection = { kind: 'flow' };
/** The parts of a flow that the checker and a run go by. */
export const RUN_PARTS = ['cards', 'input', 'output', 'flows', 'trigger'] as const;
/** The keys of the nodes of the input and the result. */
export const ENDS = [startKey(''), RESULT_KEY];
const GROUP_MS = 1000;
const MOST_UNDO_STEPS = 500;

let readScript: ScriptReader = skimScript;

function checked({
  flow,
  stored,
  forms,
  seen,
  isPast,
}: Pick<DesignerState, 'flow' | 'stored' | 'forms' | 'seen' | 'isPast'>): Pick<DesignerState, 'analysis' | 'problems'> {
  const analysis = surveyFlow(flow, readScript, { stored, forms, samples: samplesFor(flow, seen, isPast) });
  return { analysis, problems: analysis.problems };
}

function opened(
  file: Flow,
  called: StoredFlows,
  { links, forms }: Pick<DesignerState, 'links' | 'forms'>,
  isPast: boolean,
): DesignerState {
  const { flow, stored } = linkAll({ flow: file, stored: called, links });
  return {
    file,
    flow,
    helper: undefined,
    sheet: flow,
    outline: outlineOf(flow),
    ...checked({ flow, stored, forms, seen: NOTHING_SEEN, isPast }),
    seen: NOTHING_SEEN,
    stored,
    links,
    forms,
    selection: NO_SELECTION,
    spotlight: null,
    isPast,
    readOnly: isReadOnly(isPast),
    past: [],
    future: [],
    lastEdit: null,
  };
}

export const useDesigner = create<DesignerState>(() =>
  opened(emptyFlow(''), new Map(), { links: new Map(), forms: undefined }, true),
);

useIdentity.subscribe(() => useDesigner.setState(({ isPast }) => ({ readOnly: isReadOnly(isPast) })));

export function openFlow(flow: Flow, stored: StoredFlows, isPast = false): void {
  useDesigner.setState(opened(flow, stored, useDesigner.getState(), isPast));
}

/** This is no edit: nothing is saved, and there is nothing to undo. */
export function setDependencies(changed: Partial<Pick<DesignerState, 'stored' | 'links' | 'forms'>>): void {
  useDesigner.setState((state) => {
    const linked = { ...linkAll({ ...state, ...changed }), forms: changed.forms ?? state.forms };
    const sheet = openHelper(linked.flow, state.helper) ?? linked.flow;
    return { ...linked, sheet, outline: outlineOf(sheet), ...checked({ ...state, ...linked }) };
  });
}

/** Until this is called, a script has its wires, but no type and no problem other than its syntax. */
export function checkScriptsWith(reader: ScriptReader): void {
  if (reader === readScript) return;
  readScript = reader;
  useDesigner.setState(checked);
}

export function setSeen(seen: Seen): void {
  useDesigner.setState((state) => ({ seen, ...checked({ ...state, seen }) }));
}

/** Applies an edit from shared/flow/edits to the sheet. If it is refused, the user is told why, and the answer is false. */
export function edit(change: (sheet: Flow) => Flow, options?: EditOptions): boolean {
  return editFile((flow) => inHelper(flow, useDesigner.getState().helper, change), options);
}

/** `edit`, for a change that reaches beyond the sheet. */
export function editFile(change: (flow: Flow) => Flow, { group, select, open }: EditOptions = {}): boolean {
  const { file, flow, helper, selection, past, lastEdit, readOnly } = useDesigner.getState();
  let edited: Flow;
  try {
    if (readOnly) throw new EditRefused(whyReadOnly());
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
    { file: edited, helper: open ?? helper, selection: select ?? selection },
    {
      past: continues ? past : [...past.slice(1 - MOST_UNDO_STEPS), { file, helper, selection }],
      future: [],
      lastEdit: group === undefined ? null : { group, at },
    },
  );
  return true;
}

export function undo(): void {
  const { file, helper, selection, past, future, readOnly } = useDesigner.getState();
  const previous = past.at(-1);
  if (!previous || readOnly) return;
  show(previous, { past: past.slice(0, -1), future: [...future, { file, helper, selection }], lastEdit: null });
}

export function redo(): void {
  const { file, helper, selection, past, future, readOnly } = useDesigner.getState();
  const next = future.at(-1);
  if (!next || readOnly) return;
  show(next, { past: [...past, { file, helper, selection }], future: future.slice(0, -1), lastEdit: null });
}

export function select(selection: Selection): void {
  useDesigner.setState({ selection, spotlight: null });
}

/** Puts a helper on the canvas or, without a name, the flow itself. */
export function openSheet(helper: string | undefined): void {
  const { file, past, future } = useDesigner.getState();
  show({ file, helper, selection: NO_SELECTION }, { past, future, lastEdit: null });
}

export function goTo(spotlight: Spotlight): void {
  const { flow, helper, stored } = useDesigner.getState();
  if (!findPlaced(flow, spotlight.key)) {
    tellWhereItIs(spotlight.key, stored);
    return;
  }
  const home = helperOfKey(flow, spotlight.key);
  if (home !== helper) openSheet(home);
  useDesigner.setState({ selection: { kind: 'card', key: spotlight.key }, spotlight: { ...spotlight } });
}

function tellWhereItIs(key: string, stored: StoredFlows): void {
  const name = [...stored.keys()].find((each) => key.startsWith(`${keyOfCalled(each)}/`));
  if (name === undefined) toast.info('That card is not in this flow. It may have been renamed or deleted.');
  else
    toast.info(`That card is in the flow "${name}".`, {
      action: { label: 'Open it', onClick: () => navigate(flowPath(name)) },
    });
}

function show(snapshot: Snapshot, history: Pick<DesignerState, 'past' | 'future' | 'lastEdit'>): void {
  const { file, helper, selection } = snapshot;
  const before = useDesigner.getState();
  const flow = file === before.file ? before.flow : linkActions(file, before.links);
  const sheet = openHelper(flow, helper) ?? flow;
  const outline = outlineOf(sheet);
  const isSameToChecker = RUN_PARTS.every((part) => flow[part] === before.flow[part]);
  useDesigner.setState({
    ...history,
    file,
    flow,
    helper: sheet === flow ? undefined : helper,
    sheet,
    outline,
    ...(!isSameToChecker && checked({ ...before, flow })),
    selection: stillExists(selection, sheet) ? selection : NO_SELECTION,
    spotlight: null,
  });
}

function stillExists(selection: Selection, sheet: Flow): boolean {
  const { cards, frames } = outlineOf(sheet);
  const exists = (key: string): boolean =>
    isNoteKey(key) ? readNotes(sheet).has(key) : cards.has(key) || frames.has(key) || ENDS.includes(key);
  if (selection.kind === 'several') return selection.keys.every(exists);
  return !('key' in selection) || exists(selection.key);
}
