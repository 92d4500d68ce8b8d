// What the canvas knows beside the flow. None of it is saved, and none of it can be undone.
import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { calledSchemaOf } from '../state/called-flow.ts';
import { useDesigner } from '../state/designer-store.ts';
import { buildScene, PLAIN_VIEW, type SceneView } from './scene/build-scene.ts';
import type { Knowledge, Scene } from './scene/scene.ts';
import type { Board } from './wiring/plan.ts';

export interface CanvasState extends SceneView {
  /** The id of the selected wire. */
  readonly wire: string | null;
  /** The card that is being dragged out of the palette. */
  readonly carried: NewCard | null;
  /** The key of the frame that a dragged card would land in, or the id of the line that it would be put on. */
  readonly dropFrame: string | null;
  readonly dropEdge: string | null;
  /** The key of the note that is being written in place. */
  readonly writing: string | null;
  /** What the user is being asked about deleting. */
  readonly deleting: readonly string[] | null;
  /** A drag on the background draws a selection box, and does not pan. */
  readonly isBoxing: boolean;
  /** What to bring into view: some nodes, or the whole flow. A new object for each request. */
  readonly wanted: { readonly keys: readonly string[] | 'all' } | null;
}

export const useCanvas = create<CanvasState>(() => ({
  ...PLAIN_VIEW,
  wire: null,
  carried: null,
  dropFrame: null,
  dropEdge: null,
  writing: null,
  deleting: null,
  isBoxing: false,
  wanted: null,
}));

export function showDropTarget(target: { readonly frame?: string; readonly edge?: string } | undefined): void {
  const { frame = null, edge = null } = target ?? {};
  const { dropFrame, dropEdge } = useCanvas.getState();
  if (frame !== dropFrame || edge !== dropEdge) useCanvas.setState({ dropFrame: frame, dropEdge: edge });
}

export const MANY_CARDS = 60;
const TYPING_PAUSE_MS = 250;

let latest: { readonly sources: readonly unknown[]; readonly scene: Scene } | undefined;

/** The scene of the open flow: the same object until something that it shows has changed. */
export function currentScene(): Scene {
  const { flow, sheet, analysis } = useDesigner.getState();
  const view = useCanvas.getState();
  const sources = [flow, sheet, analysis, view.openCards, view.folds, view.ranFlow];
  if (!latest || !shallow(latest.sources, sources)) {
    latest = { sources, scene: buildScene(sheet, currentKnowledge(), view, latest?.scene) };
  }
  return latest.scene;
}

export function currentKnowledge(): Knowledge {
  const state = useDesigner.getState();
  return { analysis: state.analysis, calledSchemaOf: (placed) => calledSchemaOf(state, placed) };
}

export function currentBoard(): Board {
  return { ...currentKnowledge(), sheet: useDesigner.getState().sheet, nodes: currentScene().nodes };
}

export function useScene(): Scene {
  return useSyncExternalStore(subscribeToScene, currentScene);
}

/** In a large flow, the scene follows typing when it pauses, and so is no part of the cost of a keystroke. */
function subscribeToScene(listener: () => void): () => void {
  let timer: number | undefined;
  const notify = (): void => {
    window.clearTimeout(timer);
    listener();
  };
  const stopView = useCanvas.subscribe(notify);
  const stopFlow = useDesigner.subscribe(({ lastEdit, outline, sheet }, before) => {
    // Nudging a card and changing a note are grouped like keystrokes, but must show at once.
    const isOnCanvas = sheet.layout !== before.sheet.layout || sheet.notes !== before.sheet.notes;
    const isTyping = lastEdit !== null && lastEdit !== before.lastEdit && !isOnCanvas;
    window.clearTimeout(timer);
    if (isTyping && outline.cards.size > MANY_CARDS) timer = window.setTimeout(notify, TYPING_PAUSE_MS);
    else notify();
  });
  return () => {
    window.clearTimeout(timer);
    stopView();
    stopFlow();
  };
}
