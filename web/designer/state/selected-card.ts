import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Command } from '../../commands/commands.ts';
import { useDesigner } from './designer-store.ts';

/** The part of a command that acts on the one selected card of the draft. */
export function onSelectedCard(
  act: (placed: PlacedCard) => unknown,
  isFit: (placed: PlacedCard) => boolean = () => true,
): Pick<Command, 'isAvailable' | 'run'> {
  function selected(): PlacedCard | undefined {
    const { selection, outline, readOnly } = useDesigner.getState();
    const placed = selection.kind === 'card' && !readOnly ? outline.cards.get(selection.key) : undefined;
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
