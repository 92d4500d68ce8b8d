// What the user can do on the canvas, whether by mouse, toolbar, key or palette.
import { keyOfNewCard, type NewCard, type Slot } from '#shared/flow/edits/add.ts';
import { setFolded } from '#shared/flow/edits/fold.ts';
import { moveTo } from '#shared/flow/edits/move.ts';
import { removeCard } from '#shared/flow/edits/remove.ts';
import { runEarlier, runLater } from '#shared/flow/edits/reorder.ts';
import { unwire } from '#shared/flow/edits/unwire.ts';
import type { Point } from '#shared/flow/layout.ts';
import { outwards } from '#shared/flow/outline.ts';
import { type EditOptions, edit, select, useDesigner } from '../state/designer-store.ts';
import { whenLinked } from '../state/links.ts';
import { currentKnowledge, currentScene, useCanvas } from './canvas-store.ts';
import { minus, ORIGIN } from './geometry/rect.ts';
import { type Landing, land } from './scene/landing.ts';

/** Without a landing, the card goes after the selected card, or into the selected frame, or else at the end. */
export function addNewCard(definition: NewCard, landing: Landing = slotAtSelection()): void {
  const { connector, action = '' } = definition.preset ?? {};
  whenLinked(connector === undefined ? [] : [{ connector, action }], () => {
    const key = keyOfNewCard(useDesigner.getState().sheet, definition, landing);
    const isAdded = edit((flow) => land(flow, definition, landing, useCanvas.getState(), currentKnowledge()), {
      select: { kind: 'card', key },
    });
    if (isAdded) reveal(key);
  });
}

export function slotAtSelection(): Slot {
  const { selection, outline } = useDesigner.getState();
  if (selection.kind === 'frame') return { frameKey: selection.key };
  const placed = selection.kind === 'card' ? outline.cards.get(selection.key) : undefined;
  return placed ? { frameKey: placed.frame.owner ? placed.frame.key : '', index: placed.index + 1 } : { frameKey: '' };
}

/** Deletes the selected wire or card. */
export function deleteSelected(): void {
  const { selection } = useDesigner.getState();
  const wire = currentScene().edges.get(useCanvas.getState().wire ?? '');
  if (wire?.type === 'wire' && wire.data) {
    const { key, place } = wire.data;
    const [field = '', part] = place;
    if (edit((flow) => unwire(flow, key, field, part))) useCanvas.setState({ wire: null });
  } else if (selection.kind === 'card') {
    edit((flow) => removeCard(flow, selection.key));
  }
}

export function reorderCard(key: string, when: 'earlier' | 'later'): void {
  if (edit((flow) => (when === 'earlier' ? runEarlier(flow, key) : runLater(flow, key)))) reveal(key);
}

/** @param position From the corner of the frame that holds the node. */
export function moveNode(key: string, position: Point, options?: EditOptions): void {
  const owner = useDesigner.getState().outline.frames.get(key)?.owner?.card;
  const anchor = (owner && currentScene().nodes.get(owner.key)?.position) ?? ORIGIN;
  edit((flow) => moveTo(flow, key, minus(position, anchor)), options);
}

export function foldFrame(key: string, isFolded: boolean): void {
  const { readOnly } = useDesigner.getState();
  const folds = new Map(useCanvas.getState().folds);
  if (readOnly) folds.set(key, isFolded);
  else folds.delete(key);
  select({ kind: 'frame', key });
  useCanvas.setState({ folds });
  if (!readOnly) edit((flow) => setFolded(flow, key, isFolded));
}

export function showAllPorts(key: string, isOpen: boolean): void {
  const openCards = new Set(useCanvas.getState().openCards);
  if (isOpen) openCards.add(key);
  else openCards.delete(key);
  useCanvas.setState({ openCards });
}

/** Brings a node into view, with its frames, unfolding what hides it. */
export function reveal(key: string): void {
  const placed = useDesigner.getState().outline.cards.get(key);
  if (placed && !currentScene().nodes.has(key)) {
    const folds = new Map(useCanvas.getState().folds);
    for (const { frame } of outwards(placed)) folds.set(frame.key, false);
    useCanvas.setState({ folds });
  }
  useCanvas.setState({ wanted: { keys: [...(placed?.frames ?? []).map((frame) => frame.key), key] } });
}
