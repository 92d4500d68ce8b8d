import { type ReactElement, useEffect } from 'react';
import { closeOverlay, loadPalette, useOverlay } from './overlay.ts';
import { ShortcutList } from './ShortcutList.tsx';

export function Overlays(): ReactElement | null {
  const { open, Palette } = useOverlay();
  useEffect(() => {
    // Ctrl is down before K is. If this fails, it is tried again when the palette is asked for.
    const fetchAhead = (): void => void loadPalette().catch(() => undefined);
    window.addEventListener('keydown', fetchAhead, { once: true, capture: true });
    return () => window.removeEventListener('keydown', fetchAhead, true);
  }, []);
  if (open === 'shortcuts') return <ShortcutList onClose={closeOverlay} />;
  return open === 'commands' && Palette ? <Palette onClose={closeOverlay} /> : null;
}
