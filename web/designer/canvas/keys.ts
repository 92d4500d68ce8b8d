// The keys of the canvas. They are heard only while it has the focus, so typing elsewhere never edits it.
import type { KeyboardEvent } from 'react';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../state/designer-store.ts';
import { deleteSelected, foldFrame, moveNode, reorderCard, reveal } from './actions.ts';
import { currentScene } from './canvas-store.ts';
import { plus } from './geometry/rect.ts';
import { type Direction, neighbourOf } from './scene/neighbours.ts';
import type { SceneNode } from './scene/scene.ts';
import { selectedKey, selectNode, selectNothing } from './selection.ts';

export const KEYS_HELP =
  'Arrow keys select a card, and with Shift move it. Alt with left or right runs it earlier or later. ' +
  'Enter folds a frame. Delete removes the card or wire. Control with C copies a card, and with V pastes JSON.';

interface Arrow {
  readonly direction: Direction;
  readonly step: Point;
}

const STEP = 16;
const ARROWS = new Map<string, Arrow>([
  ['ArrowLeft', { direction: 'left', step: { x: -STEP, y: 0 } }],
  ['ArrowRight', { direction: 'right', step: { x: STEP, y: 0 } }],
  ['ArrowUp', { direction: 'up', step: { x: 0, y: -STEP } }],
  ['ArrowDown', { direction: 'down', step: { x: 0, y: STEP } }],
]);

export function onCanvasKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.ctrlKey || event.metaKey) return;
  const node = currentScene().nodes.get(selectedKey(useDesigner.getState().selection) ?? '');
  const arrow = ARROWS.get(event.key);
  const isOnButton = event.target !== event.currentTarget;

  if (arrow) onArrow(arrow, event, node);
  else if (event.key === 'Delete' || event.key === 'Backspace') deleteSelected();
  else if (event.key === 'Escape') selectNothing();
  else if (event.key === 'Enter' && node?.type === 'frame' && !isOnButton) foldFrame(node.id, !node.data.isFolded);
  else return;
  event.preventDefault();
  event.currentTarget.focus({ preventScroll: true });
}

function onArrow({ direction, step }: Arrow, { altKey, shiftKey }: KeyboardEvent, node: SceneNode | undefined): void {
  if (altKey) {
    if (node?.type === 'card' && step.x !== 0) reorderCard(node.id, step.x < 0 ? 'earlier' : 'later');
  } else if (shiftKey) {
    if (node) moveNode(node.id, plus(node.position, step), { group: `move ${node.id}` });
  } else {
    const next = currentScene().nodes.get(neighbourOf(node?.id, direction, useDesigner.getState().outline) ?? '');
    if (!next) return;
    selectNode(next);
    reveal(next.id);
  }
}
