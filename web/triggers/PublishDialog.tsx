// Sets up the draft's trigger, and publishes the draft.

import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import type { Publication } from '#shared/api/triggers.ts';
import { errorsIn } from '#shared/check/problem.ts';
import { Only } from '../accounts/Only.tsx';
import { publishFlow, unpublishFlow } from '../api/triggers.ts';
import type { Autosave } from '../designer/state/autosave.ts';
import { useDesigner } from '../designer/state/designer-store.ts';
import { useRun } from '../runs/run-store.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Note, TextButton } from '../ui/Note.tsx';
import { Pending } from '../ui/Notice.tsx';
import { When } from '../ui/When.tsx';
import { faultOfTrigger } from './fault.ts';
import { closePublishing, describeTrigger, publicationKey, usePublication, useStanding } from './publication.ts';
import { TriggerForm } from './TriggerForm.tsx';

export function PublishDialog({ autosave }: { readonly autosave: Autosave }): ReactElement {
  const { data, error, refetch } = usePublication(autosave.name);
  return (
    <Dialog
      wide
      title="Trigger and publishing"
      description="Publishing freezes the flow as it is now. Its trigger runs that version, without pins or later edits."
      onClose={closePublishing}
    >
      {data && <TriggerForm autosave={autosave} publication={data} />}
      {data && <Publishing autosave={autosave} publication={data} />}
      {!data && <Pending what="what is published" error={error} onRetry={refetch} />}
    </Dialog>
  );
}

interface PublishingProps {
  readonly autosave: Autosave;
  readonly publication: Publication;
}

function Publishing({ autosave, publication }: PublishingProps): ReactElement {
  const { name } = autosave;
  const client = useQueryClient();
  const standing = useStanding(publication.flow);
  const isTriggerFaulty = useDesigner(({ flow }) => faultOfTrigger(flow) !== undefined);
  const hasErrors = useDesigner(({ problems }) => errorsIn(problems).length > 0);
  const { mutate, error, isPending } = useMutation({
    mutationFn: (action: () => Promise<unknown>) => action(),
    onSettled: () => client.invalidateQueries({ queryKey: publicationKey(name) }),
  });

  async function publish(): Promise<void> {
    await autosave.saveOrThrow();
    await publishFlow(name, autosave.record.revision);
    toast.success(`"${name}" is published.`);
    closePublishing();
  }

  function showProblems(): void {
    closePublishing();
    useRun.setState({ tab: 'problems' });
  }

  return (
    <footer className="sticky -bottom-5 -mx-5 -mb-5 space-y-2 border-t border-line bg-surface px-5 py-3.5">
      {hasErrors && (
        <Note tone="warning">
          The flow has errors. <TextButton onClick={showProblems}>See the problems</TextButton>
        </Note>
      )}
      {error && <Note tone="error">{error.message}</Note>}
      <div className="flex items-center gap-2">
        <output aria-label="What is published" className="mr-auto min-w-0 text-xs text-muted wrap-anywhere">
          <LiveVersion publication={publication} />
          {standing === 'changed' && <span className="block text-warn">The draft has changed since.</span>}
        </output>
        {publication.flow && (
          <Only to="editor">
            <Button variant="quiet" disabled={isPending} onClick={() => mutate(() => unpublishFlow(name))}>
              Unpublish
            </Button>
          </Only>
        )}
        <Button onClick={closePublishing}>Close</Button>
        <Only to="editor">
          <Button
            variant="primary"
            disabled={isPending || isTriggerFaulty || standing === 'published'}
            onClick={() => mutate(publish)}
          >
            {standing === 'changed' ? 'Publish the changes' : 'Publish now'}
          </Button>
        </Only>
      </div>
    </footer>
  );
}

function LiveVersion({ publication: { flow, publishedAt } }: Pick<PublishingProps, 'publication'>): ReactElement {
  if (!flow) return <>Not published.</>;
  return (
    <>
      Live: {describeTrigger(flow) || 'without a trigger'}
      {publishedAt !== null && (
        <>
          {' · '}
          <When at={publishedAt} />
        </>
      )}
    </>
  );
}
