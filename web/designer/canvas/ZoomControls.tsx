import { Maximize, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Panel, useReactFlow, useStore } from 'reactflow';
import { IconButton } from '../../ui/Button.tsx';
import { LEAST_ZOOM, MOST_ZOOM } from './geometry/viewport.ts';
import { GLIDE, useFit } from './use-camera.ts';

export function ZoomControls(): ReactElement {
  const { zoomIn, zoomOut, zoomTo } = useReactFlow();
  const fit = useFit();
  const zoom = useStore(({ transform }) => transform[2]);
  return (
    <Panel
      position="bottom-left"
      role="toolbar"
      aria-label="Zoom"
      className="flex rounded-lg border border-line bg-surface shadow-sm"
    >
      <IconButton icon={Minus} label="Zoom out" disabled={zoom <= LEAST_ZOOM} onClick={() => zoomOut(GLIDE)} />
      <button
        type="button"
        title="Zoom to 100%"
        className="w-10 rounded-md text-2xs text-muted tabular-nums hover:bg-sunken hover:text-ink"
        onClick={() => zoomTo(1, GLIDE)}
      >
        {Math.round(zoom * 100)}%
      </button>
      <IconButton icon={Plus} label="Zoom in" disabled={zoom >= MOST_ZOOM} onClick={() => zoomIn(GLIDE)} />
      <IconButton icon={Maximize} label="Show the whole flow" onClick={() => fit(LEAST_ZOOM, GLIDE)} />
    </Panel>
  );
}
