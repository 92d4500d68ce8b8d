// Says when the canvas does not show the saved draft, and offers the way back.
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { messageOf } from '#shared/runtime/errors.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { type Autosave, useSaveStates } from './state/autosave.ts';
import { useDesigner } from './state/designer-store.ts';
import { backToDraft } from './state/past-version.ts';

interface BannersProps {
  readonly autosave: Autosave;
  readonly onReload: () => void;
}

export function Banners({ autosave, onReload }: BannersProps): ReactElement {
  const isPast = useDesigner(({ readOnly }) => readOnly);
  const trouble = useSaveStates(({ flow, input }) => [flow, input].find((state) => 'message' in state));
  const takeTheirs = (): void => {
    autosave.discard();
    onReload();
  };
  const keepMine = (): void => {
    autosave.overwrite().catch((error) => toast.error(messageOf(error)));
  };
  return (
    <>
      {trouble?.kind === 'conflict' && (
        <Banner
          tone="warn"
          actions={
            <>
              <Button small onClick={takeTheirs}>
                Discard my changes
              </Button>
              <Button small onClick={keepMine}>
                Keep my version
              </Button>
            </>
          }
        >
          {trouble.message} Your latest changes are not saved.
        </Banner>
      )}
      {trouble?.kind === 'away' && (
        <Banner tone="warn">
          {trouble.message} Keep this page open: your changes are saved as soon as it can be done.
        </Banner>
      )}
      {trouble?.kind === 'refused' && (
        <Banner tone="bad">Your latest changes cannot be saved. {trouble.message}</Banner>
      )}
      {isPast && (
        <Banner
          tone="info"
          actions={
            <Button small onClick={backToDraft}>
              Back to the draft
            </Button>
          }
        >
          This is the flow as it was in that run. It cannot be edited.
        </Banner>
      )}
    </>
  );
}
