// The flow was changed, renamed or deleted elsewhere, and this page has a version of its own.
import { type ReactElement, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { FlowRecord } from '#shared/api/flows.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import type { Autosave } from '../state/autosave.ts';
import { backToDraft } from '../state/past-version.ts';
import { ChoiceDialog } from './ChoiceDialog.tsx';

/** The dialog waits to be asked for, since the user is likely to be typing. */
export function ConflictBanner({ autosave }: { readonly autosave: Autosave }): ReactElement {
  const [isChoosing, setChoosing] = useState(false);

  async function takeSaved(saved: FlowRecord | null): Promise<void> {
    backToDraft();
    await autosave.flush();
    if (saved) return autosave.take(saved);
    autosave.discard();
    navigate('/');
  }

  return (
    <>
      <Banner
        tone="warn"
        actions={
          <Button small onClick={() => setChoosing(true)}>
            Compare and choose
          </Button>
        }
      >
        This flow was changed, renamed or deleted elsewhere. What you see here is not saved.
      </Banner>
      {isChoosing && (
        <ChoiceDialog
          name={autosave.name}
          title="Which version should stay?"
          describe={(saved) =>
            saved
              ? 'The flow was changed elsewhere while you were editing it.'
              : 'The flow was deleted or renamed elsewhere. Keeping yours brings it back under this name.'
          }
          mine={autosave.record}
          onKeepMine={(saved) => autosave.overwrite(saved)}
          onTakeSaved={takeSaved}
          onClose={() => setChoosing(false)}
        />
      )}
    </>
  );
}
