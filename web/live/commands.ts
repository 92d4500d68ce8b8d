import { canBePinned } from '#shared/flow/pins.ts';
import type { Command } from '../commands/commands.ts';
import { onSelectedCard } from '../designer/state/selected-card.ts';
import { toggleLive } from './live-store.ts';
import { editPin, togglePin } from './pins/pinning.ts';
import { useShown } from './shown.ts';
import { goToFailure, selectedLoop, stepBy } from './stepping.ts';

const group = 'Values';

function stepping(by: number): Pick<Command, 'isAvailable' | 'run'> {
  return { isAvailable: () => selectedLoop() !== undefined, run: () => stepBy(selectedLoop(), by) };
}

export const LIVE_COMMANDS: readonly Command[] = [
  { title: 'Pin or unpin the outputs', group, keys: ['P'], ...onSelectedCard(togglePin, canBePinned) },
  { title: 'Edit the pin', group, keys: ['Shift+P'], ...onSelectedCard(({ key }) => editPin(key), canBePinned) },
  { title: 'Next item of the loop', group, keys: [']'], ...stepping(1) },
  { title: 'Previous item of the loop', group, keys: ['['], ...stepping(-1) },
  {
    title: 'Go to the failure',
    group,
    isAvailable: () => useShown.getState().error?.key !== undefined,
    run: () => goToFailure(useShown.getState().error),
  },
  { title: 'Switch live values on or off', group, run: toggleLive },
];
