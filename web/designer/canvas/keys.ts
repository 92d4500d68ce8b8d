// The keys that walk the canvas and move its nodes. They are heard only while it has the focus.
import type { KeyboardEvent } from 'react';
import type { Point } from '#shared/flow/layout.ts';
import { readNotes } from '#shared/flow/notes.ts';
import { useDesigner } from '../state/designer-store.ts';
import { foldFrame, reveal, shiftNodes } from './actions.ts';
import { currentScene } from './canvas-store.ts';
import { type Direction, neighbourOf } from './scene/neighbours.ts';
import { selectedKeys, selectedNode, selectKeys, selectNode, selectNothing } from './selection.ts';

export const KEYS_HELP =
  'Arrow keys select a card, and enter and leave frames. A adds a card, W wires it, Enter edits it and Escape comes back. ' +
  'The question mark lists all keys.';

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
  const node = selectedNode();
  const arrow = ARROWS.get(event.key);
  const isOnButton = event.target !== event.currentTarget;
  const hasMod = event.ctrlKey || event.metaKey;

  if (arrow && hasMod && event.shiftKey) selectOneMore(arrow.direction);
  else if (hasMod) return;
  else if (arrow) onArrow(arrow, event);
  else if (event.key === 'Escape') selectNothing();
  else if (event.key === 'N' && event.shiftKey) selectNextNote();
  else if (event.key === 'Enter' && node?.type === 'frame' && !isOnButton) foldFrame(node.id, !node.data.isFolded);
  else return;
  event.preventDefault();
  event.currentTarget.focus({ preventScroll: true });
}

function onArrow({ direction, step }: Arrow, { altKey, shiftKey }: KeyboardEvent): void {
  // With Alt they are commands, and must not take the browser back where those are not available.
  if (altKey) return;
  const keys = selectedKeys();
  if (shiftKey) shiftNodes(keys, step, { group: `move ${keys.join()}` });
  else selectAndShow(nextKey(direction));
}

/** From the first of the selected cards to the left, and from the last one in any other direction. */
function nextKey(direction: Direction): string | undefined {
  const { outline } = useDesigner.getState();
  const keys = selectedKeys();
  const walkable = keys.length > 1 ? keys.filter((key) => outline.cards.has(key)) : keys;
  return neighbourOf(walkable.at(direction === 'left' ? 0 : -1), direction, outline);
}

function selectOneMore(direction: Direction): void {
  const key = nextKey(direction);
  if (key === undefined || !useDesigner.getState().outline.cards.has(key)) return;
  selectKeys([...selectedKeys(), key]);
  reveal(key);
}

function selectNextNote(): void {
  const keys = [...readNotes(useDesigner.getState().sheet).keys()];
  selectAndShow(keys[(keys.indexOf(selectedKeys()[0] ?? '') + 1) % keys.length]);
}

function selectAndShow(key: string | undefined): void {
  const node = currentScene().nodes.get(key ?? '');
  if (!node) return;
  selectNode(node);
  reveal(node.id);
}
