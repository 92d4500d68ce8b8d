// The buttons below the selected card.
import { ArrowLeftToLine, ArrowRightToLine, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { NodeToolbar, Position } from 'reactflow';
import { IconButton } from '../../ui/Button.tsx';
import { useDesigner } from '../state/designer-store.ts';
import { deleteSelected, reorderCard } from './actions.ts';
import { useFocusCanvas } from './use-camera.ts';

export function CardToolbar(): ReactElement | null {
  const focusCanvas = useFocusCanvas();
  const placed = useDesigner(({ selection, outline, readOnly }) =>
    selection.kind === 'card' && !readOnly ? outline.cards.get(selection.key) : undefined,
  );
  if (!placed) return null;
  const { key, index, frame, card } = placed;
  // The button may be gone or disabled afterwards, and the keys would go nowhere.
  const acting = (action: () => void) => (): void => {
    action();
    focusCanvas();
  };
  return (
    <NodeToolbar
      nodeId={key}
      isVisible
      position={Position.Bottom}
      align="end"
      offset={6}
      role="toolbar"
      aria-label={`Actions for ${card.id}`}
      className="nopan flex rounded-lg border border-line bg-surface shadow-sm"
    >
      <IconButton
        icon={ArrowLeftToLine}
        label="Run earlier"
        title="Run earlier (Alt+←)"
        disabled={index === 0}
        onClick={acting(() => reorderCard(key, 'earlier'))}
      />
      <IconButton
        icon={ArrowRightToLine}
        label="Run later"
        title="Run later (Alt+→)"
        disabled={index === frame.cards.length - 1}
        onClick={acting(() => reorderCard(key, 'later'))}
      />
      <IconButton icon={Trash2} label="Delete card" title="Delete card (Del)" onClick={acting(deleteSelected)} />
    </NodeToolbar>
  );
}
