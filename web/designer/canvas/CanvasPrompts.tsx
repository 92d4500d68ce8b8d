import type { ReactElement } from 'react';
import { CredentialsPrompt } from '../curl/CredentialsDialog.tsx';
import { DeleteDialog } from './DeleteDialog.tsx';
import { Picker } from './picking/Picker.tsx';
import { useClipboard } from './use-clipboard.ts';

/** What the canvas asks the user, and the clipboard. A question that comes before these have loaded waits for them. */
export function CanvasPrompts(): ReactElement {
  useClipboard();
  return (
    <>
      <Picker />
      <DeleteDialog />
      <CredentialsPrompt />
    </>
  );
}
