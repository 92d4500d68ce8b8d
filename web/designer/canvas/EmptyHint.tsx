// What to do first, while the flow has no cards. It stands where the first card will.
import { MousePointerClick } from 'lucide-react';
import type { ReactElement } from 'react';
import { ViewportPortal } from 'reactflow';
import { useDesigner } from '../state/designer-store.ts';
import { useCanvas, useScene } from './canvas-store.ts';
import { firstPlace } from './scene/landing.ts';

export function EmptyHint(): ReactElement | null {
  const isShown = useDesigner(({ sheet, readOnly }) => sheet.cards.length === 0 && !readOnly);
  const isCarrying = useCanvas(({ carried }) => carried !== null);
  const { x, y, width, height } = firstPlace(useScene());
  if (!isShown) return null;
  return (
    <ViewportPortal>
      <div
        className={`absolute flex flex-col items-center justify-center gap-1.5 rounded-xl border border-dashed px-6 text-center transition-colors ${isCarrying ? 'border-accent bg-accent-soft' : 'border-accent-line bg-surface'}`}
        style={{ left: x, top: y, width, height }}
      >
        <MousePointerClick size={22} className="text-accent" aria-hidden />
        <p className="font-semibold">Drag a card here to begin</p>
        <p className="text-xs text-balance text-muted">
          Or click one in the palette, press A, or paste its JSON or a cURL command. Cards run in order, and a wire from
          an output to an input passes a value on.
        </p>
      </div>
    </ViewportPortal>
  );
}
