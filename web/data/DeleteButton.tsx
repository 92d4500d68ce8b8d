import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { ChangeQuery, Impact } from '#shared/api/records.ts';
import { Button } from '../ui/Button.tsx';
import { releasePage } from '../ui/unsaved.tsx';
import { ImpactDialog } from './ImpactDialog.tsx';
import { useRefresh } from './queries.ts';

interface DeleteButtonProps {
  readonly noun: 'form' | 'record';
  readonly name: string;
  readonly remove: (query: Partial<ChangeQuery>) => Promise<Impact>;
  /** Where the user goes once it is gone. */
  readonly nextPath: string;
}

/** Finds out what would go with it, and asks. */
export function DeleteButton({ noun, name, remove, nextPath }: DeleteButtonProps): ReactElement {
  const refresh = useRefresh();
  const trial = useMutation({
    mutationFn: () => remove({ dryRun: true }),
    onError: ({ message }) => toast.error(`The ${noun} cannot be deleted`, { description: message }),
  });

  async function confirm(): Promise<void> {
    await remove({ force: true });
    releasePage();
    navigate(nextPath, { replace: true });
    toast.success(`Deleted "${name}".`);
    await refresh();
  }

  return (
    <>
      <Button variant="quiet" icon={Trash2} disabled={trial.isPending} onClick={() => trial.mutate()}>
        Delete {noun}
      </Button>
      {trial.data && (
        <ImpactDialog
          title={`Delete the ${noun} "${name}"?`}
          description="This cannot be undone."
          action="Delete"
          impact={trial.data}
          onConfirm={confirm}
          onClose={trial.reset}
        />
      )}
    </>
  );
}
