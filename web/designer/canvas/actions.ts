// What the user can do on the canvas, whether by mouse, toolbar, key or palette.

import { linkActions } from '#shared/flow/dependencies.ts';
import { keyOfNewCard, type NewCard, type Slot } from '#shared/flow/edits/add.ts';
import { setAllFolded, setFolded } from '#shared/flow/edits/fold.ts';
import { moveAll } from '#shared/flow/edits/move.ts';
import { brokenByRemoving, removeAll } from '#shared/flow/edits/remove.ts';
import { runEarlier, runLater } from '#shared/flow/edits/reorder.ts';
import { tidy } from '#shared/flow/edits/tidy.ts';
import { unwire } from '#shared/flow/edits/unwire.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Point } from '#shared/flow/layout.ts';
import { outwards, type PlacedCard } from '#shared/flow/outline.ts';
import { type EditOptions, edit, select, useDesigner } from '../state/designer-store.ts';
import { whenLinked } from '../state/links.ts';
import { inspectedCard } from '../state/selected-card.ts';
import { currentKnowledge, currentScene, useCanvas } from './canvas-store.ts';
import { FRAME_INSET } from './geometry/measures.ts';
import { minus, ORIGIN, plus } from './geometry/rect.ts';
import { withNotesClear } from './scene/clear-notes.ts';
import { type Landing, land } from './scene/landing.ts';
import { selectedContent, selectedKeys, selectNothing } from './selection.ts';
import { slotIn } from './wiring/gap.ts';

/**
 * Without a landing, the card goes after the selected card, or into the selected frame, or else at the end.
 * @param wireUp Changes the flow further, within the same step of undo.
 */
export function addNewCard(
  definition: NewCard,
  landing: Landing = slotAtSelection(),
  wireUp?: (flow: Flow, key: string) => Flow,
): void {
  const { connector, action = '' } = definition.preset ?? {};
  whenLinked(connector === undefined ? [] : [{ connector, action }], () => {
    const { sheet, links } = useDesigner.getState();
    const key = keyOfNewCard(sheet, definition, landing);
    const add = (flow: Flow): Flow => {
      const added = land(flow, definition, landing, useCanvas.getState(), currentKnowledge());
      return wireUp ? wireUp(linkActions(added, links), key) : added;
    };
    if (edit(add, { select: { kind: 'card', key } })) reveal(key);
  });
}

export function slotAtSelection(): Slot {
  const { selection, outline } = useDesigner.getState();
  if (selection.kind === 'frame') return { frameKey: selection.key };
  return slotAfter(
    selectedKeys()
      .flatMap((key) => outline.cards.get(key) ?? [])
      .at(-1),
  );
}

/** Without a card, at the end of the flow. */
export function slotAfter(placed: PlacedCard | undefined): Slot {
  return placed ? slotIn(placed.frame, placed.index + 1) : { frameKey: '' };
}

/** Deletes the selected wire, or cards and notes. Where other cards refer to those, the user is asked first. */
export function deleteSelected(): void {
  const { sheet, readOnly } = useDesigner.getState();
  const wire = currentScene().edges.get(useCanvas.getState().wire ?? '');
  const inspected = inspectedCard();
  const keys = inspected ? [inspected.key] : selectedContent();
  if (wire?.type === 'wire' && wire.data) {
    const { key, place } = wire.data;
    const [field = '', part] = place;
    if (edit((flow) => unwire(flow, key, field, part))) useCanvas.setState({ wire: null });
  } else if (!readOnly && brokenByRemoving(sheet, keys).length > 0) {
    useCanvas.setState({ deleting: keys });
  } else if (keys.length > 0) {
    deleteKeys(keys);
  }
}

/** Asks nothing. */
export function deleteKeys(keys: readonly string[]): boolean {
  return edit((flow) => removeAll(flow, keys), { select: { kind: 'flow' } });
}

export function reorderCard(key: string, when: 'earlier' | 'later'): void {
  if (edit((flow) => (when === 'earlier' ? runEarlier(flow, key) : runLater(flow, key)))) reveal(key);
}

export function shiftNodes(keys: readonly string[], shift: Point, options?: EditOptions): void {
  const { outline } = useDesigner.getState();
  const { nodes } = currentScene();
  const moves = keys.flatMap((key) => {
    const node = nodes.get(key);
    if (!node) return [];
    const { x, y } = plus(node.position, shift);
    const inside = node.parentId ? { x: Math.max(x, FRAME_INSET.x), y: Math.max(y, FRAME_INSET.y) } : { x, y };
    // The position of a frame counts from its card.
    const anchor = nodes.get(outline.frames.get(key)?.owner?.card.key ?? '')?.position ?? ORIGIN;
    return [[key, minus(inside, anchor)] as const];
  });
  edit((flow) => moveAll(flow, new Map(moves)), options);
}

/** A note that the cards would cover gives way. */
export function tidyAndFit(): void {
  const tidied = (flow: Flow): Flow => withNotesClear(tidy(flow), currentKnowledge(), useCanvas.getState());
  if (edit(tidied)) useCanvas.setState({ wanted: { keys: 'all' } });
}

export function foldAll(isFolded: boolean): void {
  const { readOnly, outline } = useDesigner.getState();
  useCanvas.setState({ folds: new Map(readOnly ? [...outline.frames.keys()].map((key) => [key, isFolded]) : []) });
  if (!readOnly) edit((flow) => setAllFolded(flow, isFolded));
  const { nodes } = currentScene();
  if (!selectedKeys().every((key) => nodes.has(key))) selectNothing();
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
  revealAll([key]);
}

/** Of nodes that do not fit on the screen together, the last. */
export function revealAll(keys: readonly string[]): void {
  const cards = keys.flatMap((key) => useDesigner.getState().outline.cards.get(key) ?? []);
  const hidden = cards.filter(({ key }) => !currentScene().nodes.has(key));
  if (hidden.length > 0) {
    const folds = new Map(useCanvas.getState().folds);
    for (const { frame } of hidden.flatMap((placed) => [...outwards(placed)])) folds.set(frame.key, false);
    useCanvas.setState({ folds });
  }
  useCanvas.setState({ wanted: { keys: [...cards.flatMap(({ frames }) => frames.map(({ key }) => key)), ...keys] } });
}
