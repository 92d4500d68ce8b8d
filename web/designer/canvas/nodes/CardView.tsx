import type { ReactElement } from 'react';
import { type NodeProps, Position } from 'reactflow';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import { counted } from '#shared/values/text.ts';
import { useRun } from '../../../runs/run-store.ts';
import { CardIcon } from '../../../ui/CardIcon.tsx';
import { SEVERITIES } from '../../../ui/severity.ts';
import { goTo } from '../../state/designer-store.ts';
import { BELOW } from '../scene/rows.ts';
import type { CardNode } from '../scene/scene.ts';
import { useIsSelected } from '../selection.ts';
import { Anchor } from './Anchor.tsx';
import { CardToolbar } from './CardToolbar.tsx';
import { NodeTitle } from './NodeTitle.tsx';
import { Rows } from './Rows.tsx';
import { RunMark } from './RunMark.tsx';

export function CardView({ id: key, data, isConnectable }: NodeProps<CardNode>): ReactElement {
  const { id, brick, title, number, rows, problems, isStale } = data;
  const isSelected = useIsSelected(key);
  const ran = useRun(({ run }) => run?.cards.get(key));
  const failedField = useRun(({ run }) => (run?.error?.key === key && !isStale ? run.error.field : undefined));
  return (
    <div className="node" aria-current={isSelected} data-status={isStale ? undefined : ran?.status}>
      <span className="badge left-2.5 bg-ink-soft" title="Its place in the order of the run">
        {number}
      </span>
      <ProblemBadge problems={problems} />
      <NodeTitle icon={<CardIcon brick={brick} size={24} />} name={id} kind={title}>
        {ran && <RunMark ran={ran} isStale={isStale} />}
      </NodeTitle>
      <Rows
        rows={rows}
        owner={{ key, name: id, isConnectable, isStale, failedField }}
        inputs={isStale ? undefined : ran?.inputs}
        outputs={ran?.outputs}
      />
      {isSelected && <CardToolbar cardKey={key} />}
      <Anchor id={BELOW} position={Position.Bottom} />
    </div>
  );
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
