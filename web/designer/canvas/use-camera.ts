// Moves the view: to the whole flow when one is opened, and to whatever is asked for after that.
import { useCallback, useEffect, useLayoutEffect, useState } from 'react';
import { useReactFlow, useStore, useStoreApi } from 'reactflow';
import { useDesigner } from '../state/designer-store.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import { bounds, type Rect } from './geometry/rect.ts';
import { fitted, READABLE_ZOOM, revealing } from './geometry/viewport.ts';

/** Not "smooth", which zooms out and in again on its way. */
export const GLIDE = { duration: 180, interpolate: 'linear' } as const;

export function useFitView(): (leastZoom: number, glide?: typeof GLIDE) => void {
  const store = useStoreApi();
  const { setViewport } = useReactFlow();
  return useCallback(
    (leastZoom, glide) => {
      void setViewport(fitted(wholeFlow(), store.getState(), leastZoom), glide);
    },
    [store, setViewport],
  );
}

/** Answers whether the view has been set, before which the canvas would show the flow at the wrong place. */
export function useCamera(): boolean {
  const store = useStoreApi();
  const { getViewport, setViewport } = useReactFlow();
  const fit = useFitView();
  const isReady = useStore(({ width, height, panZoom }) => width > 0 && height > 0 && panZoom !== null);
  const name = useDesigner(({ flow, helper }) => JSON.stringify([flow.name, helper]));
  const [fittedName, setFittedName] = useState<string | null>(null);

  useLayoutEffect(() => {
    if (!isReady || fittedName === name) return;
    const screen = store.getState();
    const start = fitted(wholeFlow(), screen, READABLE_ZOOM);
    // The user may have been sent to a card of a helper, which has only now come onto the canvas.
    const sought = currentScene().rects.get(useDesigner.getState().spotlight?.key ?? '');
    void setViewport(sought ? revealing([sought], wholeFlow(), screen, start) : start);
    setFittedName(name);
  }, [isReady, name, fittedName, store, setViewport]);

  useEffect(
    () =>
      useCanvas.subscribe(({ wanted }, before) => {
        if (!wanted || wanted === before.wanted) return;
        if (wanted.keys === 'all') return fit(READABLE_ZOOM, GLIDE);
        const parts = wanted.keys.flatMap((key) => currentScene().rects.get(key) ?? []);
        void setViewport(revealing(parts, wholeFlow(), store.getState(), getViewport()), GLIDE);
      }),
    [store, fit, getViewport, setViewport],
  );
  return fittedName !== null;
}

function wholeFlow(): Rect {
  return bounds([...currentScene().rects.values()]);
}
