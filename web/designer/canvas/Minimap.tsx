// The whole flow in small, to move the view by. Its shapes change with the scene only, and never during a drag or a pan.
import { memo, type PointerEvent, type ReactElement, useMemo } from 'react';
import { Panel, useReactFlow, useStore } from 'reactflow';
import { useDesigner } from '../state/designer-store.ts';
import { useScene } from './canvas-store.ts';
import { mapOf } from './geometry/minimap.ts';
import { bounds, type Rect } from './geometry/rect.ts';
import { visibleRect } from './geometry/viewport.ts';
import type { Scene } from './scene/scene.ts';
import { selectedKeys } from './selection.ts';

export const Minimap = memo(function Minimap(): ReactElement {
  const scene = useScene();
  const selection = useDesigner((state) => state.selection);
  const { setCenter, getZoom } = useReactFlow();
  const { area, size } = useMemo(() => mapOf(bounds([...scene.rects.values()])), [scene]);
  const shapes = useMemo(() => shapesOf(scene), [scene]);

  function look({ currentTarget, clientX, clientY, buttons, pointerId }: PointerEvent): void {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    const share = (offset: number, length: number): number => Math.min(Math.max(offset / length, 0), 1);
    const x = area.x + share(clientX - box.x, box.width) * area.width;
    void setCenter(x, area.y + share(clientY - box.y, box.height) * area.height, { zoom: getZoom() });
  }

  return (
    <Panel
      position="bottom-right"
      className="mb-6! overflow-hidden rounded-lg border border-line-strong bg-surface shadow-lg"
    >
      <div
        role="img"
        aria-label="Minimap"
        className="relative cursor-pointer touch-none"
        onPointerDown={look}
        onPointerMove={look}
      >
        <svg
          {...size}
          aria-hidden
          viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}
          preserveAspectRatio="none"
        >
          <path d={shapes.frames} className="fill-accent-line/30" />
          <path d={shapes.notes} className="fill-warn-line/60" />
          <path d={shapes.cards} className="fill-muted/50" />
          <path d={pathOf(selectedKeys(selection), scene)} className="minimap-mark text-accent" />
          <path d={shapes.faulty} className="minimap-mark text-bad" />
        </svg>
        <View area={area} />
      </div>
    </Panel>
  );
});

function View({ area }: { readonly area: Rect }): ReactElement {
  const transform = useStore((state) => state.transform);
  const width = useStore((state) => state.width);
  const height = useStore((state) => state.height);
  const seen = visibleRect({ transform, width, height });
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return (
    <div
      className="absolute min-w-1 rounded-xs border border-accent bg-accent/10"
      style={{
        left: percent(seen.x - area.x, area.width),
        top: percent(seen.y - area.y, area.height),
        width: percent(seen.width, area.width),
        height: percent(seen.height, area.height),
      }}
    />
  );
}

function shapesOf(scene: Scene): Record<'frames' | 'notes' | 'cards' | 'faulty', string> {
  const nodes = [...scene.nodes.values()];
  const path = (some: typeof nodes): string =>
    pathOf(
      some.map(({ id }) => id),
      scene,
    );
  return {
    frames: path(nodes.filter(({ type }) => type === 'frame')),
    notes: path(nodes.filter(({ type }) => type === 'note')),
    cards: path(nodes.filter(({ type }) => type === 'card' || type === 'terminal')),
    faulty: path(
      nodes.filter((node) => node.type === 'card' && node.data.problems.some(({ severity }) => severity === 'error')),
    ),
  };
}

function pathOf(keys: readonly string[], { rects }: Scene): string {
  const found = keys.flatMap((key) => rects.get(key) ?? []);
  return found.map(({ x, y, width, height }) => `M${x},${y}h${width}v${height}h${-width}z`).join('');
}
