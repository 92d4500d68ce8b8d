// Says what a change would break or lose, before it is made.
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { type ReactElement, useId } from 'react';
import type { Impact } from '#shared/api/records.ts';
import { DATA_KEY } from '../api/use-forms.ts';
import { FlowLinks } from '../connectors/FlowLinks.tsx';
import { Note } from '../designer/inspector/controls/Note.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog, DialogActions } from '../ui/Dialog.tsx';

interface ImpactDialogProps {
  readonly title: string;
  readonly confirmLabel: string;
  /** The dry run. */
  readonly load: () => Promise<Impact>;
  /** If it fails, the dialog stays and says why. If not, the area loads its data again. */
  readonly onConfirm: () => Promise<unknown>;
  readonly onClose: () => void;
}

export function isHarmless({ blockers, losses, flows }: Impact): boolean {
  return blockers.length + losses.length + flows.length === 0;
}

export function ImpactDialog({ title, confirmLabel, load, onConfirm, onClose }: ImpactDialogProps): ReactElement {
  const queryClient = useQueryClient();
  const { data: impact, error: loadError } = useQuery({
    queryKey: ['impact', useId()],
    queryFn: load,
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
  });
  const confirmation = useMutation({
    mutationFn: onConfirm,
    onSuccess(): Promise<void> {
      onClose();
      return queryClient.invalidateQueries({ queryKey: [DATA_KEY] });
    },
  });
  const error = loadError ?? confirmation.error;
  const isBlocked = impact !== undefined && impact.blockers.length > 0;

  return (
    <Dialog title={title} description={loadError ? 'Nothing was changed.' : verdictOn(impact)} onClose={onClose}>
      {impact && (
        <>
          <Sentences title="To change first" sentences={impact.blockers} className="border-warn/25 bg-warn-soft" />
          <Sentences title="What is lost" sentences={impact.losses} className="border-bad/20 bg-bad-soft" />
          {impact.flows.length > 0 && (
            <div className="space-y-2">
              <h3 className="eyebrow">Flows that may break</h3>
              <FlowLinks names={impact.flows} />
            </div>
          )}
        </>
      )}
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        <Button onClick={onClose}>{isBlocked ? 'Close' : 'Cancel'}</Button>
        {!isBlocked && (
          <Button variant="danger" disabled={!impact || confirmation.isPending} onClick={() => confirmation.mutate()}>
            {confirmLabel}
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}

function verdictOn(impact: Impact | undefined): string {
  if (!impact) return 'Finding out what depends on it…';
  if (impact.blockers.length > 0) return 'That cannot be done while other forms depend on it.';
  if (isHarmless(impact)) return 'Nothing else depends on it. This cannot be undone.';
  return impact.losses.length > 0 ? 'This cannot be undone.' : 'No other stored value is lost.';
}

interface SentencesProps {
  readonly title: string;
  readonly sentences: readonly string[];
  readonly className: string;
}

function Sentences({ title, sentences, className }: SentencesProps): ReactElement | null {
  if (sentences.length === 0) return null;
  return (
    <div className="space-y-2">
      <h3 className="eyebrow">{title}</h3>
      <ul aria-label={title} className={clsx('space-y-1.5 rounded-lg border px-3 py-2.5 wrap-anywhere', className)}>
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </div>
  );
}
