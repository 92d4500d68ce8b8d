// A drag moves the node on the screen alone. The flow changes once, when it is let go.
import { useCallback, useMemo, useState } from 'react';
import type { OnNodesChange } from 'reactflow';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../state/designer-store.ts';
import { moveNode } from './actions.ts';
import { currentScene } from './canvas-store.ts';
import { levelled, minus, plus } from './geometry/rect.ts';
import type { Scene, SceneNode } from './scene/scene.ts';

interface Drag {
  readonly key: string;
  readonly position: Point;
}

const LEVEL_REACH = 8;

export function useNodeDrag(scene: Scene): { nodes: SceneNode[]; onNodesChange: OnNodesChange<SceneNode> } {
  const [drag, setDrag] = useState<Drag | null>(null);
  const nodes = useMemo(() => withDrag(scene.nodes, drag), [scene.nodes, drag]);
  const onNodesChange = useCallback<OnNodesChange<SceneNode>>((changes) => {
    for (const change of changes) {
      if (change.type !== 'position' || !change.position) continue;
      const position = levelled(change.position, neighbourCorners(change.id), LEVEL_REACH);
      setDrag(change.dragging ? { key: change.id, position } : null);
      if (!change.dragging) moveNode(change.id, position);
    }
  }, []);
  return { nodes, onNodesChange };
}

function neighbourCorners(key: string): readonly Point[] {
  const { nodes } = currentScene();
  const frameKey = nodes.get(key)?.parentId;
  return [...nodes.values()]
    .filter(({ id, parentId }) => id !== key && parentId === frameKey)
    .map(({ position }) => position);
}

/** A card takes its frames along. */
function withDrag(nodes: Scene['nodes'], drag: Drag | null): SceneNode[] {
  const dragged = drag && nodes.get(drag.key);
  if (!dragged) return [...nodes.values()];
  const frames = useDesigner.getState().outline.cards.get(drag.key)?.frames ?? [];
  const moving = new Set([drag.key, ...frames.map(({ key }) => key)]);
  const shift = minus(drag.position, dragged.position);
  return [...nodes.values()].map((node) =>
    moving.has(node.id) ? { ...node, position: plus(node.position, shift) } : node,
  );
}
