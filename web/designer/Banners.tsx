// Says when the canvas does not show the saved draft, and offers the way back.
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import type { FlowRecord } from '#shared/api/flows.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { Only } from '../accounts/Only.tsx';
import { useRun } from '../runs/run-store.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { When } from '../ui/When.tsx';
import { ConflictBanner } from './saving/ConflictBanner.tsx';
import { Recovery } from './saving/Recovery.tsx';
import { restoreVersion } from './saving/restore.ts';
import { type Autosave, useSaveStates } from './state/autosave.ts';
import { useDesigner } from './state/designer-store.ts';
import { backToDraft, usePastVersion } from './state/past-version.ts';

export function Banners({ autosave }: { readonly autosave: Autosave }): ReactElement {
  const isPast = useDesigner((state) => state.isPast);
  const trouble = useSaveStates(({ flow, input }) => [flow, input].find((state) => 'message' in state));
  const isGone = useSaveStates((states) => states.isGone);
  const hasCopy = useSaveStates((states) => states.hasCopy);

  async function recover({ flow, testInput }: Pick<FlowRecord, 'flow' | 'testInput'>): Promise<void> {
    backToDraft();
    await autosave.catchUp();
    await autosave.restore(flow);
    useRun.setState({ testInput });
    await autosave.flush();
  }

  return (
    <>
      <Only to="editor">
        <Recovery name={autosave.name} onRecover={recover} />
      </Only>
      {(isGone || trouble?.kind === 'conflict') && <ConflictBanner autosave={autosave} />}
      {trouble?.kind === 'away' && (
        <Banner tone="warn">
          {trouble.message}{' '}
          {hasCopy ? 'Your changes are kept in this browser, and' : 'Keep this page open: your changes are'} saved as
          soon as it can be done.
        </Banner>
      )}
      {trouble?.kind === 'refused' && (
        <Banner tone="bad">Your latest changes cannot be saved. {trouble.message}</Banner>
      )}
      {isPast && <PastBanner autosave={autosave} />}
    </>
  );
}

function PastBanner({ autosave }: { readonly autosave: Autosave }): ReactElement {
  const savedAt = usePastVersion((version) => version.savedAt);
  const restore = (): void => {
    restoreVersion(autosave, useDesigner.getState().file).catch((error) => toast.error(messageOf(error)));
  };
  const actions = (
    <>
      {savedAt !== undefined && (
        <Only to="editor">
          <Button small onClick={restore}>
            Restore this version
          </Button>
        </Only>
      )}
      <Button small onClick={backToDraft}>
        Back to the draft
      </Button>
    </>
  );
  return (
    <Banner tone="info" actions={actions}>
      {savedAt === undefined ? (
        'This is the flow as it was in that run. It cannot be edited.'
      ) : (
        <>
          This is an earlier version (<When at={savedAt} />
          ). It cannot be edited.
        </>
      )}
    </Banner>
  );
}
