// What can be done with one run of a list.
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { CircleStop, FileInput, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import type { RunSummary } from '#shared/api/runs.ts';
import { useMay } from '../../accounts/identity.ts';
import { cancelRun, repeatRun } from '../../api/runs.ts';
import { IconButton } from '../../ui/Button.tsx';
import { isUnderWay } from '../run-view.ts';
import { takeAsTestInput } from './take-input.ts';

interface RunActionsProps {
  readonly run: RunSummary;
  /** Whether its flow is stored, and so has a test input. */
  readonly hasFlow: boolean;
  readonly onStarted: (id: string) => void;
}

export function RunActions({ run, hasFlow, onStarted }: RunActionsProps): ReactElement {
  const client = useQueryClient();
  const { mutate: act, isPending } = useMutation({
    mutationFn: (action: () => Promise<unknown>) => action(),
    onError: ({ message }) => toast.error(message),
    onSettled: () => client.invalidateQueries({ queryKey: ['runs'] }),
  });
  if (!useMay('editor')) return <span className="w-21 shrink-0" />;
  return (
    <span className="relative flex w-21 shrink-0 justify-end">
      {/* Cancel has a place of its own, so that a run which ends just before the press is not started again. */}
      {isUnderWay(run) ? (
        <IconButton
          icon={CircleStop}
          label="Cancel"
          className="mr-14"
          disabled={isPending}
          onClick={() => act(() => cancelRun(run.id))}
        />
      ) : (
        <>
          {hasFlow && (
            <IconButton
              icon={FileInput}
              label="Use as test input"
              disabled={isPending}
              onClick={() => act(() => takeAsTestInput(run))}
            />
          )}
          <IconButton
            icon={RotateCw}
            label="Run again"
            disabled={isPending}
            onClick={() => act(() => repeatRun(run.id).then(onStarted))}
          />
        </>
      )}
    </span>
  );
}
