// The run's cards on the left, and the values of one of them on the right.

import { Play } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { RunFailure } from '#shared/engine/events.ts';
import { useMay } from '../../accounts/identity.ts';
import { select, useDesigner } from '../../designer/state/designer-store.ts';
import { useRanAtItem } from '../../live/mishap.ts';
import { useShown } from '../../live/shown.ts';
import { goToFailure } from '../../live/stepping.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Loading, Notice } from '../../ui/Notice.tsx';
import { useRun } from '../run-store.ts';
import type { RunView } from '../run-view.ts';
import { openPastRun } from '../shown-run.ts';
import { SubjectView } from './SubjectView.tsx';
import { defaultSubject, idOfSubject, type Subject, subjectOfSelection } from './subject.ts';
import { Timeline } from './Timeline.tsx';

export function RunTab(): ReactElement {
  const run = useRun((state) => state.run);
  const isOpening = useRun((state) => state.isOpening);
  const isEditor = useMay('editor');
  if (run) return <ShownRun key={run.id} run={run} />;
  if (isOpening) return <Loading what="the run" />;
  return (
    <Notice icon={Play} title="No run yet">
      {isEditor ? 'Press Test run' : 'Open a past run'} to see what each card takes and gives.
    </Notice>
  );
}

function ShownRun({ run }: { readonly run: RunView }): ReactElement {
  const [picked, setPicked] = useState<Subject>();
  useEffect(
    () =>
      useDesigner.subscribe(({ selection }, before) => {
        if (selection !== before.selection) setPicked((current) => subjectOfSelection(selection) ?? current);
      }),
    [],
  );

  function pick(subject: Subject): void {
    setPicked(subject);
    if (subject.kind === 'card' && useDesigner.getState().outline.cards.has(subject.key)) select(subject);
  }

  const subject = picked ?? defaultSubject(run);
  return (
    <>
      <OtherInputBanner runId={run.id} />
      {run.error && <FailureBanner error={run.error} />}
      {subject.kind === 'card' && <CaughtBanner cardKey={subject.key} />}
      <div className="flex min-h-0 flex-1">
        <Timeline run={run} current={idOfSubject(subject)} onPick={pick} />
        <SubjectView key={idOfSubject(subject)} run={run} subject={subject} />
      </div>
    </>
  );
}

function OtherInputBanner({ runId }: { readonly runId: string }): ReactElement | null {
  const isLive = useShown(({ source }) => source === 'live');
  const hadOtherInput = useRun(({ ranInput }) => ranInput === null);
  if (!isLive || !hadOtherInput) return null;
  const action = (
    <Button small onClick={() => openPastRun(runId)}>
      Show this run there
    </Button>
  );
  return (
    <Banner tone="info" actions={action}>
      This run had another input. The canvas shows the test input's values.
    </Banner>
  );
}

function CaughtBanner({ cardKey }: { readonly cardKey: string }): ReactElement | null {
  const ran = useRanAtItem(cardKey);
  if (ran?.status !== 'caught') return null;
  return (
    <Banner tone="warn">
      <strong className="mr-2 font-semibold text-warn">{ran.id} failed, and a Try card caught it</strong>
      {ran.failure}
    </Banner>
  );
}

function FailureBanner({ error }: { readonly error: RunFailure }): ReactElement {
  const { card, key, field, item = [], message } = error;
  const place = [card, field, item.length > 0 && `item ${item.join(', ')}`].filter(Boolean).join(' · ');
  const action = key !== undefined && (
    <Button small onClick={() => goToFailure(error)}>
      Go to {item.length > 0 ? 'item' : field ? 'field' : 'card'}
    </Button>
  );
  return (
    <Banner tone="bad" actions={action}>
      {place && <strong className="mr-2 font-semibold text-bad">{place}</strong>}
      {message}
    </Banner>
  );
}
