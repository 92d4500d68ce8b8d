// Whether the minimap is shown. Until the user says, it is for flows that are large enough to get lost in.
import { create } from 'zustand';
import { recall, remember } from '../../ui/preferences.ts';
import { type DesignerState, useDesigner } from '../state/designer-store.ts';

const FEW_CARDS = 12;

const useChoice = create<{ readonly choice: unknown }>(() => ({ choice: recall('minimap') }));

export function useHasMinimap(): boolean {
  const choice = useChoice((state) => state.choice);
  return useDesigner((state) => isShown(choice, state));
}

export function toggleMinimap(): void {
  const choice = !isShown(useChoice.getState().choice, useDesigner.getState());
  useChoice.setState({ choice });
  remember('minimap', choice);
}

function isShown(choice: unknown, { outline }: DesignerState): boolean {
  return typeof choice === 'boolean' ? choice : outline.cards.size > FEW_CARDS;
}
