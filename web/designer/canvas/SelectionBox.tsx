// Selects by dragging a box over the background: with Shift or Ctrl, or with the tool for it.
import { type MouseEventHandler, type ReactElement, useCallback } from 'react';
import { useReactFlow, ViewportPortal } from 'reactflow';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { select } from '../state/designer-store.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import { focusCanvas } from './focus.ts';
import { bounds, overlap, type Rect } from './geometry/rect.ts';
import { LAYERS } from './scene/scene.ts';
import { addsToSelection, selectedKeys, selectionOfKeys } from './selection.ts';

export const BACKGROUND = '.react-flow__pane, .frame';
const LEAST_DRAG = 3;

const useBox = create<{ readonly box: Rect | null }>(() => ({ box: null }));

/** For the way down, where it comes before React Flow's panning. */
export function useBoxStart(): MouseEventHandler {
  const { screenToFlowPosition } = useReactFlow();
  return useCallback(
    (start) => {
      const isOnBackground = start.target instanceof Element && start.target.matches(BACKGROUND);
      const adds = addsToSelection(start);
      if (start.button !== 0 || !isOnBackground || !(adds || useCanvas.getState().isBoxing)) return;
      start.stopPropagation();
      start.preventDefault();
      focusCanvas();
      const kept = adds ? selectedKeys() : [];
      const pointOf = ({ clientX: x, clientY: y }: Pick<MouseEvent, 'clientX' | 'clientY'>): Rect => ({
        ...screenToFlowPosition({ x, y }),
        width: 0,
        height: 0,
      });
      const corner = pointOf(start);

      function follow(move: MouseEvent): void {
        if (Math.hypot(move.clientX - start.clientX, move.clientY - start.clientY) < LEAST_DRAG) return;
        const box = bounds([corner, pointOf(move)]);
        useBox.setState({ box });
        const touched = [...currentScene().rects].filter(([, rect]) => overlap(rect, box)).map(([key]) => key);
        const selection = selectionOfKeys([...kept, ...touched]);
        if (!shallow(selectedKeys(selection), selectedKeys())) select(selection);
      }
      function finish(): void {
        window.removeEventListener('mousemove', follow);
        if (useBox.getState().box) swallowClick();
        useBox.setState({ box: null });
      }
      window.addEventListener('mousemove', follow);
      window.addEventListener('mouseup', finish, { once: true });
    },
    [screenToFlowPosition],
  );
}

/** The click that ends the drag would select nothing again. */
function swallowClick(): void {
  const swallow = (click: MouseEvent): void => click.stopPropagation();
  window.addEventListener('click', swallow, true);
  setTimeout(() => window.removeEventListener('click', swallow, true));
}

export function SelectionBox(): ReactElement | null {
  const box = useBox((state) => state.box);
  if (!box) return null;
  return (
    <ViewportPortal>
      <div
        className="pointer-events-none absolute rounded-sm border border-accent bg-accent/10"
        style={{ left: box.x, top: box.y, width: box.width, height: box.height, zIndex: LAYERS.above }}
      />
    </ViewportPortal>
  );
}
