// The run's input, result or log, or the inputs, outputs and requests of one card.

import { CircleDashed, CircleSlash, LoaderCircle } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Path } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { isContainer, isObject } from '#shared/values/value.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { useShown } from '../../live/shown.ts';
import { TextButton } from '../../ui/Note.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { RequestsView } from '../requests/RequestsView.tsx';
import { useSendsRequests } from '../requests/use-requests.ts';
import { canStart, runUpTo } from '../run-control.ts';
import { useRun } from '../run-store.ts';
import type { CardRunView, RunView } from '../run-view.ts';
import { ValueViewer } from '../values/ValueViewer.tsx';
import type { Subject } from './subject.ts';

type Side = 'Inputs' | 'Outputs' | 'Requests';

export function SubjectView({ run, subject }: { readonly run: RunView; readonly subject: Subject }): ReactElement {
  switch (subject.kind) {
    case 'input':
      return <ValueViewer title="input" source={{ runId: run.id, of: 'input', preview: run.input }} />;
    case 'result':
      if (!run.result) return <Notice icon={CircleSlash} title="This run has no result" />;
      return <ValueViewer title="result" source={{ runId: run.id, of: 'result', preview: run.result }} />;
    case 'log':
      return <Log run={run} />;
    case 'card': {
      const card = run.cards.get(subject.key);
      return card ? <CardValues run={run} cardKey={subject.key} card={card} /> : <NotRun cardKey={subject.key} />;
    }
  }
}

function NotRun({ cardKey }: { readonly cardKey: string }): ReactElement {
  const isFree = useRun(canStart);
  const readOnly = useDesigner((state) => state.readOnly);
  return (
    <Notice icon={CircleDashed} title="This card has not run">
      It was added later, or the run has not got to it.{' '}
      {isFree && !readOnly && <TextButton onClick={() => runUpTo(cardKey)}>Run up to it</TextButton>}
    </Notice>
  );
}

function CardValues({ run, cardKey, card }: { run: RunView; cardKey: string; card: CardRunView }): ReactElement {
  const { item, hasOutputs } = useItemOnShow(run, cardKey, card);
  const [picked, setPicked] = useState<Side>();
  const side = picked ?? (hasOutputs || card.status === 'running' ? 'Outputs' : 'Inputs');
  const isReturn = useDesigner(
    ({ flow }) => Object.keys(findPlaced(flow, cardKey)?.definition?.outputs ?? {}).length === 0,
  );
  const sendsRequests = useSendsRequests(run, cardKey);
  const choices: readonly Side[] = sendsRequests ? ['Inputs', 'Outputs', 'Requests'] : ['Inputs', 'Outputs'];
  const sides = <Segmented label="Side" choices={choices} value={side} onChange={setPicked} />;

  if (side === 'Requests') return <RequestsView run={run} cardKey={cardKey} leading={sides} />;
  if (side === 'Outputs' && !hasOutputs) {
    const isRunning = card.status === 'running';
    return (
      <div className="flex min-w-0 flex-1 flex-col">
        <div className="flex h-9 shrink-0 items-center px-3">{sides}</div>
        <Notice
          icon={isRunning ? LoaderCircle : CircleSlash}
          title={isRunning ? `${card.id} is running` : `${card.id} gave no outputs`}
        />
      </div>
    );
  }
  const of = side === 'Inputs' ? 'inputs' : 'outputs';
  // The events tell of the first item only.
  const preview = item.join() === card.item.join() ? card[of] : undefined;
  return (
    <ValueViewer
      key={`${side} ${item.join()}`}
      title={card.id}
      note={item.length > 0 ? `item ${item.join(', ')}` : undefined}
      source={{ runId: run.id, of, key: cardKey, item, preview }}
      startPath={of === 'outputs' && card.outputs && !isReturn ? mainOutput(card.outputs) : []}
      leading={sides}
    />
  );
}

/** The item that the card's loops are stepped to. Until they are, the one that it failed at, or else its first. */
function useItemOnShow(
  { error }: RunView,
  key: string,
  card: CardRunView,
): { readonly item: readonly number[]; readonly hasOutputs: boolean } {
  const shown = useShown(({ cards }) => cards.get(key));
  const isRunsOwn = useShown(({ source }) => source === 'run');
  const failed = error?.key === key ? error.item : undefined;
  if (isRunsOwn && shown?.item.some((index) => index > 0)) return { item: shown.item, hasOutputs: !!shown.outputs };
  return { item: failed ?? card.item, hasOutputs: failed === undefined && card.outputs !== undefined };
}

/** The card's one output, or the largest list or object among several. */
function mainOutput({ value }: Preview): Path {
  const outputs = isObject(value) ? Object.entries(value) : [];
  const candidates =
    outputs.length === 1 ? outputs : outputs.filter(([name, output]) => name !== 'headers' && isContainer(output));
  const [largest] = candidates.toSorted(([, a], [, b]) => stringifyJson(b).length - stringifyJson(a).length);
  return largest ? [largest[0]] : [];
}

function Log({ run }: { readonly run: RunView }): ReactElement {
  return (
    <div role="log" aria-label="Log" className="min-w-0 flex-1 overflow-auto px-3 py-2 font-mono text-xs leading-5">
      {run.log.map(({ number, card, line }) => (
        <div key={number} className="flex gap-3">
          <span className="shrink-0 text-muted">{card}</span>
          <span className="whitespace-pre-wrap wrap-anywhere">{line}</span>
        </div>
      ))}
    </div>
  );
}
