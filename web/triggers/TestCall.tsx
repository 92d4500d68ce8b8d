// Listens for one call, and makes it the test data.
import { useMutation, useQuery } from '@tanstack/react-query';
import { LoaderCircle, RadioTower } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Heard, Listening } from '#shared/api/triggers.ts';
import { TEST_PREFIX } from '#shared/triggers/trigger.ts';
import { toText } from '#shared/values/text.ts';
import { getListening, startListening, stopListening } from '../api/triggers.ts';
import type { Autosave } from '../designer/state/autosave.ts';
import { useRun } from '../runs/run-store.ts';
import { Button } from '../ui/Button.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Note, TextButton } from '../ui/Note.tsx';
import { closePublishing } from './publication.ts';
import { setPart } from './Row.tsx';

const POLL_MS = 700;

export function TestCall({ autosave, base }: { readonly autosave: Autosave; readonly base: string }): ReactElement {
  const [heard, setHeard] = useState<Heard>();
  const {
    data: begun,
    mutate: listen,
    reset,
    error,
    isPending,
  } = useMutation({
    mutationFn: () => autosave.saveOrThrow().then(() => startListening(autosave.name)),
  });

  function take(call: Heard): void {
    useRun.setState({ testInput: call.input });
    setPart('sample', call.trigger);
    setHeard(call);
    reset();
  }

  function showInput(): void {
    closePublishing();
    useRun.setState({ tab: 'input' });
  }

  if (begun) return <Ear name={autosave.name} base={base} begun={begun} onHeard={take} onStop={reset} />;
  return (
    <>
      <Button icon={RadioTower} disabled={isPending} onClick={() => listen()}>
        Listen for a test call
      </Button>
      {error && <Note tone="error">{error.message}</Note>}
      {heard ? (
        <output className="block text-xs text-good">
          A {toText(heard.trigger.method ?? null)} came, and is now the test data.{' '}
          <TextButton onClick={showInput}>See its body</TextButton>
        </output>
      ) : (
        <Note>It runs nothing. Its body takes the place of the test input.</Note>
      )}
    </>
  );
}

interface EarProps {
  readonly name: string;
  readonly base: string;
  readonly begun: Listening;
  readonly onHeard: (heard: Heard) => void;
  readonly onStop: () => void;
}

function Ear({ name, base, begun, onHeard, onStop }: EarProps): ReactElement {
  const { data, error, dataUpdatedAt } = useQuery({
    queryKey: ['listening', name, begun.until],
    async queryFn(): Promise<Listening> {
      const listening = await getListening(name);
      if (listening.heard) onHeard(listening.heard);
      return listening;
    },
    refetchInterval: POLL_MS,
    // The user is in another window to make the call.
    refetchIntervalInBackground: true,
    gcTime: 0,
  });
  useEffect(() => () => void stopListening(name).catch(() => undefined), [name]);
  const address = base + TEST_PREFIX + encodeURI(begun.path);
  const command = `curl -d name=Ada ${address}`;
  const isOver = dataUpdatedAt > begun.until;
  return (
    <>
      <div className="flex items-center gap-1.5 rounded-md bg-accent-soft py-0.5 pr-0.5 pl-2.5">
        {!isOver && <LoaderCircle size={14} className="shrink-0 text-accent motion-safe:animate-spin" aria-hidden />}
        <output aria-label="Test address" className="mr-auto font-mono text-xs wrap-anywhere">
          {address}
        </output>
        <CopyButton what="the test address" text={address} />
        <Button small onClick={onStop}>
          Stop
        </Button>
      </div>
      {data?.refusal && <Note tone="warning">A call was refused. {data.refusal}</Note>}
      <Note tone={error || isOver ? 'error' : 'quiet'}>
        {error?.message ??
          (isOver
            ? 'No call came in time. Stop, and listen again.'
            : 'Waiting for a call to this address. Keep this dialog open.')}
      </Note>
      {!isOver && (
        <div className="flex items-center gap-1 text-xs text-muted">
          <span className="shrink-0">To try it:</span>
          <code className="truncate text-ink-soft">{command}</code>
          <CopyButton what="the command" text={command} />
        </div>
      )}
    </>
  );
}
