import { useMemo } from 'react';
import { useStore } from 'reactflow';
import { shallow } from 'zustand/shallow';
import { MANY_CARDS } from './canvas-store.ts';
import { useNodeDrag } from './carrying/use-node-drag.ts';
import { surroundings, visibleRect } from './geometry/viewport.ts';
import { type Nearby, nearby } from './scene/nearby.ts';
import type { Scene } from './scene/scene.ts';
import { useWireDrag } from './wiring/drag.ts';

/** What React Flow is given of the scene: all of a small one, and of a large one what is around the view. */
export function useNearby(scene: Scene): Nearby {
  const isLarge = scene.nodes.size > MANY_CARDS;
  const area = useStore((state) => (isLarge ? surroundings(visibleRect(state)) : undefined), shallow);
  const moving = useNodeDrag(({ drag }) => drag?.grab.moving);
  const wired = useWireDrag(({ drag }) => drag?.start.node);
  return useMemo(() => {
    if (!area) return { nodes: [...scene.nodes.values()], edges: [...scene.edges.values()] };
    return nearby(scene, area, wired === undefined ? moving : new Set([wired]));
  }, [scene, area, moving, wired]);
}
