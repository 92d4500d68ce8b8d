// Asks before a page with unsaved changes is left, be it by a link, by the back button or by closing the tab.
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { navigate, useLocationProperty } from 'wouter/use-browser-location';
import { create } from 'zustand';
import { Button } from './Button.tsx';
import { Dialog, DialogActions } from './Dialog.tsx';

const useHasChanges = create<boolean>(() => false);

/** For a page that has just saved, and leaves before it is rendered again. */
export function releasePage(): void {
  useHasChanges.setState(false, true);
}

export function useAskBeforeLeaving(hasChanges: boolean): void {
  useEffect(() => {
    if (!hasChanges) return undefined;
    const warn = (event: BeforeUnloadEvent): void => {
      if (useHasChanges.getState()) event.preventDefault();
    };
    useHasChanges.setState(true, true);
    window.addEventListener('beforeunload', warn);
    return () => {
      releasePage();
      window.removeEventListener('beforeunload', warn);
    };
  }, [hasChanges]);
}

/** The back button cannot be stopped, so the address changes first, and the page follows it once it may. */
export function AddressGuard({ children }: { readonly children: (address: URL) => ReactNode }): ReactElement {
  const wanted = useLocationProperty(() => location.href);
  const hasChanges = useHasChanges();
  const [shown, setShown] = useState(wanted);
  if (shown !== wanted && !hasChanges) setShown(wanted);
  const stay = (): void => navigate(shown);
  return (
    <>
      {children(new URL(shown))}
      {shown !== wanted && (
        <Dialog title="Leave without saving?" description="Your changes on this page will be lost." onClose={stay}>
          <DialogActions>
            <Button onClick={stay}>Stay</Button>
            <Button variant="danger" onClick={releasePage}>
              Leave
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
