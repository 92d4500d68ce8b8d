// Says what a change would break or lose, and asks whether to go on.
import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { Impact } from '#shared/api/records.ts';
import { FlowLinks } from '../flows/FlowLinks.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog, DialogActions } from '../ui/Dialog.tsx';
import { Note } from '../ui/Note.tsx';
import { SEVERITIES } from '../ui/severity.ts';

interface ImpactDialogProps {
  readonly title: string;
  readonly description: string;
  readonly action: string;
  readonly impact: Impact;
  readonly onConfirm: () => Promise<unknown>;
  readonly onClose: () => void;
}

export function ImpactDialog(props: ImpactDialogProps): ReactElement {
  const { title, description, action, impact, onConfirm, onClose } = props;
  const { mutate, error, isPending } = useMutation({ mutationFn: onConfirm, onSuccess: onClose });
  const isBlocked = impact.blockers.length > 0;
  return (
    <Dialog title={title} description={isBlocked ? 'Not yet: something depends on it.' : description} onClose={onClose}>
      <Sentences title="Change these first" severity="error" sentences={impact.blockers} />
      <Sentences title="What would be lost" severity="warning" sentences={impact.losses} />
      {impact.flows.length > 0 && (
        <section className="space-y-2">
          <h3 className="eyebrow">Flows that may break</h3>
          <FlowLinks names={impact.flows} />
        </section>
      )}
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        <Button autoFocus onClick={onClose}>
          {isBlocked ? 'Close' : 'Cancel'}
        </Button>
        {!isBlocked && (
          <Button variant="danger" disabled={isPending} onClick={() => mutate()}>
            {action}
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}

interface SentencesProps {
  readonly title: string;
  readonly severity: keyof typeof SEVERITIES;
  readonly sentences: readonly string[];
}

function Sentences({ title, severity, sentences }: SentencesProps): ReactNode {
  if (sentences.length === 0) return null;
  const { icon: Icon, text } = SEVERITIES[severity];
  return (
    <section aria-label={title} className="space-y-2">
      <h3 className="eyebrow">{title}</h3>
      <ul className="space-y-1.5">
        {sentences.map((sentence) => (
          <li key={sentence} className="flex gap-2 wrap-anywhere">
            <Icon size={14} className={`mt-0.5 shrink-0 ${text}`} aria-hidden />
            {sentence}
          </li>
        ))}
      </ul>
    </section>
  );
}
