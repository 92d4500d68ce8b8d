import type { Point } from '#shared/flow/layout.ts';
import { currentScene } from '../canvas-store.ts';
import type { SceneEdge } from '../scene/scene.ts';

/** The wire or order arrow at a point of the window, unless another card than the carried one covers it. */
export function edgeAt({ x, y }: Point, carried?: string): SceneEdge | undefined {
  const found = document
    .elementsFromPoint(x, y)
    .map((element) => element.closest('.react-flow__edge, .react-flow__node')?.getAttribute('data-id'))
    .find((id) => id && id !== carried);
  return currentScene().edges.get(found ?? '');
}
