import { Pin } from 'lucide-react';
import type { ReactElement } from 'react';
import { type NodeProps, Position } from 'reactflow';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import { counted } from '#shared/values/text.ts';
import { useMishap, useRanAtItem } from '../../../live/mishap.ts';
import { useShown } from '../../../live/shown.ts';
import { useRun } from '../../../runs/run-store.ts';
import { CardIcon } from '../../../ui/CardIcon.tsx';
import { SEVERITIES } from '../../../ui/severity.ts';
import { goTo, useDesigner } from '../../state/designer-store.ts';
import { useSecondStage } from '../../use-second-stage.ts';
import { BELOW } from '../scene/rows.ts';
import type { CardNode } from '../scene/scene.ts';
import { useIsSelected } from '../selection.ts';
import { Anchor } from './Anchor.tsx';
import { LiveMark, liveMarkOf } from './LiveMark.tsx';
import { NodeTitle } from './NodeTitle.tsx';
import { Rows } from './Rows.tsx';
import { RunMark } from './RunMark.tsx';

export function CardView({ id: key, data, isConnectable }: NodeProps<CardNode>): ReactElement {
  const { id, brick, title, number, rows, problems, isStale } = data;
  const isSelected = useIsSelected(key);
  const shown = useShown(({ cards }) => cards.get(key));
  const isLive = useShown(({ source }) => source === 'live');
  const hadOtherInput = useRun(({ ranInput, testInput }) => ranInput !== testInput);
  const ranAtItem = useRanAtItem(key);
  // The times and counts of one input would mislead beside the values of another.
  const ran = isLive && hadOtherInput ? undefined : ranAtItem;
  const isPinned = useDesigner(({ outline }) => outline.cards.get(key)?.card.pin !== undefined);
  const mishap = useMishap(key);
  const liveMark = liveMarkOf(shown?.answer, mishap);
  const hasOldValues = isLive ? shown?.isOld === true : isStale;
  // An edit of another card may have mended it.
  const hasOldMark = isStale || (isLive && (ran?.status === 'failed' || ran?.status === 'caught'));
  return (
    <div className="node" aria-current={isSelected} data-status={hasOldMark ? undefined : ran?.status}>
      <span className="badge left-2.5 bg-ink-soft" title="Its place in the order of the run">
        {number}
      </span>
      {isPinned && (
        <span
          className="badge left-1/2 -translate-x-1/2 bg-accent"
          title="Test runs skip it, and take its pinned outputs"
        >
          <Pin size={10} strokeWidth={2.75} aria-hidden />
          pinned
        </span>
      )}
      <ProblemBadge problems={problems} />
      <NodeTitle
        icon={<CardIcon brick={brick} size={24} />}
        name={id}
        kind={title}
        note={liveMark && <LiveMark {...liveMark} />}
      >
        {!liveMark && ran && <RunMark ran={ran} isStale={hasOldMark} />}
      </NodeTitle>
      <Rows
        rows={rows}
        owner={{ key, name: id, isConnectable, isStale: hasOldValues, mishap: hasOldValues ? undefined : mishap }}
        inputs={hasOldValues ? undefined : shown?.inputs}
        outputs={shown?.outputs}
      />
      {isSelected && <Toolbar cardKey={key} />}
      <Anchor id={BELOW} position={Position.Bottom} />
    </div>
  );
}

function Toolbar({ cardKey }: { readonly cardKey: string }): ReactElement | undefined {
  const later = useSecondStage();
  return later && <later.CardToolbar cardKey={cardKey} />;
}

function ProblemBadge({ problems }: { readonly problems: readonly Problem[] }): ReactElement | null {
  const first = worstOf(problems);
  if (!first) return null;
  const { icon: Icon, solid } = SEVERITIES[first.severity];
  return (
    <button
      type="button"
      aria-label={counted(problems.length, 'problem')}
      title={problems.map(({ message }) => message).join('\n')}
      className={`badge nodrag right-2.5 ${solid}`}
      onClick={(event) => {
        event.stopPropagation();
        goTo(first);
      }}
    >
      <Icon size={11} strokeWidth={2.75} aria-hidden />
      {problems.length}
    </button>
  );
}
