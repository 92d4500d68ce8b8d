// The part of a scene around the view. React Flow goes over all that it is given at every move, so it is given no more.
import { bounds, overlap, type Rect } from '../geometry/rect.ts';
import type { Scene, SceneEdge, SceneNode } from './scene.ts';

export interface Nearby {
  readonly nodes: SceneNode[];
  readonly edges: SceneEdge[];
}

/** @param kept Nodes that may be anywhere by now, since they are being dragged. */
export function nearby({ nodes, edges, rects }: Scene, area: Rect, kept: ReadonlySet<string> | undefined): Nearby {
  const isKept = (key: string | undefined): boolean =>
    key !== undefined && kept !== undefined && (kept.has(key) || isKept(nodes.get(key)?.parentId));
  const isNear = (...keys: readonly string[]): boolean => {
    const ends = keys.flatMap((key) => rects.get(key) ?? []);
    return keys.some(isKept) || (ends.length > 0 && overlap(bounds(ends), area));
  };
  const lines = [...edges.values()].filter(({ source, target }) => isNear(source, target));
  const wanted = new Set([
    ...[...nodes.keys()].filter((key) => isNear(key)),
    ...lines.flatMap(({ source, target }) => [source, target]),
  ]);
  for (const key of wanted) wanted.add(nodes.get(key)?.parentId ?? key);
  return { nodes: [...nodes.values()].filter(({ id }) => wanted.has(id)), edges: lines };
}
