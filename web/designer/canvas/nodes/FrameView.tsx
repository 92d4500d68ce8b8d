// A child flow. Its cards are nodes of their own, which lie on top of it.

import { clsx } from 'clsx';
import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { type NodeProps, Position } from 'reactflow';
import { counted } from '#shared/values/text.ts';
import { Stepper } from '../../../live/Stepper.tsx';
import { useShown } from '../../../live/shown.ts';
import { useRun } from '../../../runs/run-store.ts';
import { SEVERITIES } from '../../../ui/severity.ts';
import { foldFrame } from '../actions.ts';
import { useCanvas } from '../canvas-store.ts';
import { FRAME_TITLE_HEIGHT } from '../geometry/measures.ts';
import type { Rect } from '../geometry/rect.ts';
import { ABOVE, BEFORE } from '../scene/rows.ts';
import type { FrameNode } from '../scene/scene.ts';
import { useIsSelected } from '../selection.ts';
import { Anchor } from './Anchor.tsx';

export function FrameView({ id: key, data }: NodeProps<FrameNode>): ReactElement {
  const { title, ownerId, cardCount, isFolded, isLoop, hint, vacancy, hiddenProblem } = data;
  const isSelected = useIsSelected(key);
  const isDropTarget = useCanvas(({ dropFrame }) => dropFrame === key);
  const Chevron = isFolded ? ChevronRight : ChevronDown;
  const hidden = hiddenProblem && SEVERITIES[hiddenProblem];
  const otherwise = isFolded ? counted(cardCount, 'card') : '';
  return (
    <div className={clsx('frame', isDropTarget && 'frame-target')} aria-current={isSelected}>
      <Anchor id={ABOVE} position={Position.Top} />
      <div className="relative flex items-center gap-1 pr-3.5 pl-2" style={{ height: FRAME_TITLE_HEIGHT }}>
        <Anchor id={BEFORE} position={Position.Left} />
        <button
          type="button"
          aria-label={`${isFolded ? 'Unfold' : 'Fold'} the frame of ${ownerId}`}
          aria-expanded={!isFolded}
          className="nodrag rounded p-1 text-accent-strong hover:bg-accent-line/40"
          onClick={() => foldFrame(key, !isFolded)}
        >
          <Chevron size={15} aria-hidden />
        </button>
        <span className="mr-auto truncate font-semibold text-accent-strong">{title}</span>
        {hidden && <hidden.icon size={14} role="img" aria-label="Has problems" className={`shrink-0 ${hidden.text}`} />}
        {isLoop ? (
          <Progress frameKey={key} ownerId={ownerId} isBrief={isFolded} otherwise={otherwise} />
        ) : (
          <span className="shrink-0 text-xs text-muted">{otherwise}</span>
        )}
        {isLoop && !isFolded && <Stepper frameKey={key} owner={ownerId} />}
      </div>
      {vacancy && <Vacancy {...vacancy} hint={hint} />}
    </div>
  );
}

interface ProgressProps {
  readonly frameKey: string;
  readonly ownerId: string;
  readonly isBrief: boolean;
  /** What stands there without a run. */
  readonly otherwise: string;
}

function Progress({ frameKey, ownerId, isBrief, otherwise }: ProgressProps): ReactElement {
  const progress = useRun(({ run }) => run?.frames.get(frameKey));
  const count = useShown(({ frames }) => frames.get(frameKey)?.count);
  const isLive = useShown(({ source }) => source === 'live');
  // A run counts the items of an inner loop over all those of the outer ones.
  if (isLive || !progress?.total || (count !== undefined && count !== progress.total)) {
    return (
      <span className="shrink-0 text-xs text-muted">{count === undefined ? otherwise : counted(count, 'item')}</span>
    );
  }
  const { done, total } = progress;
  return (
    <span
      role="progressbar"
      aria-label={`Items of ${ownerId}`}
      aria-valuenow={done}
      aria-valuemax={total}
      className="flex shrink-0 items-center gap-2 text-xs text-accent-strong tabular-nums"
    >
      {!isBrief && done < total && (
        <span className="h-1 w-14 overflow-hidden rounded-full bg-accent-line/50">
          <span className="block h-full bg-accent transition-[width]" style={{ width: `${(100 * done) / total}%` }} />
        </span>
      )}
      {done.toLocaleString('en')} of {total.toLocaleString('en')}
    </span>
  );
}

function Vacancy({ x, y, width, height, hint }: Rect & { readonly hint: string }): ReactElement {
  return (
    <div
      className="absolute flex flex-col items-center justify-center gap-0.5 rounded-[10px] border-2 border-dashed border-accent-line bg-surface/70 text-accent-strong"
      style={{ left: x, top: y, width, height }}
    >
      <Plus size={18} aria-hidden />
      <span className="font-medium">Drop a card here</span>
      <span className="px-2 text-center text-2xs/3.5 text-muted">{hint}</span>
    </div>
  );
}
