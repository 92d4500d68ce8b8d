// The buttons on the lower edge of the selected card. They zoom with it, and so stay within the gap below it.

import { ArrowLeftToLine, ArrowRightToLine, CopyPlus, Pin, PinOff, Play, Trash2 } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { canBePinned } from '#shared/flow/pins.ts';
import { withChord } from '../../../commands/Chord.tsx';
import { togglePin } from '../../../live/pins/pinning.ts';
import { canStart, runCard } from '../../../runs/run-control.ts';
import { useRun } from '../../../runs/run-store.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { deleteSelected, reorderCard } from '../actions.ts';
import { duplicateSelected } from '../clipboard.ts';
import { focusCanvas } from '../focus.ts';

export function CardToolbar({ cardKey }: { readonly cardKey: string }): ReactElement | null {
  const placed = useDesigner(({ outline, readOnly, selection }) =>
    readOnly || selection.kind !== 'card' ? undefined : outline.cards.get(cardKey),
  );
  const canRun = useRun(canStart);
  if (!placed) return null;
  const { index, frame, card } = placed;
  const acting =
    (action: () => void) =>
    (event: MouseEvent): void => {
      event.stopPropagation();
      action();
      // The button may be gone or disabled now, and the keys would go nowhere.
      focusCanvas();
    };
  return (
    <div
      role="toolbar"
      aria-label={`Actions for ${card.id}`}
      className="nodrag nopan absolute right-2 -bottom-5 z-1 flex rounded-md border border-accent-line bg-surface shadow-sm *:h-5.5 *:w-6"
    >
      <IconButton icon={Play} label="Run this card" disabled={!canRun} onClick={acting(() => runCard(cardKey))} />
      {canBePinned(placed) && (
        <IconButton
          icon={card.pin ? PinOff : Pin}
          label={card.pin ? 'Unpin' : 'Pin'}
          title={card.pin ? 'Unpin its outputs (P)' : 'Pin its outputs (P)'}
          onClick={acting(() => togglePin(placed))}
        />
      )}
      <IconButton
        icon={ArrowLeftToLine}
        label="Run earlier"
        title={withChord('Run earlier', 'Alt+ArrowLeft')}
        disabled={index === 0}
        onClick={acting(() => reorderCard(cardKey, 'earlier'))}
      />
      <IconButton
        icon={ArrowRightToLine}
        label="Run later"
        title={withChord('Run later', 'Alt+ArrowRight')}
        disabled={index === frame.cards.length - 1}
        onClick={acting(() => reorderCard(cardKey, 'later'))}
      />
      <IconButton
        icon={CopyPlus}
        label="Duplicate card"
        title={withChord('Duplicate card', 'Mod+D')}
        onClick={acting(duplicateSelected)}
      />
      <IconButton icon={Trash2} label="Delete card" title="Delete card (Del)" onClick={acting(deleteSelected)} />
    </div>
  );
}
