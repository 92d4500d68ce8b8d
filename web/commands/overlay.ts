// Opens the list of shortcuts, and the command palette, whose code is fetched apart from the page.
import { toast } from 'sonner';
import { create } from 'zustand';
import type { CommandPalette } from './CommandPalette.tsx';

interface OverlayState {
  readonly open?: 'commands' | 'shortcuts';
  readonly Palette?: typeof CommandPalette;
}

export const useOverlay = create<OverlayState>(() => ({}));

/** Not `lazy`, which holds a loaded component back for a moment, while the user is already typing. */
export async function loadPalette(): Promise<void> {
  const { CommandPalette: Palette } = await import('./CommandPalette.tsx');
  useOverlay.setState({ Palette });
}

export function closeOverlay(): void {
  useOverlay.setState({ open: undefined });
}

export function showShortcuts(): void {
  useOverlay.setState({ open: 'shortcuts' });
}

export function togglePalette(): void {
  const { open } = useOverlay.getState();
  // A command could pull the page away from under another dialog.
  if (open === undefined && document.querySelector('[role="dialog"][data-state="open"]')) return;
  useOverlay.setState({ open: open === 'commands' ? undefined : 'commands' });
  loadPalette().catch(() => {
    closeOverlay();
    toast.error('The command palette could not be loaded. Is the server still running?');
  });
}
