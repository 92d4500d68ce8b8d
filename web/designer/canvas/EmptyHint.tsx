// What to do first, while the flow has no cards.
import { MousePointerClick } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDesigner } from '../state/designer-store.ts';

export function EmptyHint(): ReactElement | null {
  const isShown = useDesigner(({ flow, readOnly }) => flow.cards.length === 0 && !readOnly);
  if (!isShown) return null;
  return (
    <div className="pointer-events-none absolute inset-0 flex items-center justify-center">
      <div className="flex max-w-80 flex-col items-center gap-1.5 rounded-xl border border-dashed border-accent-line bg-surface px-7 py-6 text-center">
        <MousePointerClick size={22} className="text-accent" aria-hidden />
        <p className="font-semibold">Drag a card here to begin</p>
        <p className="text-xs text-muted">
          Or click one in the palette. Cards run in order, and a wire from an output to an input passes a value on.
        </p>
      </div>
    </div>
  );
}
