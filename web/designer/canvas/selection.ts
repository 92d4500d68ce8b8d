// The designer's selection, in terms of the nodes on the canvas.

import { outermostCards } from '#shared/flow/edits/outermost.ts';
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { isNoteKey } from '#shared/flow/notes.ts';
import { counted } from '#shared/values/text.ts';
import { ENDS, type Selection, select, useDesigner } from '../state/designer-store.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import type { SceneNode } from './scene/scene.ts';

/** `undefined` unless one node alone is selected. */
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

export function selectedKeys(selection: Selection = useDesigner.getState().selection): readonly string[] {
  const key = selectedKey(selection);
  if (key !== undefined) return [key];
  return selection.kind === 'several' ? selection.keys : [];
}

/** The keys of what can be copied and deleted: cards and notes. */
export function selectedContent(): readonly string[] {
  const { cards } = useDesigner.getState().outline;
  return selectedKeys().filter((key) => cards.has(key) || isNoteKey(key));
}

export function selectedNode(): SceneNode | undefined {
  return currentScene().nodes.get(selectedKey(useDesigner.getState().selection) ?? '');
}

/** "2 cards and 1 note" */
export function describeKeys(keys: readonly string[]): string {
  const { cards } = useDesigner.getState().outline;
  const counts = [
    [keys.filter((key) => cards.has(key)).length, 'card'],
    [keys.filter(isNoteKey).length, 'note'],
  ] as const;
  return counts.flatMap(([count, noun]) => (count > 0 ? [counted(count, noun)] : [])).join(' and ') || 'no card';
}

export function useIsSelected(key: string): boolean {
  return useDesigner(({ selection }) => selectedKeys(selection).includes(key));
}

export function selectNode(node: SceneNode): void {
  select(selectionOf(node));
}

/** A card stands for all that is inside it, so what is inside a selected card is not selected itself. */
export function selectionOfKeys(wanted: readonly string[]): Selection {
  const { sheet } = useDesigner.getState();

  const others = [...new Set(wanted)].filter((key) => isNoteKey(key) || ENDS.includes(key));
  const keys = [...outermostCards(sheet, wanted).map(({ key }) => key), ...others];
  const [key] = keys;
  if (key === undefined) return { kind: 'flow' };
  if (keys.length > 1) return { kind: 'several', keys };
  if (ENDS.includes(key)) return { kind: key === RESULT_KEY ? 'output' : 'input' };
  return { kind: isNoteKey(key) ? 'note' : 'card', key };
}

export function selectKeys(keys: readonly string[]): void {
  select(selectionOfKeys(keys));
}

export function toggleSelected(key: string): void {
  const keys = selectedKeys();
  selectKeys(keys.includes(key) ? keys.filter((each) => each !== key) : [...keys, key]);
}

export function selectAll(): void {
  selectKeys([...currentScene().nodes.keys()]);
}

export function selectWire(id: string): void {
  selectNothing();
  useCanvas.setState({ wire: id });
}

export function selectNothing(): void {
  select({ kind: 'flow' });
}

export function addsToSelection(event: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>): boolean {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}

function selectionOf(node: SceneNode): Selection {
  if (node.type !== 'terminal') return { kind: node.type, key: node.id };
  const { role, frameKey } = node.data;
  if (role === 'each' || role === 'caught') return { kind: 'frame', key: frameKey };
  return { kind: role === 'input' ? 'input' : 'output' };
}
