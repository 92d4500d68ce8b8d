import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Command } from '../../commands/commands.ts';
import type { DesignerState } from './designer-store.ts';
import { useDesigner } from './designer-store.ts';

/** The card, if one alone is selected. */
export function selectedCard({ selection, outline }: DesignerState = useDesigner.getState()): PlacedCard | undefined {
  return selection.kind === 'card' ? outline.cards.get(selection.key) : undefined;
}

/** That card, or the one whose frame is selected: a frame is edited on its card. */
export function inspectedCard(state: DesignerState = useDesigner.getState()): PlacedCard | undefined {
  const { selection, outline } = state;
  return selection.kind === 'frame' ? outline.frames.get(selection.key)?.owner?.card : selectedCard(state);
}

/** The part of a command that acts on the one selected card of the draft. */
export function onSelectedCard(
  act: (placed: PlacedCard) => unknown,
  isFit: (placed: PlacedCard) => boolean = () => true,
): Pick<Command, 'isAvailable' | 'run'> {
  function selected(): PlacedCard | undefined {
    const placed = useDesigner.getState().readOnly ? undefined : selectedCard();
    return placed && isFit(placed) ? placed : undefined;
  }
  return {
    isAvailable: () => selected() !== undefined,
    run(): unknown {
      const placed = selected();
      return placed && act(placed);
    },
  };
}
