// The designer's selection, in terms of the nodes on the canvas.
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { type Selection, select, useDesigner } from '../state/designer-store.ts';
import { useCanvas } from './canvas-store.ts';
import type { SceneNode } from './scene/scene.ts';

export function selectedKey(selection: Selection): string | undefined {
  switch (selection.kind) {
    case 'flow':
    case 'several':
      return undefined;
    case 'input':
      return startKey('');
    case 'output':
      return RESULT_KEY;
    case 'card':
    case 'frame':
    case 'note':
      return selection.key;
  }
}

export function useIsSelected(key: string): boolean {
  return useDesigner(({ selection }) => selectedKey(selection) === key);
}

export function selectNode(node: SceneNode): void {
  select(selectionOf(node));
}

export function selectWire(id: string): void {
  selectNothing();
  useCanvas.setState({ wire: id });
}

export function selectNothing(): void {
  select({ kind: 'flow' });
}

function selectionOf(node: SceneNode): Selection {
  if (node.type !== 'terminal') return { kind: node.type, key: node.id };
  const { role, frameKey } = node.data;
  if (role === 'each' || role === 'caught') return { kind: 'frame', key: frameKey };
  return { kind: role === 'input' ? 'input' : 'output' };
}
